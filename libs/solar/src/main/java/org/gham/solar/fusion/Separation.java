package org.gham.solar.fusion;

import org.apache.commons.math3.util.FastMath;
import org.gham.solar.station.Place;

/**
 * How far one place is from another.
 *
 * @param distance kilometres along the ground
 * @param rise metres by which the second stands higher
 */
public record Separation(double distance, double rise) {

    /** In a ranking, 1,000 m of height count as 100 km. */
    public static final double METRES_PER_KM = 10;

    /** At this rise, 1/e of a difference in long-term clearness still holds at the other place. */
    private static final double CLIMATE_METRES = 1200;

    public static Separation of(Place from, Place to) {
        return new Separation(from.kilometresTo(to), to.elevation() - from.elevation());
    }

    /** Distance and rise as one figure, in multiples of a range in kilometres and a height in metres. */
    double scaled(double range, double height) {
        double along = distance / range;
        double up = rise / height;
        return Math.sqrt(along * along + up * up);
    }

    /** The distance in kilometres, with height counted in. */
    public double remoteness() {
        return scaled(1, METRES_PER_KM);
    }

    /** How far the two have one climate, by their heights: 1 if they are level, a half at 1,000 m, and nearly 0 from 2,500 m. */
    public double likeness() {
        return FastMath.exp(-rise * rise / (CLIMATE_METRES * CLIMATE_METRES));
    }

    /** A station's part in all that a site learns, which falls with distance and with rise. */
    double relevance() {
        return FastMath.exp(-distance / Covariance.PRIOR.monthly().sky().range()) * likeness();
    }
}
