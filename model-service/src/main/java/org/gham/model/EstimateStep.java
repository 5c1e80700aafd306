package org.gham.model;

import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.NEIGHBOURS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gham.avro.NeighboursValue;
import org.gham.avro.PredictionValue;
import org.gham.avro.WeightValue;
import org.gham.model.ModelState.Limit;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Neighbours;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.fusion.Fusion;
import org.gham.solar.fusion.Learned;
import org.gham.solar.fusion.Months;
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.Prediction;
import org.gham.solar.fusion.StationMonth;
import org.gham.solar.model.Models;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/** Estimates the changed months, by the station's own models and by FUSED, and publishes its neighbours' weights. */
record EstimateStep(Calibrator calibrator) implements Recomputation {

    /** It waits longer than {@link ChooseStep}, so that a backfill's neighbours are known before any day is written. */
    static final Step STEP = new Step(4, Step.Wait.MESSAGES);

    private static final String LEARNED = "learned";

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        ModelState model = new ModelState(state);
        Station station = model.station().orElse(null);
        Offer offer = model.offer().orElse(null);
        Neighbourhood neighbourhood = model.neighbourhood().orElse(null);
        LocalDate first = model.limit(Limit.FIRST_DAY);
        LocalDate last = model.limit(Limit.LAST_DAY);
        if (station == null || offer == null || neighbourhood == null || first == null || last == null) {
            results.delete(ESTIMATES, NEIGHBOURS);
            state.put(NEIGHBOURS, state.station(), null);
            state.putLocal(LEARNED, null);
            return;
        }
        Months months = model.months();
        byte[] stored = state.local(LEARNED);
        boolean learning = changed.contains(first)
                || neighbourhood.learningMonths().stream().anyMatch(month -> changed.contains(month.atDay(1)));
        Learned learned = stored == null || learning ? Learned.of(neighbourhood, months) : Learned.of(stored);
        DateRange period = state.putLocal(LEARNED, learned.bytes()) ? DateRange.ALL : changed;

        List<Calibration> chain = Calibrations.chain(state);
        List<Estimate> alone = new Estimator(calibrator, weather(station, model, period), model.trust(station))
                .estimates(chain, period);
        Fusion fusion = new Fusion(neighbourhood, learned, months);
        results.replace(ESTIMATED_DAYS, period, fusion.estimates(alone, chain, period, new DateRange(first, last)));

        PredictionValue prediction = stored == null || learning
                ? prediction(neighbourhood, months)
                : state.one(NEIGHBOURS).map(NeighboursValue::getPrediction).orElse(null);
        NeighboursValue neighbours = new NeighboursValue(
                station.id(), Neighbours.writeOffer(offer), weights(offer, model, fusion), prediction);
        state.put(NEIGHBOURS, station.id(), neighbours);
        results.replace(NEIGHBOURS, List.of(neighbours), (id, value) -> value);
    }

    /** The days that the period's estimates read, and the day that decides which of them are provisional. */
    private static Weather weather(Station station, ModelState model, DateRange period) {
        DateRange read = Models.readBy(period);
        List<Observation> days = new ArrayList<>(model.state().days(OBSERVED_DAYS, read));
        for (Limit limit : List.of(Limit.LAST_GROUND_DAY, Limit.LAST_DAY)) {
            LocalDate date = model.limit(limit);
            if (date != null && date.isAfter(read.to())) {
                model.state().day(OBSERVED_DAYS, date).ifPresent(days::add);
            }
        }
        return Weather.of(station.place(), days);
    }

    private static @Nullable PredictionValue prediction(Neighbourhood neighbourhood, Months months) {
        return Optional.ofNullable(neighbourhood.ownPeriod())
                .flatMap(period -> Prediction.of(neighbourhood, months, period))
                .map(Neighbours::writePrediction)
                .orElse(null);
    }

    /** Those of the station's latest month. */
    private static List<WeightValue> weights(Offer offer, ModelState model, Fusion fusion) {
        Optional<YearMonth> latest = offer.years().values().stream()
                .flatMap(List::stream)
                .max(Comparator.naturalOrder())
                .flatMap(year -> model.ownMonths(DateRange.ofYear(year)).stream()
                        .map(StationMonth::month)
                        .max(Comparator.naturalOrder()));
        return latest.map(fusion::weights).orElse(List.of()).stream()
                .map(Neighbours::writeWeight)
                .toList();
    }
}
