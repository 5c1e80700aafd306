package org.gham.terrain;

import java.util.stream.IntStream;

/**
 * Square cells of longitude and latitude. They are numbered row by row from the north-west corner.
 *
 * @param step the side of a cell, in degrees
 */
public record MapGrid(double west, double north, double step, int columns, int rows) {

    /** Bounds what a map costs, and the size of its page. */
    public static final int MOST_CELLS = 40_000;

    /** The steps to choose from, in thousandths of a degree. The last one holds the world. */
    private static final int[] STEPS = {5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000};

    /** A side that misses a multiple of the step by less than this many cells lies on it. */
    private static final double ROUNDING = 1e-9;

    /** The finest grid that covers the extent. Its lines are at multiples of its step. */
    public static MapGrid over(Extent extent) {
        return IntStream.of(STEPS)
                .mapToObj(step -> over(extent, step))
                .filter(grid -> (long) grid.columns * grid.rows <= MOST_CELLS)
                .findFirst()
                .orElseThrow();
    }

    private static MapGrid over(Extent extent, int step) {
        int left = (int) Math.floor(extent.west() * 1000 / step + ROUNDING);
        int right = (int) Math.ceil(extent.east() * 1000 / step - ROUNDING);
        int bottom = (int) Math.floor(extent.south() * 1000 / step + ROUNDING);
        int top = (int) Math.ceil(extent.north() * 1000 / step - ROUNDING);
        return new MapGrid(
                left * step / 1000.0,
                top * step / 1000.0,
                step / 1000.0,
                Math.max(1, right - left),
                Math.max(1, top - bottom));
    }

    public int cells() {
        return columns * rows;
    }

    public double south() {
        return rounded(north - rows * step);
    }

    /** Of the middle of a column. */
    public double longitude(int column) {
        return rounded(west + (column + 0.5) * step);
    }

    /** Of the middle of a row. */
    public double latitude(int row) {
        return rounded(north - (row + 0.5) * step);
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * 10_000) / 10_000 + 0.0;
    }
}
