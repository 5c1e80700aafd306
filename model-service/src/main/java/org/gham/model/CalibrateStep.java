package org.gham.model;

import static java.util.stream.Collectors.toMap;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gham.avro.LoanValue;
import org.gham.model.ModelState.Limit;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Chain;
import org.gham.solar.calibration.Reason;
import org.gham.solar.calibration.RefitRequest;
import org.gham.solar.calibration.Trust;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.fusion.StationMonth;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/** Computes what needs no neighbour: the station's chain of calibrations, and the months that it shares. */
final class CalibrateStep implements Recomputation {

    static final Step STEP = Step.FIRST;

    private final Calibrator calibrator;
    private final MeterRegistry meters;

    CalibrateStep(Calibrator calibrator, MeterRegistry meters) {
        this.calibrator = calibrator;
        this.meters = meters;
        for (Reason reason : Reason.values()) {
            published(reason).increment(0);
        }
    }

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        ModelState model = new ModelState(state);
        Station station = model.station().orElse(null);
        DateRange affected = Estimator.affectedBy(changed).wholeMonths();
        Weather weather = null;
        List<Calibration> chain = List.of();
        List<StationMonth> months = List.of();
        if (station != null) {
            weather = Weather.of(station.place(), state.all(OBSERVED_DAYS));
            Trust trust = model.trust(station);
            Map<String, RefitRequest> requests = state.all(REFIT_REQUESTS, Alerts::readRequest).stream()
                    .collect(toMap(RefitRequest::calibration, request -> request));
            chain = Chain.of(calibrator, weather, trust, donorCalibration(station, model), requests);
            months = StationMonth.of(calibrator, weather, trust, affected);
        }
        String id = state.station();
        results.replace(CALIBRATIONS, chain, Calibrations::write)
                .sent()
                .forEach(link -> published(link.reason()).increment());
        boolean recalibrated = state.replace(
                CALIBRATIONS,
                chain.stream().map(link -> Calibrations.write(id, link)).toList());
        model.replaceOwnMonths(affected, months);

        state.invalidate(ExchangeStep.STEP, affected);
        state.invalidate(ShareStep.STEP, affected);
        state.invalidate(EstimateStep.STEP, recalibrated ? DateRange.ALL : affected);
        int days = weather == null ? 0 : weather.size();
        move(model, Limit.FIRST_DAY, date(weather, Math.min(1, days)));
        move(model, Limit.LAST_DAY, date(weather, days));
        move(model, Limit.LAST_GROUND_DAY, date(weather, weather == null ? 0 : weather.groundSize()));
    }

    private static @Nullable Calibration donorCalibration(Station station, ModelState model) {
        return Optional.ofNullable(station.settings().donor())
                .flatMap(model::messageFrom)
                .map(LoanValue::getLent)
                .filter(Calibrations::isKnown)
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

    private Counter published(Reason reason) {
        return Counter.builder("gham.calibrations")
                .description("Calibrations published; DRIFT and KEPT answer refit requests")
                .tag("reason", reason.name())
                .register(meters);
    }
}
