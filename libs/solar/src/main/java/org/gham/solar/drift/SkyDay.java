package org.gham.solar.drift;

import java.time.LocalDate;
import java.util.Optional;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.Place;

/**
 * All that a sensor verdict may know of a day, none of which a calibration affects. Radiation is a share of what
 * FAO-56 gives for a clear sky at the station's height.
 *
 * @param measured the pyranometer's reading
 * @param reference what the other instruments suggest; NaN if there were none
 */
record SkyDay(LocalDate date, int season, double measured, double reference) {

    /** Under this potential radiation, in MJ/m²/day, the horizon and the cosine error swamp a reading. */
    private static final double LOW_SUN = 4;

    static Optional<SkyDay> of(Estimate day, Place place) {
        Double measured = day.measured();
        Double reference = day.reference();
        if (measured == null || day.extraterrestrial() < LOW_SUN) {
            return Optional.empty();
        }
        double clearSky = place.clearSkyTransmissivity() * day.extraterrestrial();
        return Optional.of(new SkyDay(
                day.date(),
                Seasonal.of(day.date()),
                measured / clearSky,
                reference == null ? Double.NaN : reference / clearSky));
    }

    boolean hasReference() {
        return reference > 0;
    }
}
