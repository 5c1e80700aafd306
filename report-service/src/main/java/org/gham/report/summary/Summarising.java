package org.gham.report.summary;

import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.OVERVIEWS;
import static org.gham.schemas.Topics.RESOURCES;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.SUMMARIES;

import java.util.Arrays;
import java.util.List;
import org.gham.platform.hop.Outbox;
import org.gham.platform.hop.Recomputation;
import org.gham.platform.hop.StationState;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Errors;
import org.gham.platform.mapping.Estimates;
import org.gham.platform.mapping.Observations;
import org.gham.platform.mapping.Stations;
import org.gham.report.resource.ResourceValues;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.error.RollingError;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.resource.Overview;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;
import org.gham.solar.weather.Observation;

/** Summarises a station's whole record afresh. */
public final class Summarising implements Recomputation {

    @Override
    public void recompute(StationState state, DateRange changed, Outbox outbox) {
        Station station = state.one(STATIONS).map(Stations::read).orElse(null);
        if (station == null) {
            outbox.withdraw(SUMMARIES, RESOURCES, OVERVIEWS);
            return;
        }
        List<Observation> observations = state.all(OBSERVATIONS, Observations::read);
        List<Estimate> estimates = state.all(ESTIMATES, Estimates::read);
        List<Summary> summaries = Arrays.stream(PeriodKind.values())
                .flatMap(kind -> Summaries.of(kind, station.place(), observations, estimates).stream())
                .toList();
        outbox.replace(SUMMARIES, summaries, SummaryValues::write);

        List<Calibration> chain = Calibrations.chain(state);
        List<RollingError> errors = state.one(ERRORS).map(Errors::read).orElse(List.of());
        Resource resource = Resource.of(station.place(), summaries, chain, errors);
        outbox.replace(RESOURCES, List.of(resource), (id, table) -> ResourceValues.write(station, table));
        DateRange days = observations.isEmpty()
                ? null
                : new DateRange(
                        observations.get(0).date(),
                        observations.get(observations.size() - 1).date());
        Overview overview = Overview.of(station, days, resource, chain, errors, Alerts.raised(state));
        outbox.replace(OVERVIEWS, List.of(overview), (id, line) -> Stations.writeOverview(line));
    }
}
