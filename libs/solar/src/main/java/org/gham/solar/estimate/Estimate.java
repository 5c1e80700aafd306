package org.gham.solar.estimate;

import java.time.LocalDate;
import java.util.Map;
import org.gham.solar.calibration.Origin;
import org.jspecify.annotations.Nullable;

/**
 * One day's radiation by every model that applies, in MJ/m²/day.
 *
 * @param extraterrestrial PotRad
 * @param measured the pyranometer's value, if it passed the quality rules
 * @param suspect whether that value is excluded, or falls under a sensor alert
 * @param model the best model for the day's inputs; null, as are its figures, if none applies
 * @param origin where that model's coefficients come from
 * @param gsr that model's value
 * @param low the lower end of its 90 % interval
 * @param high the upper end
 * @param models every model's value, in the order of {@link org.gham.solar.model.Models#ALL}
 * @param reference pooled BLEND's estimate, which no calibration of this station affects
 * @param calibration the id of the calibration used
 * @param inSample whether that calibration was fitted on this day's measurement
 * @param provisional whether days that the models read are still to come
 */
public record Estimate(
        LocalDate date,
        double extraterrestrial,
        @Nullable Double measured,
        boolean suspect,
        @Nullable String model,
        @Nullable Origin origin,
        @Nullable Double gsr,
        @Nullable Double low,
        @Nullable Double high,
        Map<String, Double> models,
        @Nullable Double reference,
        String calibration,
        boolean inSample,
        boolean provisional) {

    /** The measurement, unless it is suspect. */
    public @Nullable Double trusted() {
        return suspect ? null : measured;
    }

    /** The day's radiation as summaries count it: the measurement where it is trusted, and else the estimate. */
    public @Nullable Double radiation() {
        return trusted() != null ? measured : gsr;
    }
}
