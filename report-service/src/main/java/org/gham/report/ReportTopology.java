package org.gham.report;

import static org.gham.platform.mapping.DailyEstimates.ESTIMATED_DAYS;
import static org.gham.platform.mapping.DailyObservations.OBSERVED_DAYS;
import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.STATIONS;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.streams.Topology;
import org.gham.platform.hop.Hop;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Errors;
import org.gham.platform.mapping.Stations;
import org.gham.report.summary.Summarising;
import org.gham.schemas.Service;

/** Keeps every result for the routes to read, and publishes summaries. */
@Singleton
final class ReportTopology {

    @Produces
    Topology topology(Codecs codecs, MeterRegistry meters) {
        return new Hop(Service.REPORT, codecs, meters)
                .keeps(STATIONS, Stations::read)
                .keeps(OBSERVED_DAYS)
                .keeps(ESTIMATED_DAYS)
                .notes(CALIBRATIONS, Calibrations::read)
                .notes(ERRORS, Errors::read)
                .notes(ALERTS, Alerts::read)
                .recomputing(new Summarising());
    }
}
