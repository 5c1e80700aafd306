package org.gham.solar.fusion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.gham.solar.fusion.Moments.Squares;
import org.gham.solar.sun.Sun;

/** Learns a {@link Covariance} from the neighbours that have pyranometers. With little data it stays near the prior. */
final class CovarianceFit {

    /** A pair this far apart counts half, since the weights rest on the nearest stations. */
    private static final double HALF_WEIGHT_KM = 150;

    /** The prior's mean clearness counts as this many stations. */
    private static final double MEAN_PRIOR_STATIONS = 1;

    /** And its belief that no source is biased as this many, since neighbours' biases are alike and count for less. */
    private static final double OFFSET_PRIOR_STATIONS = 4;

    /** A source does worse at a new station than at those that its slope was fitted on. */
    private static final double ERROR_INFLATION = 1.25;

    private static final double LEAST_SQUARE = 1e-5;

    private enum Scale {
        DAILY(0.35, 0.25, 0.4),
        MONTHLY(0.85, 1, 3);

        /** As {@link Variogram#fit} takes it. */
        final double scatter;

        /** The prior's variances count as this many stations. */
        final double priorStations;

        /** And its slopes as this many close pairs. */
        final double priorPairs;

        Scale(double scatter, double priorStations, double priorPairs) {
            this.scatter = scatter;
            this.priorStations = priorStations;
            this.priorPairs = priorPairs;
        }

        Squares of(Moments moments, double skyCentre, double sourceCentre) {
            return this == DAILY ? moments.daily() : moments.monthly(skyCentre, sourceCentre);
        }
    }

    /** A source at one station, where {@code one == other}, or its difference between two. */
    private record Key(Source source, int one, int other) {}

    private final Separations separations;
    private final Sun sun;
    private final Map<Key, Moments> moments = new LinkedHashMap<>();
    private final List<Double> means = new ArrayList<>();

    private CovarianceFit(Separations separations) {
        this.separations = separations;
        sun = Sun.at(separations.latitude());
    }

    static Covariance of(Separations separations, List<MonthTable> tables, Covariance prior) {
        CovarianceFit fit = new CovarianceFit(separations);
        tables.forEach(fit::add);
        fit.moments.values().removeIf(gathered -> gathered.weight() == 0);
        if (fit.moments.isEmpty()) {
            return prior;
        }
        fit.learnMeans(prior);
        return new Covariance(
                List.copyOf(fit.means),
                fit.variation(Scale.DAILY, prior.daily()),
                fit.variation(Scale.MONTHLY, prior.monthly()));
    }

    private void add(MonthTable table) {
        List<Series> series = table.series();
        // An error in clearness costs radiation in proportion to PotRad, so bright months count more.
        double potential = Math.max(1, sun.potential(table.month().atDay(15).getDayOfYear()));
        int[] sky = series.stream()
                .mapToInt(one -> series.indexOf(new Series(one.station(), Source.MEASURED)))
                .toArray();
        for (int i = 0; i < sky.length; i++) {
            Series one = series.get(i);
            for (int j = 0; j <= i && sky[i] >= 0; j++) {
                Series other = series.get(j);
                if (sky[j] >= 0 && other.source() == one.source()) {
                    Key key = new Key(one.source(), other.station(), one.station());
                    moments.computeIfAbsent(key, absent -> new Moments())
                            .add(difference(table, sky[i], sky[j]), difference(table, i, j), potential * potential);
                }
            }
        }
    }

    /** Of two series, or the series itself if they are the same. */
    private static double[] difference(MonthTable table, int one, int other) {
        double[] difference = table.values(one).clone();
        double[] subtracted = table.values(other);
        for (int day = 0; day < difference.length && one != other; day++) {
            difference[day] -= subtracted[day];
        }
        return difference;
    }

