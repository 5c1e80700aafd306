package org.gham.solar.map;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.Separation;
import org.gham.solar.fusion.Source;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.resource.Normal;
import org.gham.solar.resource.Resource;
import org.gham.solar.site.PlaceSeries;
import org.gham.solar.station.Earth;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/**
 * The long-term radiation of very many places, such as a map's cells. Some are answered as {@link PlaceSeries} answers any
 * place, and the others are kriged from those, with a linear variogram in distance and height (Cressie 1993, section 3.2).
 */
public final class PlaceField {

    /** Bounds the cost. Up to half are the places nearest to pyranometers, where the field has its peaks. */
    public static final int MOST_ANSWERED = 240;

    /** The error of one calendar month's mean over that of the year's, both in percent; see docs/accuracy.md. */
    public static final double MONTH_OVER_YEAR = 1.4;

    /** After the year and the twelve months. Like a kriging variance, the square of the bias is nearly linear in distance. */
    private static final int VARIANCE = 13;

    /** For each place; null if it has no answer. */
    private final double[] @Nullable [] figures;

    public PlaceField(List<Place> places, boolean simulated, StationNetwork network) {
        List<Offer> offers = network.offers().stream()
                .filter(offer -> offer.givesTo(simulated))
                .toList();
        double[][] stations =
                offers.stream().map(offer -> position(offer.place())).toArray(double[][]::new);
        double[] reaches = offers.stream().mapToDouble(Offer::reach).toArray();
        double[][] at = places.stream().map(PlaceField::position).toArray(double[][]::new);
        int[] reached = IntStream.range(0, at.length)
                .filter(i -> IntStream.range(0, stations.length)
                        .anyMatch(j -> distance(at[i], stations[j], 3) <= reaches[j]))
                .toArray();
        List<double[]> pyranometers = IntStream.range(0, stations.length)
                .filter(j -> offers.get(j).years().containsKey(Source.MEASURED))
                .mapToObj(j -> stations[j])
                .toList();
        int[] nearest = new int[at.length];
        figures = new double[at.length][];
        int[] answered = spread(at, reached, pyranometers, nearest);
        for (int i : answered) {
            figures[i] = PlaceSeries.of(places.get(i), simulated, network)
                    .map(place -> figures(place.radiation()))
                    .orElse(null);
        }
        // Where the nearest answer lacks a whole year, a place is likely to lack it too.
        int[] known = IntStream.of(answered).filter(i -> figures[i] != null).toArray();
        int[] wanted = IntStream.of(reached)
                .filter(i -> figures[i] == null && figures[nearest[i]] != null)
                .toArray();
        if (wanted.length > 0) {
            krige(at, known, wanted);
        }
    }

    private static double @Nullable [] figures(Resource resource) {
        Normal year = resource.year();
        Double bias = resource.bias();
        return year == null || bias == null
                ? null
                : Stream.of(
                                Stream.of(year.dailyKwh()),
                                resource.months().values().stream().map(Normal::dailyKwh),
                                Stream.of(bias * bias))
                        .flatMapToDouble(some -> some.mapToDouble(figure -> figure))
                        .toArray();
    }

    /** Chooses the places to answer: those at pyranometers, and then always the one farthest from all that are chosen. */
    private static int[] spread(double[][] at, int[] candidates, List<double[]> pyranometers, int[] nearest) {
        double[] gaps = new double[at.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        IntStream.Builder chosen = IntStream.builder();
        for (int turn = 0, count = 0; count < Math.min(MOST_ANSWERED, candidates.length); turn++) {
            double[] pyranometer =
                    turn < pyranometers.size() && count < MOST_ANSWERED / 2 ? pyranometers.get(turn) : null;
            int next = best(candidates, i -> pyranometer == null ? gaps[i] : -distance(at[i], pyranometer, 4));
            if (gaps[next] == 0 && pyranometer == null) {
                break;
            } else if (gaps[next] > 0) {
                chosen.add(next);
                count++;
                for (int i : candidates) {
                    double gap = distance(at[i], at[next], 4);
                    nearest[i] = gap < gaps[i] ? next : nearest[i];
                    gaps[i] = Math.min(gaps[i], gap);
                }
            }
        }
        return chosen.build().toArray();
    }

    private static int best(int[] candidates, IntToDoubleFunction score) {
        int best = candidates[0];
        double most = Double.NEGATIVE_INFINITY;
        for (int i : candidates) {
            double its = score.applyAsDouble(i);
            best = its > most ? i : best;
            most = Math.max(most, its);
        }
        return best;
    }

    /** In the dual form, so that one system serves every place and the field has no seam. */
    private void krige(double[][] at, int[] known, int[] wanted) {
        int size = known.length;
        double[][] system = new double[size + 1][size + 1];
        double[][] values = new double[size + 1][VARIANCE + 1];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                system[i][j] = distance(at[known[i]], at[known[j]], 4);
            }
            system[i][size] = 1;
            system[size][i] = 1;
            values[i] = Objects.requireNonNull(figures[known[i]]);
        }
        double[][] weights = new LUDecomposition(MatrixUtils.createRealMatrix(system))
                .getSolver()
                .solve(MatrixUtils.createRealMatrix(values))
                .getData();
        double leastVariance = Stream.of(values)
                .limit(size)
                .mapToDouble(row -> row[VARIANCE])
                .min()
                .orElseThrow();
        for (int place : wanted) {
            double[] sum = weights[size].clone();
            for (int i = 0; i < size; i++) {
                double distance = distance(at[place], at[known[i]], 4);
                for (int figure = 0; figure < sum.length; figure++) {
                    sum[figure] += weights[i][figure] * distance;
                }
            }
            Arrays.setAll(sum, figure -> Math.max(figure == VARIANCE ? leastVariance : 0, sum[figure]));
            figures[place] = sum;
        }
    }

    /** In kilometres, with height as a fourth axis. */
    private static double[] position(Place place) {
        double[] position = Arrays.copyOf(Earth.position(place), 4);
        position[3] = place.elevation() / Separation.METRES_PER_KM;
        return position;
    }

    private static double distance(double[] one, double[] other, int axes) {
        double x = one[0] - other[0];
        double y = one[1] - other[1];
        double z = one[2] - other[2];
        double up = axes > 3 ? one[3] - other[3] : 0;
        return Math.sqrt(x * x + y * y + z * z + up * up);
    }

    /** In kWh/m²/day, of the year for month 0. NaN if the place is out of reach, or lacks some of the twelve months. */
    public double dailyKwh(int place, int month) {
        double[] its = figures[place];
        return its == null ? Double.NaN : its[month];
    }

    /** The standard uncertainty of {@link #dailyKwh}, as a share of it. */
    public double uncertainty(int place, int month) {
        double[] its = figures[place];
        return its == null ? Double.NaN : Math.sqrt(its[VARIANCE]) * (month == 0 ? 1 : MONTH_OVER_YEAR);
    }
}
