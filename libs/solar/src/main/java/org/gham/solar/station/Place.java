package org.gham.solar.station;

import static org.apache.commons.math3.util.FastMath.asin;
import static org.apache.commons.math3.util.FastMath.cos;
import static org.apache.commons.math3.util.FastMath.sin;
import static org.apache.commons.math3.util.FastMath.toRadians;

/**
 * A point on the ground.
 *
 * @param latitude degrees, north positive
 * @param longitude degrees, east positive
 * @param elevation metres above sea level
 */
public record Place(double latitude, double longitude, double elevation) {

    public Place {
        within("latitude", latitude, -90, 90, "degrees");
        within("longitude", longitude, -180, 180, "degrees");
        within("elevation", elevation, -500, 9000, "metres");
    }

    /** The share of potential radiation that a clear sky lets through (FAO-56, equation 37). */
    public double clearSkyTransmissivity() {
        return 0.75 + 2e-5 * elevation;
    }

    public boolean isSouthern() {
        return latitude < 0;
    }

    /** Along the ground, by the haversine formula. */
    public double kilometresTo(Place other) {
        double north = sin(toRadians(other.latitude - latitude) / 2);
        double east = sin(toRadians(other.longitude - longitude) / 2);
        double haversine = north * north + cos(toRadians(latitude)) * cos(toRadians(other.latitude)) * east * east;
        return 2 * Earth.RADIUS_KM * asin(Math.min(1, Math.sqrt(haversine)));
    }

    private static void within(String name, double value, int least, int most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    name + " must be from " + least + " to " + most + " " + unit + ", not " + value);
        }
    }
}
