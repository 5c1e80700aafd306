package org.gham.stats;

import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.STATIONS;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.streams.Topology;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.Change;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.StationTopology;
import org.gham.platform.streams.Step;
import org.gham.platform.streams.TopologyContext;
import org.gham.schemas.Service;
import org.gham.solar.drift.Watch;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;

/** Estimates of measured days in; errors, alerts and refit requests out. */
@Singleton
record StatsTopology(Watch watch) {

    @Produces
    Topology topology(TopologyContext context) {
        return new StationTopology(Service.STATS, context)
                .store(STATIONS, Stations::read)
                .store(CALIBRATIONS, Calibrations::read, Calibrations::isKnown)
                .store(ESTIMATED_DAYS, day -> day.measured() != null, StatsTopology::invalidate)
                .settings(watch.toString())
                .step(Step.FIRST, new JudgeStep(watch))
                .step(ErrorsStep.STEP, new ErrorsStep())
                .build();
    }

    /** Each neighbour's reading revises a day, and judging a long record takes ten times as long as its errors do. */
    private static void invalidate(Change<Estimate> change, StationState state) {
        Estimate before = change.before();
        Estimate now = change.now();
        boolean judgedAlike = before != null && now != null && Watch.judgesAlike(before, now);
        state.invalidate(
                judgedAlike ? ErrorsStep.STEP : Step.FIRST,
                DateRange.of(change.either().date()));
    }
}
