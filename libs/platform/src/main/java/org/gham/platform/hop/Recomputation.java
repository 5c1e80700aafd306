package org.gham.platform.hop;

import org.gham.solar.station.DateRange;

/** Works out a station's results from its state. */
@FunctionalInterface
public interface Recomputation {

    /**
     * Gives the outbox the results that hold now.
     *
     * @param changed whole months that cover the changed days; {@link DateRange#ALL} if anything but a day changed
     */
    void recompute(StationState state, DateRange changed, Outbox outbox);
}
