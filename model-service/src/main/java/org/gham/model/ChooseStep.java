package org.gham.model;

import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.solar.station.DateRange;

/** Chooses a station's neighbours from the offers, and has the years estimated again in which they differ. */
final class ChooseStep implements Recomputation {

    static final Step STEP = new Step(1, true);

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        NeighbourIndex.of(state)
                .chooseAgain(state)
                .map(new ModelState(state)::withinRecord)
                .ifPresent(days -> state.invalidate(EstimateStep.STEP, days));
    }
}
