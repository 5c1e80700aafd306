package org.gham.solar.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.gham.solar.station.Place;
import org.junit.jupiter.api.Test;

class CokrigingTest {

    @Test
    void matchesTheClosedFormForOneNeighbour() {
        Place here = new Place(0, 0, 0);
        Neighbour above = new Neighbour("above", new Place(0, 0, 3500), Map.of(), List.of());
        Separations separations = new Separations(new Neighbourhood("", here, Map.of(), List.of(above), null, null));
        double correlation = 0.95 / Math.E;

        Cokriging.Solution solution = new Cokriging(
                        Covariance.PRIOR.daily(), separations, List.of(new Series(1, Source.MEASURED)))
                .solve(new int[] {0});

        assertThat(solution.weights()[0]).isCloseTo(correlation, within(1e-12));
        assertThat(solution.variance()).isCloseTo(0.021 * (1 - correlation * correlation), within(1e-12));
    }

    @Test
    void leavesAStationsOnlySourceAsItIs() {
        Separations separations =
                new Separations(new Neighbourhood("", new Place(0, 0, 0), Map.of(), List.of(), null, null));

        for (Source source : Source.INDIRECT) {
            for (Variation variation : List.of(Covariance.PRIOR.daily(), Covariance.PRIOR.monthly())) {
                Cokriging cokriging = new Cokriging(variation, separations, List.of(new Series(Series.OWN, source)));
                assertThat(cokriging.solve(new int[] {0}).weights()[0]).isCloseTo(1, within(1e-12));
            }
        }
    }

    @Test
    void solvesASubsetAsALibrarySolverDoes() {
        Random random = new Random(3);
        List<Neighbour> neighbours = IntStream.range(0, 6)
                .mapToObj(i -> new Neighbour(
                        "n" + i,
                        new Place(random.nextDouble(), random.nextDouble(), random.nextInt(2000)),
                        Map.of(),
                        List.of()))
                .toList();
        Separations separations =
                new Separations(new Neighbourhood("", new Place(0.5, 0.5, 900), Map.of(), neighbours, null, null));
        List<Series> series = IntStream.rangeClosed(1, 6)
                .mapToObj(i -> new Series(i, Source.MEASURED))
                .toList();
        RandomField sky = Covariance.PRIOR.daily().sky();
        int[] used = {0, 2, 3, 5};
        double[][] among = new double[used.length][used.length];
        double[] withSky = new double[used.length];
        for (int i = 0; i < used.length; i++) {
            withSky[i] = separations.covariance(sky, Series.OWN, used[i] + 1);
            for (int j = 0; j < used.length; j++) {
                among[i][j] = separations.covariance(sky, used[i] + 1, used[j] + 1);
            }
        }
        double[] expected =
                MatrixUtils.inverse(MatrixUtils.createRealMatrix(among)).operate(withSky);

        assertThat(new Cokriging(Covariance.PRIOR.daily(), separations, series)
                        .solve(used)
                        .weights())
                .containsExactly(expected, within(1e-10));
    }
}
