package org.gham.solar.resource;

import static org.apache.commons.math3.util.FastMath.acos;
import static org.apache.commons.math3.util.FastMath.cos;
import static org.apache.commons.math3.util.FastMath.sin;
import static org.apache.commons.math3.util.FastMath.tan;
import static org.apache.commons.math3.util.FastMath.toRadians;

import java.time.Month;
import org.gham.solar.sun.Sun;

/**
 * A month's mean daily radiation on a plane that faces the equator, under an isotropic sky: the method of Liu and Jordan
 * (1962) and Klein (1977), as in Duffie and Beckman, section 2.19. It knows nothing of hills on the horizon.
 */
final class TiltedPlane {

    /** The day whose H0 is nearest its month's mean (Duffie and Beckman, table 1.6.1). */
    private static final int[] MEAN_DAYS = {17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344};

    /** Below this H0, in MJ/m²/day, the sun only grazes the horizon and Rb grows without bound: all counts as diffuse. */
    private static final double GRAZING_SUN = 1;

    private final double latitude;
    private final double declination;
    private final double sunset;
    private final double level;
    private final double beam;
    private final double diffuse;
    private final double albedo;

    /** One month at a latitude in degrees, with its mean radiation on a horizontal plane in MJ/m²/day. */
    TiltedPlane(double degrees, Month month, double horizontal, double albedo) {
        int day = MEAN_DAYS[month.ordinal()];
        // A southern site is treated as a northern one, with the declination reversed.
        latitude = toRadians(Math.abs(degrees));
        declination = degrees < 0 ? -Sun.declination(day) : Sun.declination(day);
        sunset = sunset(latitude);
        level = dailyCosine(latitude, sunset);
        double extraterrestrial = Sun.at(degrees).extraterrestrial(day);
        diffuse = horizontal * (extraterrestrial < GRAZING_SUN ? 1 : diffuseShare(horizontal / extraterrestrial));
        beam = horizontal - diffuse;
        this.albedo = albedo;
    }

    /** MJ/m²/day at a tilt in degrees from horizontal (equations 2.19.1 and 2.19.3). */
    double radiation(int degrees) {
        double tilt = toRadians(degrees);
        double sky = diffuse * (1 + cos(tilt)) / 2;
        double ground = (beam + diffuse) * albedo * (1 - cos(tilt)) / 2;
        if (beam == 0) {
            return sky + ground;
        }
        double onPlane = dailyCosine(latitude - tilt, Math.min(sunset, sunset(latitude - tilt)));
        return beam * onPlane / level + sky + ground;
    }

    /** Erbs, Klein and Duffie's (1982) monthly correlation (equation 2.12.1), fitted up to a clearness of 0.8. */
    private double diffuseShare(double clearness) {
        double k = Math.min(0.8, clearness);
        double share = sunset <= toRadians(81.4)
                ? 1.391 + k * (-3.560 + k * (4.189 - 2.137 * k))
                : 1.311 + k * (-3.022 + k * (3.427 - 1.821 * k));
        return Math.min(1, share);
    }

    private double sunset(double at) {
        return acos(Math.max(-1, Math.min(1, -tan(at) * tan(declination))));
    }

    private double dailyCosine(double at, double until) {
        return Math.max(0, cos(at) * cos(declination) * sin(until) + until * sin(at) * sin(declination));
    }
}
