package org.gham.solar.blend;

import org.apache.commons.math3.util.FastMath;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Weather;

/** One day's pass through the {@link Network}. Radiation is in MJ/m²/day. */
public final class Pass {

    /** A pass reads this many days before its own. */
    public static final int LOOK_BACK = 30;

    /** And this many after. */
    public static final int LOOK_AHEAD = 4;

    /** The share of PotRad that even the surest day may be off by. */
    private static final double LEAST_SPREAD = 0.01;

    /** What a {@link Correction} weighs. */
    final float[] terms;

    final double logit;
    final double ceiling;
    private final double below;
    private final double above;

    /** Of a day that was the {@code i}th of the columns' last run. */
    Pass(Network network, Weather weather, int day, Columns columns, int i) {
        float[] units = columns.units(i);
        float output = network.output(Network.LOGIT, units);
        terms = Correction.terms(output, weather.dayOfYear(day), units);
        columns.copyFeatures(i, terms, Correction.FIRST_FEATURE);
        logit = output;
        ceiling = ceiling(weather, day);
        below = spread(network.output(Network.BELOW, units)) * weather.potential(day);
        above = spread(network.output(Network.ABOVE, units)) * weather.potential(day);
    }

    /** The pass of a day with those of its inputs that are in sight. Recent ones are remembered. */
    public static Pass of(Network network, Weather weather, int day, Sight sight) {
        return Passes.of(network, weather).at(day, sight);
    }

    /** Whether the day has a temperature, rain or humidity. Wind alone says nothing of the sky. */
    public static boolean canDoWithoutSunshine(Weather weather, int day) {
        return weather.has(Quantity.TMAX, day)
                || weather.has(Quantity.TMIN, day)
                || weather.has(Quantity.RAIN, day)
                || weather.has(Quantity.RH_MEAN, day)
                || weather.has(Quantity.RH_MIN, day)
                || weather.has(Quantity.RH_MAX, day);
    }

    public double radiation(Correction correction) {
        return ceiling * logistic(logit + correction.shift(terms));
    }

    /** How far below the estimate one such day in twenty falls, at a pooled station with its own correction. */
    public double below() {
        return below;
    }

    /** And how far above it one in twenty. */
    public double above() {
        return above;
    }

    /** What no day exceeds: FAO-56's clear sky and a tenth of PotRad, since the logistic only nears its top. */
    static double ceiling(Weather weather, int day) {
        return Math.min(1, weather.place().clearSkyTransmissivity() + 0.1) * weather.potential(day);
    }

    static double logistic(double logit) {
        return 1 / (1 + FastMath.exp(-logit));
    }

    private static double spread(float output) {
        return Math.max(LEAST_SPREAD, Network.SPREAD_UNIT * Network.ramp(output));
    }
}
