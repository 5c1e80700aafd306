package org.gham.solar.model;

import org.gham.solar.weather.Weather;

/** One of RadEst's models: radiation is a transmissivity, taken from the temperature range, times PotRad. */
public interface TemperatureModel extends Model {

    /** The least mean ΔT, in °C, that a range is divided by. */
    double LEAST_MEAN_RANGE = 0.1;

    /** tt, before it is held within 0 and 1. */
    double transmissivity(Weather weather, int day);

    @Override
    default double radiation(Weather weather, int day) {
        return Math.max(0, Math.min(1, transmissivity(weather, day))) * weather.potential(day);
    }
}
