package org.gham.stats;

import static org.gham.platform.mapping.DailyEstimates.ESTIMATED_DAYS;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.STATIONS;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.streams.Topology;
import org.gham.platform.hop.Hop;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Stations;
import org.gham.schemas.Service;
import org.gham.solar.drift.Watch;

/** Estimates of measured days in; errors, alerts and refit requests out. */
@Singleton
final class StatsTopology {

    private final Watch watch;

    StatsTopology(Watch watch) {
        this.watch = watch;
    }

    @Produces
    Topology topology(Codecs codecs, MeterRegistry meters) {
        return new Hop(Service.STATS, codecs, meters)
                .keeps(STATIONS, Stations::read)
                .keeps(CALIBRATIONS, Calibrations::read)
                .keeps(ESTIMATED_DAYS, day -> day.measured() != null)
                .under(watch.toString())
                .recomputing(new Judgement(watch));
    }
}
