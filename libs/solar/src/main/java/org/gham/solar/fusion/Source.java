package org.gham.solar.fusion;

import java.util.List;

/** The ways in which a station sees a day's clearness. None depends on a calibration of the station. */
public enum Source {
    /** A trusted pyranometer. */
    MEASURED,
    /** Pooled BLEND from temperature, rain, humidity and wind. */
    BLEND,
    /** Pooled BLEND from sunshine hours and the rest. */
    SUNSHINE,
    SATELLITE;

    /** Those that see the sky with an error of their own, from the worst to the best. */
    static final List<Source> INDIRECT = List.of(BLEND, SUNSHINE, SATELLITE);

    static final List<Source> ALL = List.of(values());
}
