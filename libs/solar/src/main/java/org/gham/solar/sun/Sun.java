package org.gham.solar.sun;

import static org.apache.commons.math3.util.FastMath.PI;
import static org.apache.commons.math3.util.FastMath.acos;
import static org.apache.commons.math3.util.FastMath.asin;
import static org.apache.commons.math3.util.FastMath.cos;
import static org.apache.commons.math3.util.FastMath.sin;
import static org.apache.commons.math3.util.FastMath.tan;
import static org.apache.commons.math3.util.FastMath.toRadians;

/**
 * The sun as seen from one latitude, for days of the year from 1 to 366. Radiation is in MJ/m²/day on a horizontal
 * plane at the top of the atmosphere.
 *
 * <p>There are two formulas, a fraction of a percent apart, because published coefficients hold only with the one they
 * were fitted on.
 */
public final class Sun {

    private static final double SOLAR_CONSTANT_MJ_PER_SECOND = 1367e-6;

    private final double sinLatitude;
    private final double cosLatitude;
    private final double tanLatitude;

    private Sun(double radians) {
        sinLatitude = sin(radians);
        cosLatitude = cos(radians);
        tanLatitude = tan(radians);
    }

    /** The sun at a latitude in degrees, north positive. */
    public static Sun at(double latitude) {
        if (!(Math.abs(latitude) <= 90)) {
            throw new IllegalArgumentException("latitude must be from -90 to 90 degrees, not " + latitude);
        }
        return new Sun(toRadians(latitude));
    }

    /** RadEst's potential radiation, PotRad, as in CropSyst. Used everywhere but in M1 to M9. */
    public double potential(int dayOfYear) {
        double distance = 1 + 0.0334 * cos(0.01721 * dayOfYear - 0.0552);
        double declination =
                asin(0.39785 * sin(4.869 + 0.0172 * dayOfYear + 0.03345 * sin(6.224 + 0.0172 * dayOfYear)));
        return 117.5 * distance * dailyCosine(declination) / PI;
    }

    /** H0 (Duffie and Beckman, equation 1.10.3). Used in M1 to M9. */
    public double extraterrestrial(int dayOfYear) {
        double distance = 1 + 0.033 * cos(2 * PI * dayOfYear / 365);
        return 86400 / PI * SOLAR_CONSTANT_MJ_PER_SECOND * distance * dailyCosine(declination(dayOfYear));
    }

    /** N, the hours from sunrise to sunset: 0 in polar night and 24 in polar day. */
    public double dayLength(int dayOfYear) {
        return 24 * sunsetAngle(declination(dayOfYear)) / PI;
    }

    /** Cooper's declination in radians, north positive (Duffie and Beckman, equation 1.6.1). */
    public static double declination(int dayOfYear) {
        return toRadians(23.45 * sin(2 * PI * (284 + dayOfYear) / 365));
    }

    private double sunsetAngle(double declination) {
        return acos(Math.max(-1, Math.min(1, -tanLatitude * tan(declination))));
    }

    /** The cosine of the zenith angle, integrated over the hour angle from noon to sunset. */
    private double dailyCosine(double declination) {
        double sunset = sunsetAngle(declination);
        return Math.max(0, sunset * sinLatitude * sin(declination) + cosLatitude * cos(declination) * sin(sunset));
    }
}
