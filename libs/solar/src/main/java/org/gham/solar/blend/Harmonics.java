package org.gham.solar.blend;

import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** Yearly waves, for each day of the year. */
final class Harmonics {

    static final List<String> NAMES = List.of("sin1", "cos1", "sin2", "cos2");

    private static final int MARCH_EQUINOX = 80;
    private static final float[][] WAVES = new float[367][];
    private static final double[] SINCE_EQUINOX = new double[367];

    static {
        for (int day = 0; day < WAVES.length; day++) {
            double sin = FastMath.sin(angle(day));
            double cos = FastMath.cos(angle(day));
            WAVES[day] = new float[] {(float) sin, (float) cos, (float) (2 * sin * cos), (float) (2 * cos * cos - 1)};
            SINCE_EQUINOX[day] = FastMath.cos(angle(day - MARCH_EQUINOX));
        }
    }

    private Harmonics() {}

    private static double angle(int days) {
        return 2 * Math.PI * days / 365.25;
    }

    static float wave(int index, int dayOfYear) {
        return WAVES[dayOfYear][index];
    }

    static double sinceEquinox(int dayOfYear) {
        return SINCE_EQUINOX[dayOfYear];
    }
}
