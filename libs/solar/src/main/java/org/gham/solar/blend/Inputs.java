package org.gham.solar.blend;

/** The bits of a set of inputs: those a day has, or those a feature needs. */
final class Inputs {

    static final int NONE = 0;
    static final int TMAX = 1;
    static final int TMIN = 1 << 1;
    static final int RAIN = 1 << 2;
    /** The mean, or else the middle of the extremes. */
    static final int RH = 1 << 3;

    static final int RH_MIN = 1 << 4;
    static final int RH_MAX = 1 << 5;
    static final int SUNSHINE = 1 << 6;
    static final int WIND = 1 << 7;

    static final int RANGE = TMAX | TMIN;
    static final int HUMIDITY = RH | RH_MIN | RH_MAX;

    private Inputs() {}

    static boolean all(int inputs, int wanted) {
        return (inputs & wanted) == wanted;
    }

    static boolean any(int inputs, int wanted) {
        return (inputs & wanted) != 0;
    }
}
