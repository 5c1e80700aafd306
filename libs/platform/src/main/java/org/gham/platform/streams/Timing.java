package org.gham.platform.streams;

/** When the stations of all tasks of a process are recomputed. Only speed depends on it, and no result. */
final class Timing {

    static final long LONGEST_QUIET_MILLIS = 100;

    /** A large upload probably has more to come, so a station waits one millisecond for so many changes. */
    private static final int CHANGES_PER_MILLISECOND = 4;

    /** The records of one poll are processed closer together than this. */
    private static final long RECORD_GAP_MILLIS = 5;

    private final boolean urgent;
    private final Backfill backfill = new Backfill();
    private volatile long lastRecord;

    /** See {@link StationTopology#urgent}. */
    Timing(boolean urgent) {
        this.urgent = urgent;
    }

    Backfill backfill() {
        return backfill;
    }

    void noteRecord(long now) {
        lastRecord = now;
    }

    /**
     * Whether more records of the last poll may be waiting. Kafka Streams polls again only once it has processed them all,
     * and takes fewer at a time after each punctuation. So work done now would hold up every later record.
     */
    boolean isAmidRecords(long now) {
        return now - lastRecord < RECORD_GAP_MILLIS;
    }

    /** How long a station's input must pause after so many changes. */
    long quietMillis(long changes) {
        return urgent || changes == 0
                ? Math.min(LONGEST_QUIET_MILLIS, changes / CHANGES_PER_MILLISECOND)
                : LONGEST_QUIET_MILLIS;
    }

    /**
     * Whether a new day should come through as soon as it can: punctuations are short, and each is committed at once.
     * Both cost processor time, so a backfill does without them.
     */
    boolean hurries(long now) {
        return urgent && !backfill.isGoingOn(now);
    }
}
