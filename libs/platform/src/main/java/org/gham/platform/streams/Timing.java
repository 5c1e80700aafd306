package org.gham.platform.streams;

/**
 * When a process's stations are recomputed. Only speed depends on it, and no result.
 *
 * @param urgent as {@link StationTopology#urgent} says
 */
record Timing(boolean urgent, Backfill backfill) {

    static final long LONGEST_QUIET_MILLIS = 100;

    /** A large upload probably has more to come, so a station waits one millisecond for so many changes. */
    private static final int CHANGES_PER_MILLISECOND = 4;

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
