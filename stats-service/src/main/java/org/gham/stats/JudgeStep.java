package org.gham.stats;

import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.STATIONS;

import java.util.List;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.solar.drift.Verdicts;
import org.gham.solar.drift.Watch;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;

/** Judges a station's whole record again, so that a correction also undoes every alert that it caused. */
record JudgeStep(Watch watch) implements Recomputation {

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        state.invalidate(ErrorsStep.STEP, changed);
        Station station = state.one(STATIONS).map(Stations::read).orElse(null);
        List<Estimate> days = station == null ? List.of() : state.all(ESTIMATED_DAYS);
        if (station == null || days.isEmpty()) {
            results.delete(ALERTS, REFIT_REQUESTS);
            return;
        }
        Verdicts verdicts = watch.judge(station, Calibrations.chain(state), days);
        results.replace(ALERTS, verdicts.alerts(), VALUES::alertValue);
        results.replace(REFIT_REQUESTS, verdicts.requests(), VALUES::requestValue);
    }
}
