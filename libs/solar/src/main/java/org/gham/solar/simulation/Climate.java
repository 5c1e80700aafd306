package org.gham.solar.simulation;

import java.util.List;
import org.gham.solar.station.Place;

/**
 * What a simulated site's weather averages to.
 *
 * @param radiation the twelve monthly means from January, MJ/m²/day
 * @param yearlyRain millimetres
 */
public record Climate(Place place, List<Double> radiation, double yearlyRain) {

    /**
     * A site in Nepal's eastern hills. The Dhankuta paper gives January (12.8), April (19.1), May (19.0), December
     * (12.7) and the year (14.5 to 15.7); the other months are filled in to match.
     */
    public static final Climate DHANKUTA = new Climate(
            new Place(26.983, 87.346, 1192),
            List.of(12.8, 14.6, 16.2, 18.3, 17.5, 15.0, 14.2, 15.3, 14.6, 15.3, 14.4, 12.7),
            1000);

    public Climate {
        if (radiation.size() != 12) {
            throw new IllegalArgumentException("a climate has twelve months, not " + radiation.size());
        }
        radiation = List.copyOf(radiation);
    }
}
