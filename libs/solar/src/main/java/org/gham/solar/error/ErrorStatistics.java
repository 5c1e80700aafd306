package org.gham.solar.error;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * The papers' statistics of estimated (E) against measured (M) radiation. One that these days leave undefined, such as
 * the correlation of a constant, is null.
 *
 * @param mbe mean(E - M), MJ/m²/day
 * @param rmse MJ/m²/day
 * @param mae MJ/m²/day
 * @param mpe 100 mean((E - M) / M) where M is above 0; the RadEst papers print it with the opposite sign
 * @param crm coefficient of residual mass, (ΣM - ΣE) / ΣM
 * @param r Pearson's correlation
 * @param r2 its square
 * @param me modelling efficiency, 1 - Σ(E - M)² / Σ(M - mean M)²
 * @param cv 100 RMSE / mean M
 * @param slope of E regressed on M
 * @param intercept of that line, MJ/m²/day
 * @param patternDay the largest gap between the mean residuals of four equal sub-ranges of the day of the year
 * @param patternTmin the same against Tmin
 */
public record ErrorStatistics(
        int days,
        double mbe,
        double rmse,
        double mae,
        @Nullable Double mpe,
        @Nullable Double crm,
        @Nullable Double r,
        @Nullable Double r2,
        @Nullable Double me,
        @Nullable Double cv,
        @Nullable Double slope,
        @Nullable Double intercept,
        @Nullable Double patternDay,
        @Nullable Double patternTmin) {

    private static final int SUB_RANGES = 4;

    public static ErrorStatistics of(List<Comparison> days) {
        if (days.isEmpty()) {
            throw new IllegalArgumentException("there are no days to compare");
        }
        SimpleRegression line = new SimpleRegression();
        double measured = 0;
        double residuals = 0;
        double squares = 0;
        double sizes = 0;
        double shares = 0;
        int positive = 0;
        for (Comparison day : days) {
            line.addData(day.measured(), day.estimated());
            measured += day.measured();
            residuals += day.residual();
            squares += day.residual() * day.residual();
            sizes += Math.abs(day.residual());
            if (day.measured() > 0) {
                shares += day.residual() / day.measured();
                positive++;
            }
        }
        int n = days.size();
        double rmse = Math.sqrt(squares / n);
        return new ErrorStatistics(
                n,
                residuals / n,
                rmse,
                sizes / n,
                defined(100 * shares / positive),
                defined(-residuals / measured),
                defined(line.getR()),
                defined(line.getRSquare()),
                defined(1 - squares / line.getXSumSquares()),
                defined(100 * rmse * n / measured),
                defined(line.getSlope()),
                defined(line.getIntercept()),
                pattern(days, day -> day.date().getDayOfYear()),
                pattern(
                        days.stream().filter(day -> day.tmin() != null).toList(),
                        day -> Objects.requireNonNull(day.tmin())));
    }

    private static @Nullable Double pattern(List<Comparison> days, ToDoubleFunction<Comparison> variable) {
        DoubleSummaryStatistics range = days.stream().mapToDouble(variable).summaryStatistics();
        if (!(range.getMax() > range.getMin())) {
            return null;
        }
        double[] sums = new double[SUB_RANGES];
        int[] counts = new int[SUB_RANGES];
        for (Comparison day : days) {
            double position = (variable.applyAsDouble(day) - range.getMin()) / (range.getMax() - range.getMin());
            int part = Math.min(SUB_RANGES - 1, (int) (SUB_RANGES * position));
            sums[part] += day.residual();
            counts[part]++;
        }
        DoubleSummaryStatistics means = new DoubleSummaryStatistics();
        for (int part = 0; part < SUB_RANGES; part++) {
            if (counts[part] > 0) {
                means.accept(sums[part] / counts[part]);
            }
        }
        return means.getMax() - means.getMin();
    }

    private static @Nullable Double defined(double value) {
        return Double.isFinite(value) ? Double.valueOf(value + 0.0) : null;
    }
}
