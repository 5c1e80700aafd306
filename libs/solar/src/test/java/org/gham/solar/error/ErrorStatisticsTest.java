package org.gham.solar.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ErrorStatisticsTest {

    /** Worked by hand: residuals 2, -1, 3, 0; ΣM = 70, Sxx = 125, Sxy = 120, Syy = 125. */
    @Test
    void matchesAWorkedExample() {
        ErrorStatistics errors = ErrorStatistics.of(
                List.of(day(1, 12, 10, 0), day(100, 14, 15, 1), day(200, 23, 20, 9), day(300, 25, 25, 10)));

        assertThat(errors.mbe()).isEqualTo(1);
        assertThat(errors.rmse()).isCloseTo(Math.sqrt(3.5), within(1e-12));
        assertThat(errors.mae()).isEqualTo(1.5);
        assertThat(errors.mpe()).isCloseTo(100 * (0.2 - 1 / 15.0 + 0.15) / 4, within(1e-12));
        assertThat(errors.crm()).isCloseTo(-4 / 70.0, within(1e-12));
        assertThat(errors.r()).isCloseTo(0.96, within(1e-12));
        assertThat(errors.r2()).isCloseTo(0.9216, within(1e-12));
        assertThat(errors.me()).isCloseTo(1 - 14 / 125.0, within(1e-12));
        assertThat(errors.cv()).isCloseTo(100 * Math.sqrt(3.5) / 17.5, within(1e-12));
        assertThat(errors.slope()).isCloseTo(0.96, within(1e-12));
        assertThat(errors.intercept()).isCloseTo(1.7, within(1e-12));
        assertThat(errors.patternDay()).isEqualTo(4);
        assertThat(errors.patternTmin()).isEqualTo(1);
    }

    @Test
    void whatIsUndefinedIsNullAndNeverNaN() {
        assertThat(ErrorStatistics.of(List.of(day(1, 1, 0, 5))))
                .isEqualTo(new ErrorStatistics(1, 1, 1, 1, null, null, null, null, null, null, null, null, null, null));
    }

    private static Comparison day(int dayOfYear, double estimated, double measured, double tmin) {
        return new Comparison(LocalDate.ofYearDay(2021, dayOfYear), estimated, measured, tmin);
    }
}
