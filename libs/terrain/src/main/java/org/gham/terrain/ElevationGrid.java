package org.gham.terrain;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;

/** The ground's elevation in whole metres, on cells of longitude and latitude. {@link AsciiGridReader} reads one. */
public final class ElevationGrid {

    static final short NONE = Short.MIN_VALUE;

    /** Along each side of a map's cell. */
    private static final int MOST_SAMPLES = 8;

    /** The north-west corner, and the sides of a cell, in degrees. */
    record Layout(double west, double north, double across, double down, int columns, int rows) {}

    private final Layout layout;
    private final short[] metres;

    /** @param metres row by row from the north-west corner; it is kept */
    ElevationGrid(Layout layout, short[] metres) {
        this.layout = layout;
        this.metres = metres;
    }

    /** That of the cell which holds the place. Empty outside the grid, and in a cell with no data. */
    public OptionalDouble at(double latitude, double longitude) {
        // A grid's longitudes may run from 0 to 360.
        double east = longitude < layout.west ? longitude + 360 : longitude;
        int column = (int) Math.floor((east - layout.west) / layout.across);
        int row = (int) Math.floor((layout.north - latitude) / layout.down);
        if (column < 0 || column >= layout.columns || row < 0 || row >= layout.rows) {
            return OptionalDouble.empty();
        }
        short height = metres[row * layout.columns + column];
        return height == NONE ? OptionalDouble.empty() : OptionalDouble.of(height);
    }

    /** The mean of each of a map's cells, with NaN where its middle has no elevation. */
    double[] at(MapGrid grid) {
        int samples =
                (int) Math.min(MOST_SAMPLES, Math.ceil(grid.step() / Math.min(layout.across, layout.down) - 1e-6));
        double[] heights = new double[grid.cells()];
        for (int cell = 0; cell < heights.length; cell++) {
            double latitude = grid.latitude(cell / grid.columns());
            double longitude = grid.longitude(cell % grid.columns());
            DoubleSummaryStatistics ground = new DoubleSummaryStatistics();
            for (int i = 0; i < samples * samples; i++) {
                at(
                                latitude + grid.step() * ((Math.floorDiv(i, samples) + 0.5) / samples - 0.5),
                                longitude + grid.step() * ((i % samples + 0.5) / samples - 0.5))
                        .ifPresent(ground);
            }
            heights[cell] =
                    at(latitude, longitude).isPresent() && ground.getCount() > 0 ? ground.getAverage() : Double.NaN;
        }
        return heights;
    }
}