    private void learnMeans(Covariance prior) {
        double sky = shrunk(Source.MEASURED, Moments::skyMean, prior.mean(Source.MEASURED), MEAN_PRIOR_STATIONS);
        for (Source source : Source.ALL) {
            means.add(sky
                    + shrunk(source, station -> station.sourceMean() - station.skyMean(), 0, OFFSET_PRIOR_STATIONS));
        }
    }

    private Variation variation(Scale scale, Variation prior) {
        RandomField sky = field(scale, Source.MEASURED, Squares::sky, prior.sky());
        List<Response> responses = new ArrayList<>();
        for (Source source : Source.INDIRECT) {
            double slope = slope(scale, source, prior.slope(source));
            RandomField believed = prior.response(source).error();
            if (scale == Scale.MONTHLY && source == Source.SATELLITE) {
                // Beside a pyranometer, a satellite is taken to be biased until it has been shown not to be.
                double bias = Covariance.SATELLITE_BIAS * means.get(0);
                believed = believed.withVariance(believed.variance() + bias * bias);
            }
            RandomField error = field(scale, source, squares -> squares.error(slope), believed);
            responses.add(new Response(slope, error.withVariance(ERROR_INFLATION * error.variance())));
        }
        return new Variation(sky, List.copyOf(responses));
    }

    /** The regression of the source's difference between two stations on the sky's, averaged over the pairs. */
    private double slope(Scale scale, Source source, double prior) {
        double sum = scale.priorPairs * prior;
        double weights = scale.priorPairs;
        for (Map.Entry<Key, Moments> pair : pairs(source)) {
            Squares squares = scale.of(pair.getValue(), 0, 0);
            if (squares.sky() > LEAST_SQUARE) {
                sum += weight(pair) * squares.product() / squares.sky();
                weights += weight(pair);
            }
        }
        return Bounds.clamp(sum / weights, 0, 1);
    }

    private RandomField field(Scale scale, Source source, ToDoubleFunction<Squares> square, RandomField prior) {
        double variance = shrunk(
                source,
                station -> square.applyAsDouble(scale.of(station, means.get(0), means.get(source.ordinal()))),
                prior.variance(),
                scale.priorStations);
        List<Variogram.Pair> pairs = pairs(source).stream()
                .map(pair -> new Variogram.Pair(
                        separation(pair), square.applyAsDouble(scale.of(pair.getValue(), 0, 0)) / 2, weight(pair)))
                .toList();
        return pairs.isEmpty()
                ? prior.withVariance(variance)
                : Variogram.fit(pairs, prior.withVariance(variance), scale.scatter);
    }

    /** The mean of a figure over the stations that have the source, and the prior. */
    private double shrunk(Source source, ToDoubleFunction<Moments> figure, double prior, double priorStations) {
        double sum = priorStations * prior;
        double weights = priorStations;
        for (Map.Entry<Key, Moments> entry : moments.entrySet()) {
            if (entry.getKey().source == source && entry.getKey().one == entry.getKey().other) {
                double weight = entry.getValue().weight()
                        * separations.to(entry.getKey().one).relevance();
                sum += weight * figure.applyAsDouble(entry.getValue());
                weights += weight;
            }
        }
        return sum / weights;
    }

    private List<Map.Entry<Key, Moments>> pairs(Source source) {
        return moments.entrySet().stream()
                .filter(entry -> entry.getKey().source == source && entry.getKey().one != entry.getKey().other)
                .toList();
    }

    private Separation separation(Map.Entry<Key, Moments> pair) {
        return separations.between(pair.getKey().one, pair.getKey().other);
    }

    private double weight(Map.Entry<Key, Moments> pair) {
        double far = separation(pair).distance() / HALF_WEIGHT_KM;
        // Pairs are few, and what they teach varies less from place to place, so their part falls more gently.
        double relevance = FastMath.pow(
                separations.to(pair.getKey().one).relevance()
                        * separations.to(pair.getKey().other).relevance(),
                0.25);
        return relevance * pair.getValue().weight() / (1 + far * far);
    }
}
