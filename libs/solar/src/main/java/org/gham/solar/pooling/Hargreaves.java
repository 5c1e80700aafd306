package org.gham.solar.pooling;

import java.util.Map;
import org.gham.solar.model.Model;
import org.gham.solar.weather.Weather;

/** What a site with no pyranometer would use without Gham: FAO-56's equation 50, held below the clear sky. */
final class Hargreaves implements Model {

    private static final double INLAND = 0.16;

    @Override
    public double radiation(Weather weather, int day) {
        double transmissivity = INLAND * Math.sqrt(weather.tmax(day) - weather.tmin(day));
        return Math.min(transmissivity, weather.place().clearSkyTransmissivity()) * weather.potential(day);
    }

    @Override
    public Map<String, Double> coefficients() {
        return Map.of("kRs", INLAND);
    }
}
