package org.gham.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gham.schemas.Topics.LOANS;
import static org.gham.schemas.Topics.STATIONS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gham.avro.LoanValue;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Neighbours;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.StationState;
import org.gham.solar.calibration.Trust;
import org.gham.solar.drift.Alert;
import org.gham.solar.fusion.Months;
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.StationMonth;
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

    Optional<LoanValue> messageFrom(String sender) {
        return state.one(LOANS, state.station() + "/" + sender);
    }

    /** The messages of other stations and of cells, without the years. */
    List<LoanValue> messages() {
        return state.all(LOANS, message -> message).stream()
                .filter(message -> !message.getFrom().equals(state.station()))
                .toList();
    }

    /** The station keeps its offer and the neighbourhood in use as a message to itself. Empty if it has no days. */
    Optional<Offer> offer() {
        return messageFrom(state.station())
                .map(LoanValue::getOffer)
                .map(offer -> Neighbours.readOffer(state.station(), offer));
    }

    Optional<Neighbourhood> neighbourhood() {
        return offer().flatMap(offer -> messageFrom(state.station())
                .map(LoanValue::getNeighbourhood)
                .map(chosen -> Neighbours.readNeighbourhood(offer, chosen)));
    }

    void putOffer(@Nullable Offer offer, @Nullable Neighbourhood neighbourhood) {
        LoanValue own = Messages.empty(state.station(), state.station());
        own.setOffer(offer == null ? null : Neighbours.writeOffer(offer));
        own.setNeighbourhood(neighbourhood == null ? null : Neighbours.writeNeighbourhood(neighbourhood));
        state.put(LOANS, LOANS.keyOf(own), offer == null ? null : own);
    }

    /** The station's own years that the period touches. */
    List<LoanValue> ownYears(DateRange period) {
        return state.years(state.station(), period);
    }

    /** All months of those years. */
    List<StationMonth> ownMonths(DateRange period) {
        return ownYears(period).stream()
                .flatMap(year -> YearMessages.months(year).stream())
                .toList();
    }

    /** Replaces the months in the period. */
    void replaceOwnMonths(DateRange period, List<StationMonth> months) {
        List<StationMonth> all = new ArrayList<>(ownMonths(period));
        all.removeIf(month -> period.contains(month.month().atDay(1)));
        all.addAll(months);
        state.replaceOwnYears(period, YearMessages.of(state.station(), all));
    }

    /** The station's own months and its neighbours'. Each year is read from the store at most once. */
    Months months() {
        Map<String, Optional<LoanValue>> read = new HashMap<>();
        return (sender, month) -> read.computeIfAbsent(
                        state.station() + "/" + sender + "/" + month.getYear(), key -> state.one(LOANS, key))
                .flatMap(year -> YearMessages.month(year, month.getMonth()))
                .orElse(null);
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
