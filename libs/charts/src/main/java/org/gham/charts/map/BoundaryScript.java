package org.gham.charts.map;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.gham.charts.Asset;
import org.gham.terrain.Boundary;
import org.gham.terrain.Extent;
import org.gham.terrain.Geography;
import org.jspecify.annotations.Nullable;

/**
 * The operator's boundary as a page loads it.
 *
 * @param version the value of {@code v} in {@link #href}
 */
public record BoundaryScript(String text, String version) {

    /** Its name under {@code assets/}. */
    public static final String FILE = "boundary.js";

    /** Points closer than the boundary's size over this are left out. */
    private static final double DETAIL = 2000;

    /** As land.js reads them. */
    private static final double STEPS_PER_DEGREE = 10_000;

    /** Null if the operator has given none. */
    public static @Nullable BoundaryScript of(Geography geography) {
        Boundary boundary = geography.boundary();
        if (boundary == null) {
            return null;
        }
        Extent extent = boundary.extent();
        double tolerance = Math.max(extent.east() - extent.west(), extent.north() - extent.south()) / DETAIL;
        String text = boundary.rings().stream()
                .map(ring -> steps(ring, tolerance))
                .collect(Collectors.joining(",", "const BOUNDARY = [", "];\n"));
        return new BoundaryScript(text, Asset.versionOf(text));
    }

    /** Each point as the step from the one before. */
    private static String steps(double[] ring, double tolerance) {
        StringJoiner steps = new StringJoiner(",", "[", "]");
        long x = 0;
        long y = 0;
        for (int i = 0; i < ring.length; i += 2) {
            long east = Math.round(ring[i] * STEPS_PER_DEGREE) - x;
            long north = Math.round(ring[i + 1] * STEPS_PER_DEGREE) - y;
            if (i == 0 || Math.hypot((double) east, (double) north) >= tolerance * STEPS_PER_DEGREE) {
                steps.add(east + "," + north);
                x += east;
                y += north;
            }
        }
        return steps.toString();
    }

    /** From the root of the site. */
    public String href() {
        return "assets/" + FILE + "?v=" + version;
    }
}
