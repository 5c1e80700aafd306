package org.gham.solar.drift;

import java.util.List;

/**
 * When a pyranometer counts as failing. docs/drift.md explains each default.
 *
 * @param windows the lengths of the windows judged, in measured days
 * @param tolerance the share by which a sound sensor may read off its usual level for good
 * @param score how many standard errors beyond the tolerance a level must lie
 * @param hazeDays the days' worth of radiation that one spell of smoke or dust may take from a window
 * @param clearDays how many clear days a window must have been due before it is judged
 */
public record SensorLimits(List<Integer> windows, double tolerance, double score, double hazeDays, double clearDays) {

    public static final SensorLimits DEFAULT = new SensorLimits(List.of(15, 30, 60, 90, 120, 180, 365), 0.06, 2, 8, 6);

    public SensorLimits {
        windows = Limits.windows("sensor windows", windows, 10);
        Limits.within("sensor tolerance", tolerance, 0.01, 0.5);
        Limits.within("sensor score", score, 0, 100);
        Limits.within("sensor haze days", hazeDays, 0, 100);
        Limits.within("sensor clear days", clearDays, 1, 365);
    }
}
