package org.gham.charts.figure;

import java.util.List;

/** A calendar with a row for each year, coloured by the state of each day. */
public record DayGrid(List<State> states, List<Run> runs) implements Plot {

    /** An entry of the legend. */
    public record State(String name, String colour) {}

    /** Days of one year, counted from 1970-01-01, that are in the same state for the same reason. */
    public record Run(long from, long to, int state, String reason) {}

    @Override
    public String kind() {
        return "calendar";
    }
}
