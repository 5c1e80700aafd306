package org.gham.stats;

import static org.gham.platform.mapping.DailyEstimates.ESTIMATED_DAYS;
import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.STATIONS;

import java.util.List;
import org.gham.platform.hop.Outbox;
import org.gham.platform.hop.Recomputation;
import org.gham.platform.hop.StationState;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Errors;
import org.gham.platform.mapping.Stations;
import org.gham.solar.drift.Verdicts;
import org.gham.solar.drift.Watch;
import org.gham.solar.error.RollingError;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;

/** Judges a station's whole record afresh, so that a correction rewinds every verdict that rested on it. */
record Judgement(Watch watch) implements Recomputation {

    @Override
    public void recompute(StationState state, DateRange changed, Outbox outbox) {
        Station station = state.one(STATIONS).map(Stations::read).orElse(null);
        List<Estimate> days = station == null ? List.of() : state.all(ESTIMATED_DAYS);

        List<RollingError> errors = RollingError.of(days);
        outbox.replace(ERRORS, errors.isEmpty() ? List.of() : List.of(errors), Errors::write);
        // Kept for the gauges, which must show the same after a restart.
        state.putOne(ERRORS, errors.isEmpty() ? null : Errors.write(state.station(), errors));

        if (station == null || days.isEmpty()) {
            outbox.withdraw(ALERTS, REFIT_REQUESTS);
            return;
        }
        Verdicts verdicts = watch.judge(station, Calibrations.chain(state), days);
        outbox.replace(ALERTS, verdicts.alerts(), Alerts::write);
        outbox.replace(REFIT_REQUESTS, verdicts.requests(), Alerts::writeRequest);
    }
}
