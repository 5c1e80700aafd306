package org.gham.report;

import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.STATIONS;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.function.BiConsumer;
import org.apache.kafka.streams.Topology;
import org.gham.avro.AlertKindValue;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.RollingErrors;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.Change;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.StationTopology;
import org.gham.platform.streams.Step;
import org.gham.platform.streams.TopologyContext;
import org.gham.report.summary.OverviewRecomputation;
import org.gham.report.summary.SummaryRecomputation;
import org.gham.schemas.Service;
import org.gham.solar.station.DateRange;

/** Stores every result for the routes to read, and publishes summaries. */
@Singleton
final class ReportTopology {

    @Produces
    Topology topology(TopologyContext context) {
        BiConsumer<Change<?>, StationState> overview =
                (change, state) -> state.invalidate(OverviewRecomputation.STEP, DateRange.ALL);
        return new StationTopology(Service.REPORT, context)
                .store(STATIONS, Stations::read)
                .store(OBSERVED_DAYS)
                .store(ESTIMATED_DAYS)
                .store(CALIBRATIONS, Calibrations::read, Calibrations::isKnown, overview)
                .store(ERRORS, RollingErrors::read, errors -> true, overview)
                .store(ALERTS, VALUES::alert, alert -> alert.getKind() != AlertKindValue.UNKNOWN, overview)
                .step(Step.FIRST, new SummaryRecomputation())
                .step(OverviewRecomputation.STEP, new OverviewRecomputation())
                .build();
    }
}
