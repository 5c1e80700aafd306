package org.gham.formats.columns;

/** A kind of physical quantity, which decides the units that a column may have. */
public enum Measure {
    NONE(0),
    TEMPERATURE(60),
    RAIN(900),
    RADIATION(50),
    DURATION(24),
    HUMIDITY(110),
    SPEED(75);

    private final int most;

    Measure(int most) {
        this.most = most;
    }

    /** The most that is believed of a day or a sample, in Gham's unit. */
    public int most() {
        return most;
    }
}
