package org.gham.stats;

import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.STATIONS;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.gham.platform.mapping.RollingErrors;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.schemas.Topics;
import org.gham.solar.error.RollingError;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;

/** Publishes each model's errors over the latest measured days. */
final class ErrorsStep implements Recomputation {

    static final Step STEP = new Step(1, false);

    private static final int LONGEST_WINDOW = Collections.max(RollingError.WINDOW_DAYS);

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        List<RollingError> errors = RollingError.of(state.one(STATIONS).isEmpty() ? List.of() : latestDays(state));
        results.replace(ERRORS, errors.isEmpty() ? List.of() : List.of(errors), RollingErrors::write);
        // Stored for the gauges, which must show the same after a restart.
        state.put(ERRORS, state.station(), errors.isEmpty() ? null : RollingErrors.write(state.station(), errors));
    }

    /** The windows end on the last trusted measurement. Unless that is the last day, all days are read to find it. */
    private static List<Estimate> latestDays(StationState state) {
        LocalDate last = state.span(Topics.ESTIMATES).orElse(DateRange.ALL).to();
        List<Estimate> days = state.days(ESTIMATED_DAYS, DateRange.of(last).widened(LONGEST_WINDOW, 0));
        return days.isEmpty() || days.get(days.size() - 1).trusted() != null ? days : state.all(ESTIMATED_DAYS);
    }
}
