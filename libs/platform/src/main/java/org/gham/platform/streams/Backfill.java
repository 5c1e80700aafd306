package org.gham.platform.streams;

import org.gham.platform.streams.Step.Wait;

/**
 * Tracks large changes across all tasks of a process. Each station of a backfill changes its neighbours' results, so those
 * are best computed once, when the backfill pauses. Only speed depends on this, and no result.
 */
final class Backfill {

    private static final int CHANGES_PER_MILLISECOND = 20;
    private static final long LONGEST_PAUSE_MILLIS = 1000;

    /** A message is committed and fetched well within this time, also on a busy machine. */
    private static final long MESSAGE_MILLIS = 350;

    /** After so many pauses every waiting step has run, and the next change starts a new backfill. */
    private static final int PAUSES_TO_END = 3;

    /** The records of one upload can be this far apart. */
    private static final long COMMIT_MILLIS = 100;

    /** The messages of a step that waits for the input cause about this many times its own work. */
    private static final int WORK_CAUSED = 5;

    private long changes;

    /** Spent on the first step's large work. After an upgrade there is much of it, and no change. */
    private long firstStepMillis;

    /** Caused by steps that wait for the input, and would be repeated if more came. */
    private long repeatedMillis;

    private long lastInput;
    private long lastChange;

    synchronized void noteChange(Step step, long now) {
        if (hasEnded(now)) {
            changes = 0;
            firstStepMillis = 0;
            repeatedMillis = 0;
        }
        lastChange = now;
        if (step.order() == 0 || step.waitsFor() == Wait.INPUT) {
            changes += step.order() == 0 ? 1 : 0;
            lastInput = now;
        }
    }

    /** The step may have sent messages, which have yet to arrive. */
    synchronized void noteDone(Step step, long millis, long now) {
        if (step.order() == 0) {
            firstStepMillis += millis;
            lastInput = now;
        } else if (step.waitsFor() == Wait.INPUT) {
            repeatedMillis += WORK_CAUSED * millis;
        }
        if (step.waitsFor() != Wait.MESSAGES) {
            lastChange = now;
        }
    }

    /** When the step may run, unless more comes. */
    synchronized long dueAt(Step step) {
        long inputPaused = lastInput + pauseMillis();
        return switch (step.waitsFor()) {
            case NOTHING -> 0;
            case INPUT -> inputPaused;
            case MESSAGES -> Math.max(inputPaused, lastChange) + Math.min(MESSAGE_MILLIS, pauseMillis());
        };
    }

    /** Whether a large input is arriving, or has just arrived. */
    synchronized boolean isGoingOn(long now) {
        return inputMillis() > COMMIT_MILLIS && !hasEnded(now);
    }

    private boolean hasEnded(long now) {
        return now - lastChange > PAUSES_TO_END * pauseMillis() + COMMIT_MILLIS;
    }

    /** The larger the backfill so far, the more likely it is to go on. */
    private long pauseMillis() {
        return Math.min(LONGEST_PAUSE_MILLIS, inputMillis() + repeatedMillis);
    }

    private long inputMillis() {
        return changes / CHANGES_PER_MILLISECOND + firstStepMillis;
    }
}
