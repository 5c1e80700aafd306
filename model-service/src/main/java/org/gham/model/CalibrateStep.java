package org.gham.model;

import static java.util.stream.Collectors.toMap;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.DONORS;
import static org.gham.schemas.Topics.OFFERS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.STATION_YEARS;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gham.model.ModelState.Limit;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.SharedYears;
import org.gham.platform.process.Meters;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.solar.calibration.BaseCalibration;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Chain;
import org.gham.solar.calibration.Reason;
import org.gham.solar.calibration.RefitRequest;
import org.gham.solar.calibration.Trust;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/** Computes what needs no neighbour: the station's chain of calibrations, and the years that it shares. */
record CalibrateStep(Calibrator calibrator, MeterRegistry meters) implements Recomputation {

    static final Step STEP = Step.FIRST;

    CalibrateStep {
        Stream.of(Reason.values()).forEach(reason -> published(meters, reason).increment(0));
    }

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        // Before the station's years change, since a new index would choose from those.
        Optional<Offer> chosenFor =
                NeighbourIndex.of(state).choice(state.station()).map(NeighbourIndex.Choice::offer);
        ModelState model = new ModelState(state);
        Station station = model.station().orElse(null);
        DateRange affected = Estimator.affectedBy(changed).wholeMonths();
        Weather weather = null;
        List<Calibration> chain = List.of();
        List<StationYear> years = List.of();
        if (station != null) {
            weather = Weather.of(station.place(), state.all(OBSERVED_DAYS));
            Trust trust = model.trust(station);
            Map<String, RefitRequest> requests = state.all(REFIT_REQUESTS, VALUES::request).stream()
                    .collect(toMap(RefitRequest::calibration, request -> request));
            chain = Chain.of(calibrator, weather, trust, donorCalibration(station, model), requests);
            years = StationYear.of(calibrator, weather, trust, affected);
        }
        String id = state.station();
        results.replace(CALIBRATIONS, chain, VALUES::calibrationValue)
                .forEach(link -> published(meters, link.reason()).increment());
        boolean recalibrated = state.replace(
                CALIBRATIONS,
                DateRange.ALL,
                chain.stream().map(link -> VALUES.calibrationValue(id, link)).toList());
        results.replace(
                DONORS,
                chain.stream().limit(1).filter(BaseCalibration::canBeLent).toList(),
                VALUES::calibrationValue);
        Optional<Offer> offer = share(model, station, affected, years, results);
        if (offer.isEmpty() || !offer.equals(chosenFor)) {
            state.invalidate(NeighbourIndex.CHOOSE, affected);
        }
        state.invalidate(EstimateStep.STEP, recalibrated ? DateRange.ALL : affected);
        int days = weather == null ? 0 : weather.size();
        move(model, Limit.FIRST_DAY, date(weather, Math.min(1, days)));
        move(model, Limit.LAST_DAY, date(weather, days));
        move(model, Limit.LAST_GROUND_DAY, date(weather, weather == null ? 0 : weather.groundSize()));
    }

    /** The offer commits with the years that it names. */
    private static Optional<Offer> share(
            ModelState model,
            @Nullable Station station,
            DateRange affected,
            List<StationYear> years,
            ResultPublisher results) {
        StationState state = model.state();
        state.replace(
                STATION_YEARS,
                affected,
                years.stream()
                        .map(year -> SharedYears.write(state.station(), year))
                        .toList());
        results.replace(STATION_YEARS, affected, years, SharedYears::write);
        List<StationYear> all = model.ownYears();
        Optional<Offer> offer = Optional.ofNullable(station).map(known -> Offer.of(known, all));
        results.replace(
                OFFERS,
                all.isEmpty() ? List.of() : offer.stream().toList(),
                (id, one) -> SharedYears.writeOffer(one, all));
        return offer;
    }

    private static @Nullable Calibration donorCalibration(Station station, ModelState model) {
        return Optional.ofNullable(station.settings().donor())
                .flatMap(donor -> model.state().of(donor).one(DONORS))
                .map(Calibrations::read)
                .orElse(null);
    }

    /** The date of the record's nth day, counted from 1; null for 0. */
    private static @Nullable LocalDate date(@Nullable Weather weather, int nth) {
        return weather == null || nth == 0 ? null : weather.date(nth - 1);
    }

    /** The limits decide which gaps are filled and which days are provisional. */
    private static void move(ModelState model, Limit limit, @Nullable LocalDate now) {
        LocalDate before = model.limit(limit);
        if (!Objects.equals(before, now)) {
            model.putLimit(limit, now);
            DateRange between = before == null || now == null
                    ? DateRange.ALL
                    : DateRange.of(before).span(DateRange.of(now));
            model.state().invalidate(EstimateStep.STEP, Estimator.affectedBy(between));
        }
    }

    private static Counter published(MeterRegistry meters, Reason reason) {
        return new Meters(meters)
                .counter(
                        "gham.calibrations",
                        "Calibrations published; DRIFT and KEPT answer refit requests",
                        "reason",
                        reason.name());
    }
}
