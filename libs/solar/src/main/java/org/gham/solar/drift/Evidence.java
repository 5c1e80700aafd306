package org.gham.solar.drift;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The figures behind a verdict: by name, in the order of the alphabet, to three decimals. */
final class Evidence {

    private final Map<String, Double> figures = new TreeMap<>();

    Evidence with(String name, double value) {
        if (Double.isFinite(value)) {
            figures.put(name, Math.rint(value * 1000) / 1000 + 0.0);
        }
        return this;
    }

    Map<String, Double> figures() {
        return Collections.unmodifiableMap(figures);
    }

    /** A share for a sentence, without its sign. */
    static String percent(double share) {
        return Math.round(100 * Math.abs(share)) + " %";
    }
}
