package org.gham.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.NEIGHBOURS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gham.avro.NeighboursValue;
import org.gham.avro.PredictionValue;
import org.gham.avro.WeightValue;
import org.gham.model.ModelState.Limit;
import org.gham.platform.mapping.Calibrations;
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
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.Prediction;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.model.Models;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/** Estimates the changed months, by the station's own models and by FUSED, and publishes its neighbours' weights. */
record EstimateStep(Calibrator calibrator) implements Recomputation {

    static final Step STEP = new Step(2, true);

    /** The name of a hash of what the published estimates were made with. */
    private static final String LEARNED = "learned";

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        ModelState model = new ModelState(state);
        Station station = model.station().orElse(null);
        NeighbourIndex index = NeighbourIndex.of(state);
        NeighbourIndex.Choice choice = index.choice(state.station()).orElse(null);
        LocalDate first = model.limit(Limit.FIRST_DAY);
        LocalDate last = model.limit(Limit.LAST_DAY);
        if (station == null || choice == null || first == null || last == null) {
            results.delete(ESTIMATES, NEIGHBOURS);
            state.put(NEIGHBOURS, state.station(), null);
            state.putLocal(LEARNED, null);
            index.learned().remove(state.station());
            return;
        }
        Neighbourhood site = choice.neighbourhood();
        StationNetwork network = new StationNetwork(index.offers(), model.years());
        Learned known = site.learnsFrom(changed) ? null : index.learned().get(station.id());
        Fusion fusion = known == null ? network.at(site) : new Fusion(site, known, network.years());
        byte[] hash = known == null ? fusion.learned().hash().getBytes(UTF_8) : state.local(LEARNED);
        DateRange period = Arrays.equals(hash, state.local(LEARNED)) ? changed : DateRange.ALL;

        List<Calibration> chain = Calibrations.chain(state);
        List<Estimate> alone = new Estimator(calibrator, weather(station, model, period), model.trust(station))
                .estimates(chain, period);
        List<Estimate> estimates = fusion.estimates(alone, chain, period, new DateRange(first, last));
        PredictionValue prediction = known == null
                ? prediction(site, network)
                : state.one(NEIGHBOURS).map(NeighboursValue::getPrediction).orElse(null);
        List<WeightValue> weights = fusion.weights(YearMonth.from(last)).stream()
                .map(VALUES::weightValue)
                .toList();
        NeighboursValue neighbours =
                new NeighboursValue(station.id(), VALUES.offerValue(choice.offer()), weights, prediction);

        // Only now, since reading any neighbour's year may end the step, to be tried again.
        state.putLocal(LEARNED, hash);
        index.learned().put(station.id(), fusion.learned());
        results.replace(ESTIMATED_DAYS, period, estimates);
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

    private static @Nullable PredictionValue prediction(Neighbourhood neighbourhood, StationNetwork network) {
        return Optional.ofNullable(neighbourhood.ownPeriod())
                .flatMap(period -> Prediction.of(neighbourhood, network, period))
                .map(VALUES::predictionValue)
                .orElse(null);
    }
}
