package org.gham.solar.resource;

import static org.gham.solar.error.Quantiles.Z90;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.Precision;

/**
 * What the yearly total on a horizontal plane, averaged over some years to come, is likely to exceed.
 *
 * @param years how many years are averaged
 * @param p50Kwh exceeded with a probability of 50 %, kWh/m² a year
 * @param p90Kwh exceeded with a probability of 90 %, kWh/m² a year
 */
public record Exceedance(int years, double p50Kwh, double p90Kwh) {

    /**
     * Adds two independent errors in quadrature. Bias never averages out. The weather's part is a prediction interval
     * for the mean of future years, so it allows for the record's own mean and spread being known from few years.
     *
     * @param bias the standard uncertainty of {@code total}, as a share of it
     * @param spread the standard deviation of the totals of the {@code known} years
     */
    public static Exceedance of(int years, double total, double bias, double spread, int known) {
        double t90 = new TDistribution(null, known - 1).inverseCumulativeProbability(0.9);
        double weather = t90 * spread * Math.sqrt(1.0 / years + 1.0 / known);
        double margin = StrictMath.hypot(Z90 * bias * total, weather);
        return new Exceedance(years, Precision.round(total, 1), Precision.round(Math.max(0, total - margin), 1));
    }
}
