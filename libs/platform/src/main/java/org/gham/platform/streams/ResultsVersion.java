package org.gham.platform.streams;

/** The version of what the services compute and store. */
public final class ResultsVersion {

    /**
     * Raise it with every change to a result, a schema or the layout of the state store. Each task then rebuilds its
     * store and recomputes its stations. {@code ResultsVersionTest} fails if results change while this stays the same.
     */
    public static final int CURRENT = 4;

    private ResultsVersion() {}
}
