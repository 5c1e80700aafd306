package org.gham.solar.error;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One day's estimate beside its measurement, in MJ/m²/day.
 *
 * @param tmin the day's Tmin in °C, for the pattern index against it
 */
public record Comparison(
        LocalDate date,
        double estimated,
        double measured,
        @Nullable Double tmin) {

    public double residual() {
        return estimated - measured;
    }
}
