package org.gham.platform.streams;

import org.gham.platform.streams.PendingStations.Work;
import org.gham.solar.station.DateRange;

/**
 * When the stations of all tasks of a process are recomputed: once their input has paused. That is the station's own input,
 * or, for a large step that reads neighbours, every station's. Only speed depends on it, and no result.
 */
final class Timing {

    /** The records of one upload can be one commit interval apart. */
    static final long STATION_PAUSE_MILLIS = 100;

    /** Long enough for the next upload of a backfill to arrive, and for an offer to be committed and fetched. */
    static final long NETWORK_PAUSE_MILLIS = 700;

    // For input that never pauses.
    private static final long LONGEST_STATION_WAIT_MILLIS = 10_000;
    private static final long LONGEST_NETWORK_WAIT_MILLIS = 600_000;

    /** The records of one poll are processed closer together than this. */
    private static final long RECORD_GAP_MILLIS = 5;

    /** One new day affects fewer days than this. */
    private static final int MANY_DAYS = 186;

    private final boolean lowLatency;
    private volatile long lastRecord;
    private volatile long lastLargeChange;

    /** See {@link StationTopology#lowLatency}. */
    Timing(boolean lowLatency) {
        this.lowLatency = lowLatency;
    }

    static boolean isLarge(DateRange days) {
        return days.days() > MANY_DAYS;
    }

    void noteRecord(long now) {
        lastRecord = now;
    }

    void noteLargeChange(long now) {
        lastLargeChange = now;
    }

    /** Whether the work needs no pause, and is committed as soon as it is done. */
    boolean isImmediate(Work work) {
        return lowLatency && !isLarge(work.months());
    }

    /** When work may run that has been pending since some time, unless more changes come. */
    long dueAt(Work work, long since, long lastChange) {
        if (work.step().readsNeighbours() && isLarge(work.months())) {
            return Math.min(lastLargeChange + NETWORK_PAUSE_MILLIS, since + LONGEST_NETWORK_WAIT_MILLIS);
        }
        return isImmediate(work) ? 0 : Math.min(lastChange + STATION_PAUSE_MILLIS, since + LONGEST_STATION_WAIT_MILLIS);
    }

    /**
     * Whether more records of the last poll may be waiting. Kafka Streams polls again only once it has processed them all,
     * and takes fewer at a time after each punctuation. So work done now would hold up every later record.
     */
    boolean isAmidRecords(long now) {
        return now - lastRecord < RECORD_GAP_MILLIS;
    }
}
