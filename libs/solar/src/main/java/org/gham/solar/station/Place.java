package org.gham.solar.station;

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

    private static void within(String name, double value, int least, int most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    name + " must be from " + least + " to " + most + " " + unit + ", not " + value);
        }
    }
}
