package org.gham.solar.pv;

import org.jspecify.annotations.Nullable;

/**
 * An array as a planner describes it.
 *
 * @param kwp the modules' rated power
 * @param tilt degrees from horizontal; null for the one that yields most in a year
 * @param azimuth degrees clockwise from north; null to face the equator
 * @param losses percent lost to dirt, wiring, mismatch and the like. The inverter is not part of it
 * @param albedo the share of light that the ground reflects
 * @param temperatureCoefficient the change of power with the cells' temperature, %/°C
 */
public record PvDesign(
        double kwp,
        @Nullable Double tilt,
        @Nullable Double azimuth,
        double losses,
        double albedo,
        double temperatureCoefficient,
        Horizon horizon) {

    /** Crystalline silicon, with PVWatts' losses, over ground without snow. */
    public static final PvDesign DEFAULT = new PvDesign(1, null, null, 14, 0.2, -0.37, Horizon.OPEN);
}
