package org.gham.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.solar.weather.Quantity.GSR;
import static org.gham.solar.weather.Quantity.SATELLITE;
import static org.gham.solar.weather.Quantity.SUNSHINE;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.gham.schemas.Service;
import org.gham.solar.batch.Results;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Sharing;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever the history of a simulated network, the services end with what the batch computation gives for it. The first two
 * stations have a pyranometer, the third has sunshine hours, and the fourth a satellite.
 */
class NetworkSameResultsTest {

    private static final int STATIONS = 4;
    private static final DateRange MONTHS = DateRange.parse("2010-09..2011-04");

    private Pipeline pipeline;
    private Operator[] operators;
    private Random random;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        pipeline = new Pipeline(folder);
        operators = IntStream.range(0, STATIONS)
                .mapToObj(n -> new Operator(pipeline, "s" + n))
                .toArray(Operator[]::new);
    }

    @AfterEach
    void stop() {
        pipeline.close();
    }

    @ParameterizedTest
    @MethodSource("org.gham.pipeline.SameResultsTest#seeds")
    void shuffledCorrectedMovedAndRemoved(long seed) {
        random = new Random(new Random(seed).nextLong());
        List<Runnable> steps = new ArrayList<>();
        for (int n = 0; n < STATIONS; n++) {
            Operator operator = operators[n];
            Place place = place(n);
            List<Reading> days = new ArrayList<>(readings(n, MONTHS));
            Collections.shuffle(days, random);
            int cut = random.nextInt(days.size());
            steps.add(() -> operator.register(place, Settings.NONE));
            steps.add(() -> operator.upload(days.subList(0, cut)));
            steps.add(() -> operator.upload(days.subList(cut, days.size())));
        }
        Collections.shuffle(steps, random);
        steps.forEach(step -> pipeline.amidWork(step, random));
        assertThat(settled().get("s3").estimates()).allMatch(day -> day.model().equals(Estimate.FUSED));

        List<Integer> kinds = new ArrayList<>(IntStream.range(0, 8).boxed().toList());
        Collections.shuffle(kinds, random);
        for (int kind : kinds) {
            pipeline.amidWork(change(kind, random.nextInt(STATIONS)), random);
            if (random.nextInt(3) == 0) {
                settled();
            }
        }
        settled();
    }

    @Test
    void aNewDayAtAPyranometerRewritesOnlyRecentDays() {
        random = new Random(1);
        DateRange years = DateRange.parse("2010..2012");
        LocalDate today = LocalDate.of(2013, 1, 1);
        DateRange longer = years.span(DateRange.of(today));
        for (int n : List.of(0, 3)) {
            operators[n].register(place(n), Settings.NONE);
            operators[n].upload(readings(n, n == 0 ? years : longer));
        }
        settled();
        SortedMap<String, byte[]> before = pipeline.held(ESTIMATES, "s3");
        long written = pipeline.records(ESTIMATES);

        operators[0].upload(readings(0, longer).subList(years.days(), longer.days()));
        settled();

        assertThat(pipeline.records(ESTIMATES) - written).isBetween(2L, 2 * 35L);
        SortedMap<String, byte[]> after = pipeline.held(ESTIMATES, "s3");
        assertThat(after.keySet().stream().filter(key -> !Arrays.equals(before.get(key), after.get(key))))
                .contains("s3/" + today)
                .allMatch(key -> key.compareTo("s3/2012-12") > 0);
    }

    /** Neighbours are chosen year by year, and the weights that were learned must still be those of the batch. */
    @Test
    void aNeighbourThatStartsAfterTheLearningPeriodChangesOnlyItsOwnDays() {
        random = new Random(2);
        DateRange years = DateRange.parse("2010..2013-02");
        for (int n : List.of(0, 3)) {
            operators[n].register(place(n), Settings.NONE);
            operators[n].upload(readings(n, years));
        }
        settled();
        SortedMap<String, byte[]> before = pipeline.held(ESTIMATES, "s3");

        operators[2].register(place(2), Settings.NONE);
        operators[2].upload(readings(2, DateRange.parse("2013-01..2013-02")));
        settled();

        SortedMap<String, byte[]> after = pipeline.held(ESTIMATES, "s3");
        assertThat(after.keySet().stream().filter(key -> !Arrays.equals(before.get(key), after.get(key))))
                .hasSize(31 + 28)
                .allMatch(key -> key.startsWith("s3/2013"));
    }

    private Runnable change(int kind, int n) {
        Operator operator = operators[n];
        DateRange period = DateRange.of(MONTHS.from().plusDays(random.nextInt(MONTHS.days())))
                .widened(0, random.nextInt(70));
        List<Reading> part = readings(n, MONTHS).stream()
                .filter(day -> period.contains(day.date()))
                .toList();
        Sharing sharing = Sharing.values()[random.nextInt(Sharing.values().length)];
        Place elsewhere = new Place(place(n).latitude() + random.nextInt(6), place(n).longitude() - 1, 2400);
        return switch (kind) {
            case 0 -> () -> operator.upload(Simulation.altered(part, period, GSR, gsr -> 0.7 * gsr));
            case 1 -> () -> operator.retract(period, Quantity.ALL);
            case 2 -> () -> operator.retract(new DateRange(period.from(), MONTHS.to()), List.of(GSR, Quantity.TMAX));
            case 3 -> () -> operator.register(elsewhere, Settings.NONE);
            case 4 -> operator::unregister;
            case 5 ->
                () -> operator.register(
                        place(n), Settings.NONE.withSharing(sharing).withExcluded(List.of(period)));
            case 6 ->
                () -> operator.register(
                        place(n), n == 0 ? Settings.NONE.withSimulated(true) : Settings.NONE.withDonor("s0"));
            default ->
                () -> {
                    operator.retract(period, List.of(GSR));
                    pipeline.turn(random);
                    pipeline.loseUnread(Service.MODEL);
                    pipeline.upgrade(Service.MODEL);
                };
        };
    }

    private Map<String, Results> settled() {
        pipeline.settle(random);
        return Operator.assertMatchBatch(operators);
    }

    private static Place place(int n) {
        return new Place(27 + 0.3 * (n % 2), 86.9 + 0.3 * n, 900 + 200 * n);
    }

    private static List<Reading> readings(int n, DateRange period) {
        Climate climate = new Climate(place(n), Climate.DHANKUTA.radiation(), Climate.DHANKUTA.yearlyRain());
        List<Reading> days = Simulation.withSatellite(
                Simulation.network(List.of(climate), period, 7).get(0), n);
        return switch (n) {
            case 0, 1 -> Simulation.without(days, SUNSHINE, SATELLITE);
            case 2 -> Simulation.without(days, GSR, SATELLITE);
            default -> Simulation.without(days, GSR, SUNSHINE);
        };
    }
}
