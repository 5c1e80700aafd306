package org.gham.charts.figure;

import java.util.List;
import org.gham.terrain.MapGrid;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a grid, coloured by a value on this scale. Each opens the page of its place.
 *
 * @param values one for each cell, and null for a blank one
 * @param margins half of each value's 90 % interval, in percent; null if the values are those themselves
 * @param elevations each cell's, in metres; guesses unless {@code knowsHeight}
 * @param stations the longitude and latitude of each
 */
public record CellMap(
        Axis scale,
        MapGrid grid,
        List<@Nullable Double> values,
        @Nullable List<@Nullable Double> margins,
        List<@Nullable Double> elevations,
        boolean knowsHeight,
        boolean simulated,
        List<List<Double>> stations)
        implements Plot {

    @Override
    public String kind() {
        return "cells";
    }
}
