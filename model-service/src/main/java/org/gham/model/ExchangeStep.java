package org.gham.model;

import static org.gham.schemas.Topics.LOANS;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.gham.avro.LoanValue;
import org.gham.model.ModelState.Limit;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Neighbours;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.schemas.Keys;
import org.gham.solar.calibration.BaseCalibration;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.Offer;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * Sends a station's messages, since its donor and its neighbours may live in other tasks: its offer to the grid cells, its
 * requests to its donor and neighbours, and its answers to the requests of others.
 */
final class ExchangeStep implements Recomputation {

    static final Step STEP = new Step(1, Step.Wait.NOTHING);

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        if (GridCell.isCell(state.station())) {
            return;
        }
        ModelState model = new ModelState(state);
        Station station = model.station().orElse(null);
        Offer offer = station == null ? null : Offer.of(station, model.ownMonths(DateRange.ALL));
        Neighbourhood neighbourhood = offer == null ? null : chosen(offer, model);
        invalidateEstimates(model, model.neighbourhood().orElse(null), neighbourhood);
        model.putOffer(offer, neighbourhood);

        Map<String, LoanValue> messages = new TreeMap<>();
        Function<String, LoanValue> to =
                id -> messages.computeIfAbsent(id, absent -> Messages.empty(id, state.station()));
        if (station != null && offer != null && neighbourhood != null) {
            cellsOf(offer).forEach(cell -> to.apply(cell).setOffer(Neighbours.writeOffer(offer)));
            neighbourhood
                    .neighbours()
                    .forEach(other -> to.apply(other.station()).setWantedYears(other.years()));
            if (station.settings().donor() != null) {
                to.apply(station.settings().donor()).setWanted(true);
            }
            answer(station, model, to);
        }
        for (String key : results.publishedKeys(LOANS, DateRange.ALL)) {
            if (!messages.containsKey(Keys.station(key))) {
                ShareStep.send(Keys.station(key), List.of(), List.of(), DateRange.ALL, results);
            }
        }
        List<LoanValue> changedMessages = results.replace(LOANS, messages.values(), (id, message) -> message)
                .sent();
        List<LoanValue> own = changedMessages.isEmpty() ? List.of() : model.ownYears(DateRange.ALL);
        for (LoanValue sent : changedMessages) {
            ShareStep.send(sent.getTo(), sent.getGivenYears(), own, DateRange.ALL, results);
        }
    }

    /** A cell answers only if the station has neighbours. */
    private static Neighbourhood chosen(Offer offer, ModelState model) {
        return model.messageFrom(GridCell.of(offer.place()))
                .map(LoanValue::getNeighbourhood)
                .map(value -> Neighbours.readNeighbourhood(offer, value))
                .orElseGet(() -> Neighbourhood.of(offer, List.of()));
    }

    private static List<String> cellsOf(Offer offer) {
        if (offer.years().isEmpty()) {
            return List.of();
        }
        return offer.sharing().gives() ? GridCell.around(offer.place()) : List.of(GridCell.of(offer.place()));
    }

    private static void answer(Station station, ModelState model, Function<String, LoanValue> to) {
        for (LoanValue request : model.messages()) {
            Calibration first =
                    request.getWanted() ? Calibrations.chain(model.state()).get(0) : null;
            if (first != null && BaseCalibration.canBeLent(first)) {
                to.apply(request.getFrom()).setLent(Calibrations.write(station.id(), first));
            }
            if (!request.getWantedYears().isEmpty()
                    && station.settings().sharing().gives()) {
                to.apply(request.getFrom()).setGivenYears(request.getWantedYears());
            }
        }
    }

    private static void invalidateEstimates(
            ModelState model, @Nullable Neighbourhood before, @Nullable Neighbourhood now) {
        if (Objects.equals(before, now)) {
            return;
        }
        DateRange changed = before == null || now == null ? DateRange.ALL : now.changedFrom(before);
        LocalDate last = model.limit(Limit.LAST_DAY);
        // Most of a new year has not happened, and must not make a few days wait as a backfill does.
        if (now != null
                && last != null
                && changed.contains(last)
                && now.learningMonths().stream()
                        .noneMatch(month -> month.atDay(1).isAfter(last))) {
            changed = new DateRange(changed.from(), last);
        }
        model.state().invalidate(EstimateStep.STEP, changed);
    }
}
