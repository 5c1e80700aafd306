package org.gham.solar.station;

import org.apache.commons.math3.util.FastMath;
import org.gham.solar.Internal;

/** The Earth as a sphere. */
@Internal
public final class Earth {

    public static final double RADIUS_KM = 6371;

    public static final double KM_PER_DEGREE = RADIUS_KM * Math.PI / 180;

    private Earth() {}

    /** Kilometres from the centre along three axes. Up to 400 km, a chord is within 100 m of the way along the ground. */
    public static double[] position(Place place) {
        double north = Math.toRadians(place.latitude());
        double east = Math.toRadians(place.longitude());
        double radius = RADIUS_KM * FastMath.cos(north);
        return new double[] {radius * FastMath.cos(east), radius * FastMath.sin(east), RADIUS_KM * FastMath.sin(north)};
    }
}
