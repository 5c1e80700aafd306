package org.gham.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.SUMMARIES;
import static org.gham.solar.weather.Quantity.GSR;
import static org.gham.solar.weather.Quantity.TMAX;
import static org.gham.solar.weather.Quantity.TMIN;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.gham.schemas.Service;
import org.gham.solar.batch.Results;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Reason;
import org.gham.solar.drift.Alert;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever the history, the services come to rest on what the batch computation gives for the final settings and
 * readings. A seed fixes the simulated weather, the history, and who lags behind whom; {@code -Dgham.seeds=50} tries more.
 */
@Tag("slow")
class SameResultsTest {

    private static final DateRange YEARS = DateRange.parse("2010..2012");
    private static final Place PLACE = Climate.DHANKUTA.place();
    private static final List<List<Quantity>> COLUMNS =
            List.of(List.of(GSR), List.of(TMAX), List.of(TMIN), List.of(Quantity.RAIN, Quantity.SUNSHINE));

    private Pipeline pipeline;
    private Operator operator;
    private Random random;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("gham.seeds", 2));
    }

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        pipeline = new Pipeline(folder);
        operator = new Operator(pipeline, "1307");
    }

    @AfterEach
    void stop() {
        pipeline.close();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inAnyOrderAnyBatchesAndColumnByColumn(long seed) {
        List<Reading> record = faulty(sound(seed));
        List<Runnable> steps = new ArrayList<>(List.of(() -> operator.register(PLACE, Settings.NONE)));
        for (List<Quantity> columns : COLUMNS) {
            List<Reading> days = new ArrayList<>(only(record, columns));
            if (random.nextBoolean()) {
                Collections.shuffle(days, random);
            }
            int cut = random.nextInt(days.size());
            steps.add(() -> operator.upload(days.subList(0, cut)));
            steps.add(() -> operator.upload(days.subList(cut, days.size())));
        }
        Collections.shuffle(steps, random);

        steps.forEach(this::amidWork);

        assertThat(settled().alerts()).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterAnyCorrectionsRetractionsAndSettings(long seed) {
        List<Reading> sound = sound(seed);
        operator.register(PLACE, Settings.NONE);
        operator.upload(faulty(sound));
        settled();
        for (int round = 0; round < 2; round++) {
            for (int step = 0; step < 3; step++) {
                amidWork(anyChange(sound));
            }
            settled();
        }
    }

    @Test
    void dayByDayThroughADriftAndItsRefit() {
        List<Reading> warm = warmed(sound(1), DateRange.parse("2012"));
        int first = DateRange.parse("2010..2012-02-20").days();
        operator.register(PLACE, Settings.NONE);
        operator.upload(warm.subList(0, first));
        assertThat(settled().requests()).isEmpty();

        for (Reading day : warm.subList(first, first + 75)) {
            operator.upload(List.of(day));
            pipeline.settle(random);
        }

        assertThat(settled().chain()).extracting(Calibration::reason).containsExactly(Reason.BASE, Reason.DRIFT);
        assertThat(pipeline.withdrawals(REFIT_REQUESTS)).isZero();
    }

    @Test
    void whatNoLongerHoldsIsWithdrawn() {
        List<Reading> sound = sound(2);
        DateRange lastYear = DateRange.ofYear(2012);
        operator.register(PLACE, Settings.NONE);
        operator.upload(scaled(warmed(sound, lastYear), DateRange.parse("2012-10..2012"), 0.5));
        assertThat(settled().alerts()).extracting(Alert::kind).containsExactly(Alert.Kind.DRIFT, Alert.Kind.SENSOR);

        operator.upload(within(sound, lastYear));
        operator.retract(DateRange.parse("2012-12"), Quantity.ALL);

        assertThat(settled().alerts()).isEmpty();
        assertThat(List.of(ALERTS, REFIT_REQUESTS, CALIBRATIONS, ESTIMATES, SUMMARIES))
                .allMatch(topic -> pipeline.withdrawals(topic) > 0);

        operator.retract(DateRange.ALL, Quantity.ALL);
        assertThat(settled().estimates()).isEmpty();
    }

    @Test
    void aBorrowerFollowsItsDonorsSensorVerdicts() {
        List<Reading> sound = sound(3);
        Operator borrower = new Operator(pipeline, "1308");
        amidWork(() -> borrower.register(PLACE, Settings.NONE.withDonor(operator.id())));
        amidWork(() -> borrower.upload(Simulation.without(sound.subList(0, 60), GSR)));
        operator.register(PLACE, Settings.NONE);
        operator.upload(scaled(sound, DateRange.parse("2011-02..2011-07"), 0.5));

        pipeline.settle(random);
        Map<String, Results> results = Operator.assertMatchBatch(operator, borrower);

        assertThat(results.get(operator.id()).alerts()).extracting(Alert::kind).containsExactly(Alert.Kind.SENSOR);
        assertThat(results.get(borrower.id()).chain())
                .extracting(Calibration::reason)
                .containsExactly(Reason.DONOR);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anUpgradeRepairsWhatEachServiceHadLost(long seed) {
        List<Reading> sound = sound(seed);
        operator.register(PLACE, Settings.NONE);
        operator.upload(faulty(sound));
        settled();
        List<Service> services = new ArrayList<>(List.of(Service.values()));
        operator.retract(DateRange.ofYear(2010), Quantity.ALL);
        for (Service service : services) {
            amidWork(anyChange(sound));
            pipeline.loseUnread(service);
        }

        Collections.shuffle(services, random);
        services.forEach(service -> amidWork(() -> pipeline.upgrade(service)));
        settled();

        long estimates = pipeline.records(ESTIMATES);
        services.forEach(pipeline::upgrade);
        settled();
        assertThat(pipeline.records(ESTIMATES))
                .as("results that are right are not sent again")
                .isEqualTo(estimates);
    }

    private Runnable anyChange(List<Reading> sound) {
        DateRange period = anyPeriod();
        return switch (random.nextInt(8)) {
            case 0 -> () -> operator.upload(within(sound, period));
            case 1 -> () -> operator.upload(within(warmed(sound, period), period));
            case 2 -> () -> operator.upload(within(scaled(sound, period, 0.6), period));
            case 3 -> () -> operator.retract(period, any(COLUMNS));
            case 4 -> () -> operator.retract(period, Quantity.ALL);
            case 5 ->
                () -> {
                    amidWork(operator::unregister);
                    operator.register(new Place(PLACE.latitude() + 1, PLACE.longitude(), 900), Settings.NONE);
                };
            default ->
                () -> operator.register(
                        PLACE,
                        any(List.of(
                                Settings.NONE.withExcluded(List.of(period)),
                                Settings.NONE.withTrusted(List.of(period)),
                                Settings.NONE.withCalibrationPeriod(period),
                                Settings.NONE.withCoefficients(Map.of("M1", Map.of("a", 0.25, "b", 0.5))))));
        };
    }

    private void amidWork(Runnable step) {
        pipeline.amidWork(step, random);
    }

    private Results settled() {
        pipeline.settle(random);
        return Operator.assertMatchBatch(operator).get(operator.id());
    }

    private List<Reading> sound(long seed) {
        random = new Random(new Random(seed).nextLong());
        List<Quantity> kept = COLUMNS.stream().flatMap(List::stream).toList();
        return only(Simulation.readings(Climate.DHANKUTA, YEARS, seed), kept);
    }

    /** A thermometer that shifts after the base period, and a pyranometer that fails at any time. */
    private List<Reading> faulty(List<Reading> sound) {
        LocalDate shift = LocalDate.of(2012, 1, 1).plusDays(random.nextInt(150));
        LocalDate failure = YEARS.from().plusDays(random.nextInt(YEARS.days() - 90));
        return scaled(
                warmed(sound, new DateRange(shift, YEARS.to())),
                DateRange.of(failure).widened(0, 90),
                0.5);
    }

    /** From one day to a year and a half, short ones the likeliest. */
    private DateRange anyPeriod() {
        LocalDate from = YEARS.from().plusDays(random.nextInt(YEARS.days()));
        return DateRange.of(from).widened(0, random.nextInt(any(List.of(3, 60, 540))));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Reading> warmed(List<Reading> days, DateRange period) {
        return Simulation.altered(days, period, TMAX, tmax -> tmax + 4);
    }

    private static List<Reading> scaled(List<Reading> days, DateRange period, double gain) {
        return Simulation.altered(days, period, GSR, gsr -> gsr * gain);
    }

    private static List<Reading> within(List<Reading> days, DateRange period) {
        return days.stream().filter(day -> period.contains(day.date())).toList();
    }

    private static List<Reading> only(List<Reading> days, List<Quantity> columns) {
        return Simulation.without(
                days,
                Quantity.ALL.stream().filter(any -> !columns.contains(any)).toArray(Quantity[]::new));
    }
}
