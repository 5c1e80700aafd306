package org.gham.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The operator's boundary, which takes the place of the built-in outlines on every map. */
public final class Boundary {

    /** Each polygon's rings, the outer one and its holes. A ring has a longitude and a latitude for each point. */
    private final List<List<double[]>> polygons;

    private final Extent extent;

    /** Throws an IllegalArgumentException if the polygons have no area. */
    Boundary(List<List<double[]>> polygons) {
        this.polygons = polygons;
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics up = new DoubleSummaryStatistics();
        for (double[] ring : rings()) {
            for (int i = 0; i < ring.length; i += 2) {
                across.accept(ring[i]);
                up.accept(ring[i + 1]);
            }
        }
        extent = new Extent(across.getMin(), up.getMin(), across.getMax(), up.getMax());
    }

    public List<double[]> rings() {
        return polygons.stream().flatMap(List::stream).toList();
    }

    public Extent extent() {
        return extent;
    }

    /** The cells whose middle is in any polygon. Along a row, each crossing of a ring enters or leaves its polygon. */
    BitSet inside(MapGrid grid) {
        BitSet inside = new BitSet(grid.cells());
        for (List<double[]> polygon : polygons) {
            for (int row = 0; row < grid.rows(); row++) {
                double[] crossings = crossings(polygon, grid.latitude(row));
                int first = row * grid.columns();
                for (int i = 0; i < crossings.length; i += 2) {
                    inside.set(first + columnFrom(grid, crossings[i]), first + columnFrom(grid, crossings[i + 1]));
                }
            }
        }
        return inside;
    }

    /** The first column whose middle is not west of a longitude. */
    private static int columnFrom(MapGrid grid, double longitude) {
        return (int) Math.max(0, Math.min(grid.columns(), Math.ceil((longitude - grid.west()) / grid.step() - 0.5)));
    }

    private static double[] crossings(List<double[]> polygon, double latitude) {
        DoubleStream.Builder longitudes = DoubleStream.builder();
        for (double[] ring : polygon) {
            for (int to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
                if ((ring[from + 1] > latitude) != (ring[to + 1] > latitude)) {
                    double share = (latitude - ring[from + 1]) / (ring[to + 1] - ring[from + 1]);
                    longitudes.add(ring[from] + share * (ring[to] - ring[from]));
                }
            }
        }
        double[] crossings = longitudes.build().toArray();
        Arrays.sort(crossings);
        return crossings;
    }
}
