package org.gham.solar.summary;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One quantity over the days of a period that have it. Of equal extremes, the earliest is given.
 *
 * @param standardError of the mean, which the papers write as ±; null for a single day
 */
public record Figures(
        int days,
        double mean,
        @Nullable Double standardError,
        double sum,
        double max,
        LocalDate maxDate,
        double min,
        LocalDate minDate) {}
