package org.gham.solar.error;

/** Of the standard normal distribution. */
public final class Quantiles {

    /** P90 lies this many standard uncertainties below the mean. */
    public static final double Z90 = 1.2815515655446004;

    /** A 90 % interval reaches this many to each side. */
    public static final double Z95 = 1.6448536269514722;

    private Quantiles() {}
}
