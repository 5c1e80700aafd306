package org.gham.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gham.schemas.Topics.OFFERS;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.STATION_YEARS;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gham.avro.StationOfferValue;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.SharedYears;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.StationState;
import org.gham.solar.calibration.Trust;
import org.gham.solar.drift.Alert;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.fusion.StationYears;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** What the model service's steps read of a station's state, and leave there for each other. */
record ModelState(StationState state) {

    /** The dates of a station's record that the estimates near them depend on. */
    enum Limit {
        FIRST_DAY,
        LAST_DAY,
        /** The last day with more than a satellite's value. */
        LAST_GROUND_DAY
    }

    Optional<Station> station() {
        return state.one(STATIONS).map(Stations::read);
    }

    Trust trust(Station station) {
        return new Trust(station.settings(), Alert.suspectPeriods(Alerts.raised(state)));
    }

    List<StationYear> ownYears() {
        return state.all(STATION_YEARS, SharedYears::read);
    }

    /** The station's own years as they are now, and the others' as their offers name them. Each is read at most once. */
    StationYears years() {
        Map<String, Optional<StationOfferValue>> offers = new HashMap<>();
        Map<Map.Entry<String, Integer>, Optional<StationYear>> read = new HashMap<>();
        return (station, year) -> read.computeIfAbsent(
                        Map.entry(station, year),
                        absent -> station.equals(state.station())
                                ? state.one(STATION_YEARS, station + "/" + year).map(SharedYears::read)
                                : offers.computeIfAbsent(
                                                station, id -> state.of(id).one(OFFERS))
                                        .map(offer -> SharedYears.offered(
                                                offer, year, key -> state.global(STATION_YEARS, key))))
                .orElse(null);
    }

    /** Without the days after the record's last, so that a year which has just begun is small work. */
    DateRange withinRecord(DateRange days) {
        LocalDate last = limit(Limit.LAST_DAY);
        return last != null && days.contains(last) ? new DateRange(days.from(), last) : days;
    }

    @Nullable
    LocalDate limit(Limit limit) {
        byte[] date = state.local(limit.name());
        return date == null ? null : LocalDate.parse(new String(date, UTF_8));
    }

    void putLimit(Limit limit, @Nullable LocalDate date) {
        state.putLocal(limit.name(), date == null ? null : date.toString().getBytes(UTF_8));
    }
}
