package org.gham.charts.figure;

import java.time.LocalDate;
import java.util.List;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Series over shared positions. A series with no values is dropped. */
public record Chart(Positions x, List<Axis> axes, List<DataSeries> series) implements Plot {

    /** The position of each value on the horizontal axis. Days are counted from 1970-01-01. */
    public sealed interface Positions {}

    /** Evenly spaced labels, such as months. */
    public record Categories(String name, List<String> labels) implements Positions {
        public static final Categories MONTHS = new Categories("Month", Wording.MONTHS);
    }

    /** Days, with the periods to mark on the time axis. */
    public record Timeline(List<Long> days, List<Period> periods) implements Positions {
        public static Timeline of(List<LocalDate> dates, List<Period> periods) {
            return new Timeline(dates.stream().map(LocalDate::toEpochDay).toList(), periods);
        }
    }

    /** Shaded, or drawn as a line if it is one day long. Periods with the same name share an entry in the legend. */
    public record Period(String name, String colour, long from, long to) {

        public static Period of(String name, String colour, DateRange dates) {
            return new Period(
                    name, colour, dates.from().toEpochDay(), dates.to().toEpochDay());
        }
    }

    /** Each day's value on an axis like the vertical one, with the 1:1 line and any fitted line. */
    public record Scatter(
            List<Long> days,
            Axis axis,
            List<@Nullable Double> values,
            @Nullable Double slope,
            @Nullable Double intercept)
            implements Positions {}

    public Chart {
        axes = List.copyOf(axes);
        series = series.stream().filter(DataSeries::hasValues).toList();
    }

    @Override
    public String kind() {
        return "chart";
    }
}
