package org.gham.solar.fusion;

import java.util.List;

/**
 * Simple cokriging of the sky at station 0 from some series (Wackernagel 2003, chapter 24): the weights w solve
 * {@code C w = c}, where C holds the series' covariances with each other and c those with the sky there.
 */
final class Cokriging {

    /**
     * @param weights one for each series used, in order
     * @param variance of the error that remains
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Solution(double[] weights, double variance) {}

    private final double[][] among;
    private final double[] withSky;
    private final double skyVariance;

    /** Room for the Cholesky factor of any subset. */
    private final double[][] factor;

    Cokriging(Variation variation, Separations separations, List<Series> series) {
        int size = series.size();
        among = new double[size][];
        factor = new double[size][];
        withSky = new double[size];
        skyVariance = variation.sky().variance();
        int stations = series.stream().mapToInt(Series::sees).max().orElse(0) + 1;
        double[][] sky = new double[stations][stations];
        for (int i = 0; i < size; i++) {
            Series one = series.get(i);
            double slope = variation.slope(one.source());
            withSky[i] = slope * separations.covariance(variation.sky(), Series.OWN, one.sees());
            among[i] = new double[i + 1];
            factor[i] = new double[i + 1];
            double[] skyWith = sky[one.sees()];
            for (int j = 0; j <= i; j++) {
                Series other = series.get(j);
                if (skyWith[other.sees()] == 0) {
                    skyWith[other.sees()] = separations.covariance(variation.sky(), one.sees(), other.sees());
                }
                among[i][j] = slope * variation.slope(other.source()) * skyWith[other.sees()];
                if (one.source() == other.source() && one.source() != Source.MEASURED) {
                    RandomField error = variation.response(one.source()).error();
                    among[i][j] += separations.covariance(error, one.sees(), other.sees());
                }
            }
        }
    }

    /**
     * By Cholesky's method, written out because a record with many gaps needs a solution every few days. Every field
     * has a nugget, so C is positive definite even for two stations at one spot.
     *
     * @param used the places of the series to use, in ascending order
     */
    Solution solve(int[] used) {
        double[] weights = new double[used.length];
        double variance = skyVariance;
        for (int i = 0; i < used.length; i++) {
            double[] row = factor[i];
            double[] covariances = among[used[i]];
            for (int j = 0; j < i; j++) {
                row[j] = (covariances[used[j]] - dot(row, factor[j], j)) / factor[j][j];
            }
            row[i] = Math.sqrt(covariances[used[i]] - dot(row, row, i));
            weights[i] = (withSky[used[i]] - dot(row, weights, i)) / row[i];
            variance -= weights[i] * weights[i];
        }
        for (int i = used.length - 1; i >= 0; i--) {
            double[] row = factor[i];
            weights[i] /= row[i];
            for (int j = 0; j < i; j++) {
                weights[j] -= row[j] * weights[i];
            }
        }
        return new Solution(weights, variance);
    }

    private static double dot(double[] one, double[] other, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** The covariance of a series with the sky at the site. */
    double withSky(int series) {
        return withSky[series];
    }
}
