package org.gham.solar.fusion;

import java.util.List;

/**
 * The statistics of clearness around a station. Days and months are kept apart: clouds pass over a whole region, but
 * a site's climate and the biases of its sources are its own.
 *
 * @param means of each {@link Source}, in order
 * @param daily of the days' departures from their month's mean
 * @param monthly of the months' means
 */
public record Covariance(List<Double> means, Variation daily, Variation monthly) {

    /** What holds until a network shows otherwise: round figures typical of the networks in docs/accuracy.md. */
    public static final Covariance PRIOR = prior();

    /** The standard uncertainty of a satellite's long-term mean among mountains, as a share; see docs/accuracy.md. */
    static final double SATELLITE_BIAS = 0.1;

    private static Covariance prior() {
        RandomField days = new RandomField(0.021, 0.95, 450, 3500);
        RandomField months = new RandomField(0.008, 0.92, 700, 3000);
        return new Covariance(
                List.of(0.5, 0.5, 0.5, 0.5),
                new Variation(
                        days,
                        List.of(
                                Response.unbiased(0.6, days, 0.7, 250, 1500),
                                Response.unbiased(0.88, days, 0.5, 200, 1500),
                                Response.unbiased(0.9, days, 0.5, 200, 1500))),
                new Variation(
                        months,
                        List.of(
                                Response.unbiased(0.6, months, 0.7, 300, 1500),
                                Response.unbiased(0.85, months, 0.5, 300, 1500),
                                Response.unbiased(0.9, months, 0.7, 300, 1500))));
    }

    /** The median of each figure but the means. */
    public static Covariance median(List<Covariance> all) {
        return new Covariance(
                PRIOR.means,
                Variation.median(all.stream().map(Covariance::daily).toList()),
                Variation.median(all.stream().map(Covariance::monthly).toList()));
    }

    double mean(Source source) {
        return means.get(source.ordinal());
    }

    /** These means, variances and slopes, with the other's correlations. */
    public Covariance withCorrelationsOf(Covariance other) {
        return new Covariance(means, daily.withCorrelationsOf(other.daily), monthly.withCorrelationsOf(other.monthly));
    }

    /**
     * For a day with no pyranometer at a like place. Learned slopes compare a station with a pyranometer nearby, and say too little of
     * how far a source can be believed without one.
     */
    Covariance withoutPyranometer() {
        return new Covariance(means, PRIOR.daily, PRIOR.monthly).withCorrelationsOf(this);
    }
}
