package org.gham.platform.streams;

/**
 * A part of a station's recomputation that can run without the others. A step does not run while an earlier one is pending.
 *
 * @param order from 0
 * @param waitsFor what must pause in a {@link Backfill} before it runs, when it has many months to do
 */
public record Step(int order, Wait waitsFor) {

    /** The step that a changed input invalidates, unless the topology says otherwise. */
    public static final Step FIRST = new Step(0, Wait.NOTHING);

    public enum Wait {
        NOTHING,
        /** The changes that reach {@link #FIRST} or this step. */
        INPUT,
        /** The input, and then the messages that stations send each other in answer to it. */
        MESSAGES
    }
}
