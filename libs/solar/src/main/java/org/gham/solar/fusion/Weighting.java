package org.gham.solar.fusion;

import java.util.List;

/** The weights for one set of series, which serve every day that has just those. */
final class Weighting {

    /** The error of a year's mean over that of a month's. Most of a month's error is the site's own, and stays. */
    private static final double YEAR_OVER_MONTH = 0.9;

    /** With no pyranometer like the site, the covariance is itself a guess, and errors are taken as this much larger. */
    private static final double UNCHECKED = 0.2;

    private final int[] used;
    private final Covariance covariance;
    private final Cokriging.Solution daily;
    private final Cokriging.Solution monthly;
    private final List<Series> series;
    private final Situation situation;

    /** Of the error of a month's mean, in clearness squared. */
    private final double monthlyVariance;

    private final double widening;

    /** @param used the places of {@code series} in their table */
    Weighting(
            List<Series> series,
            int[] used,
            Covariance covariance,
            Separations separations,
            Cokriging daily,
            Cokriging monthly) {
        this.series = series;
        this.used = used;
        this.covariance = covariance;
        this.daily = daily.solve(used);
        this.monthly = monthly.solve(used);
        situation = Situation.of(series, separations);
        double variance = this.monthly.variance();
        double onSatellites = 0;
        double onStart = 1;

        double pyranometers = 0;
        for (int i = 0; i < used.length; i++) {
            Separation separation = separations.to(series.get(i).sees());
            double weight = this.monthly.weights()[i];
            // A station of another climate tells nothing of the site's level, and so must not narrow its margin.
            variance += (1 - separation.likeness()) * Math.max(0, weight * monthly.withSky(used[i]));
            onStart -= weight * separation.likeness();
            if (series.get(i).source() == Source.MEASURED) {
                pyranometers += separation.relevance();
            } else if (series.get(i).source() == Source.SATELLITE) {
                onSatellites += weight * separation.likeness();
            }
        }
        // The satellite beside a pyranometer has a negative weight, which cancels the bias that it shares with the
        // site's.
        double uncorrected = onSatellites + onStart * separations.satellites().share();
        double bias = Covariance.SATELLITE_BIAS * Bounds.clamp(uncorrected, 0, 1) * covariance.mean(Source.MEASURED);
        monthlyVariance = variance + bias * bias;
        widening = 1 + UNCHECKED / (1 + pyranometers * pyranometers);
    }

    /** The day's clearness by the weights that suit days. */
    double byDailyWeights(MonthTable table, StartingMean start, int day) {
        return weighted(daily.weights(), table, start, day);
    }

    /** And by those that suit a month's mean. */
    double byMonthlyWeights(MonthTable table, StartingMean start, int day) {
        return weighted(monthly.weights(), table, start, day);
    }

    private double weighted(double[] weights, MonthTable table, StartingMean start, int day) {
        double sum = start.site();
        for (int i = 0; i < used.length; i++) {
            sum += weights[i] * (table.values(used[i])[day] - start.of(used[i]));
        }
        return sum;
    }

    /** The best of the site's own series on that day, or NaN. */
    double own(MonthTable table, int day) {
        for (int i = 0; i < used.length && situation.own() != null; i++) {
            if (series.get(i).isOwn() && series.get(i).source() == situation.own()) {
                return table.values(used[i])[day];
            }
        }
        return Double.NaN;
    }

    List<Series> series() {
        return series;
    }

    Situation situation() {
        return situation;
    }

    /** How much of a change in the sky at a series reaches the day's estimate. */
    double share(int i) {
        return daily.weights()[i] * covariance.daily().slope(series.get(i).source());
    }

    /** Of a day's error, in clearness squared. */
    double variance() {
        return widening * widening * (daily.variance() + monthlyVariance);
    }

    /** The standard error of a year's mean, as a share of the usual clearness. */
    double yearlyError() {
        return widening * YEAR_OVER_MONTH * Math.sqrt(monthlyVariance) / covariance.mean(Source.MEASURED);
    }
}
