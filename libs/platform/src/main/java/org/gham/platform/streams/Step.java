package org.gham.platform.streams;

/**
 * A part of a station's recomputation that can run without the others. A step does not run while an earlier one is pending.
 *
 * @param order from 0
 * @param readsNeighbours whether other stations' changes invalidate it; see {@link Timing}
 */
public record Step(int order, boolean readsNeighbours) {

    /** The step that a changed input invalidates, unless the topology says otherwise. */
    public static final Step FIRST = new Step(0, false);
}
