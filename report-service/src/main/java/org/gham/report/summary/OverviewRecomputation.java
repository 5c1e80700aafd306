package org.gham.report.summary;

import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.report.summary.ReportMapper.REPORTS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.OVERVIEWS;
import static org.gham.schemas.Topics.RESOURCES;
import static org.gham.schemas.Topics.STATIONS;

import java.util.List;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.RollingErrors;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.error.RollingError;
import org.gham.solar.resource.Overview;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;

/** Publishes a station's long-term resource and its line in the network's list, from its stored months. */
public final class OverviewRecomputation implements Recomputation {

    public static final Step STEP = new Step(1, false);

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        Station station = state.one(STATIONS).map(Stations::read).orElse(null);
        if (station == null) {
            results.delete(RESOURCES, OVERVIEWS);
            return;
        }
        List<Calibration> chain = Calibrations.chain(state);
        List<RollingError> errors = state.one(ERRORS).map(RollingErrors::read).orElse(List.of());
        Resource resource = Resource.of(station.place(), StoredMonths.all(state, station.place()), chain, errors);
        results.replace(
                RESOURCES,
                List.of(resource),
                (id, table) ->
                        REPORTS.resourceValue(station.id(), station.settings().simulated(), table));
        DateRange days = state.span(OBSERVATIONS).orElse(null);
        Overview overview = Overview.of(station, days, resource, chain, errors, Alerts.raised(state));
        results.replace(OVERVIEWS, List.of(overview), (id, line) -> VALUES.overviewValue(line));
    }
}
