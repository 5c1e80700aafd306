package org.gham.solar.batch;

import java.util.List;
import java.util.Optional;
import org.gham.solar.Internal;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Trust;
import org.gham.solar.drift.Alert;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Weather;

/** A station before any neighbour is known: its own results, and what it shares. */
@Internal
public record LoneStation(Station station, Results results, List<StationYear> years, Offer offer) {

    public static LoneStation of(Calibrator calibrator, Station station, Results results) {
        Trust trust = new Trust(station.settings(), Alert.suspectPeriods(results.alerts()));
        List<StationYear> years =
                StationYear.of(calibrator, Weather.of(station.place(), results.observations()), trust, DateRange.ALL);
        return new LoneStation(station, results, years, Offer.of(station, years));
    }

    /** From its first observation to its last. */
    Optional<DateRange> record() {
        List<Observation> days = results.observations();
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(new DateRange(
                        days.get(0).date(), days.get(days.size() - 1).date()));
    }
}
