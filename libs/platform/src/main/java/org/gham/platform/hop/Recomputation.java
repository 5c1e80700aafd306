package org.gham.platform.hop;

import org.gham.solar.station.DateRange;

/** Works out a station's results from its state. */
@FunctionalInterface
public interface Recomputation {

    /**
     * Gives the outbox the results that hold now.
     *
     * @param changed whole months that cover the changed days; {@link DateRange#ALL} if a kept value that is no day did
     */
    void recompute(StationState state, DateRange changed, Outbox outbox);

    /** Called instead when only topics that the hop {@link Hop#notes notes} have changed. */
    default void refresh(StationState state, Outbox outbox) {
        recompute(state, DateRange.ALL, outbox);
    }
}
