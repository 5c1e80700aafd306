package org.gham.solar.calibration;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Recent refits, by all that they depend on, so that a new day does not try every challenger of a chain again. */
final class Links {

    private static final int CAPACITY = 4_000;

    private final Map<String, Calibration> links = new LinkedHashMap<>(64, 0.75f, true);

    Calibration get(String key, Supplier<Calibration> refit) {
        synchronized (links) {
            Calibration known = links.get(key);
            if (known != null) {
                return known;
            }
        }
        Calibration link = refit.get();
        synchronized (links) {
            links.put(key, link);
            if (links.size() > CAPACITY) {
                links.remove(links.keySet().iterator().next());
            }
        }
        return link;
    }
}
