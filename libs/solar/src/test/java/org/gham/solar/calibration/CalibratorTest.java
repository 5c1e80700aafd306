package org.gham.solar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.solar.Records.TRUST_ALL;
import static org.gham.solar.Records.simulated;
import static org.gham.solar.Records.weather;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gham.solar.Records;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.model.Blend;
import org.gham.solar.model.Mode;
import org.gham.solar.model.Models;
import org.gham.solar.model.Sample;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Values;
import org.gham.solar.weather.Weather;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibratorTest {

    private static final Calibrator CALIBRATOR = new Calibrator();
    private static final List<Reading> READINGS = simulated("2017..2022");
    private static final Calibration BASE = BaseCalibration.of(CALIBRATOR, weather(READINGS), TRUST_ALL, null);
    private static final DateRange LATER = DateRange.parse("2019..2022");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theIntervalHoldsNineUnseenDaysInTenEvenAfterTheSunshineRecorderFails(boolean sunshine) {
        Weather later = weather(sunshine ? READINGS : Simulation.without(READINGS, Quantity.SUNSHINE));

        List<Estimate> days = new Estimator(CALIBRATOR, later, TRUST_ALL).estimates(List.of(BASE), LATER);

        long held = days.stream()
                .filter(day -> day.measured() >= day.low() && day.measured() <= day.high())
                .count();
        assertThat((double) held / days.size()).isBetween(0.87, 0.93);
    }

    @Test
    void theSkillIsWorseThanTheFitOnItsOwnDays() {
        CalibratedModel blend = BASE.model(Blend.NAME).orElseThrow();
        Sample trained = Sample.measured(weather(READINGS)).within(blend.trained());

        assertThat(blend.skill().rmse())
                .isGreaterThan(
                        1.02 * Residuals.of(trained, CALIBRATOR.model(blend)).rmse());
    }

    @Test
    void borrowedAndPooledIntervalsAreWiderThanAStationsOwn() {
        for (CalibratedModel own : BASE.models()) {
            for (Part part : Part.values()) {
                double width = width(own.skill(part));
                assertThat(width(CALIBRATOR.borrowed(own).skill(part))).isGreaterThan(1.09 * width);
                assertThat(width(CALIBRATOR.pooled(Models.named(own.model())).skill(part)))
                        .isGreaterThan(width);
            }
        }
    }

    @Test
    void borrowingCostsNoModelLessThanItCostsBlend() {
        double ofBlend = Pool.builtIn().entry("BLEND").widening();

        assertThat(Pool.builtIn().entry("BC").widening()).isLessThan(ofBlend);
        assertThat(BASE.models())
                .allSatisfy(own -> assertThat(CALIBRATOR.borrowed(own).skill().rmse())
                        .isGreaterThan(0.999 * ofBlend * own.skill().rmse()));
    }

    @Test
    void pooledCoefficientsComeWithAWarningInTheHighMountains() {
        List<Observation> days =
                List.of(new Observation(READINGS.get(0).date(), READINGS.get(0).values()));

        for (double elevation : new double[] {1200, 3800}) {
            Weather site = Weather.of(new Place(28, 87, elevation), days);
            List<String> notes = BaseCalibration.of(CALIBRATOR, site, Records.TRUST_ALL, null)
                    .notes();

            assertThat(notes.stream().anyMatch(note -> note.contains("above 2000 m")))
                    .isEqualTo(elevation > 2000);
        }
    }

    @Test
    void aDonorWithoutSunshineLeavesTheSunnyPartPooled() {
        Sample sunless = Sample.measured(weather(Simulation.without(READINGS.subList(0, 365), Quantity.SUNSHINE)));

        CalibratedModel borrowed = CALIBRATOR.borrowed(CALIBRATOR.fit(Models.BLEND, sunless));

        assertThat(borrowed.skill(Part.SUNNY))
                .isEqualTo(CALIBRATOR.pooled(Models.BLEND).skill(Part.SUNNY));
    }

    @Test
    void aDonorsBlendFromAnotherPoolFallsBackAndSaysSo() {
        CalibratedModel own = BASE.model(Blend.NAME).orElseThrow();
        Map<String, Double> foreign = new HashMap<>(own.coefficients());
        foreign.merge("network", 1.0, Double::sum);

        CalibratedModel borrowed = CALIBRATOR.borrowed(
                new CalibratedModel(Blend.NAME, Origin.FITTED, foreign, null, 730, own.skill(), List.of()));

        assertThat(borrowed.origin()).isEqualTo(Origin.POOLED);
        assertThat(borrowed.notes()).containsExactly("the donor's coefficients belong to another pool");
    }

    @Test
    void oneSeasonIsFlaggedAndItsIntervalWidened() {
        Sample winter = Sample.measured(weather(READINGS)).within(DateRange.parse("2017-01..2017-03"));

        CalibratedModel db = CALIBRATOR.fit(Models.named("DB"), winter);

        assertThat(db.coefficients()).containsEntry("c1", 0.0);
        assertThat(db.notes())
                .anyMatch(note -> note.contains("only one season"))
                .anyMatch(note -> note.contains("widened"));
        assertThat(width(db.skill()))
                .isGreaterThan(
                        1.2 * width(Residuals.of(winter, CALIBRATOR.model(db)).skill()));
    }

    @Test
    void theMemoSeesEveryDayThatAFitReads() {
        DateRange year = DateRange.ofYear(2018);
        DateRange earliest = DateRange.of(year.from().minusDays(Models.LOOK_BACK));
        Sample first = Sample.measured(weather(READINGS)).within(year);
        Sample changed = Sample.measured(weather(Simulation.altered(READINGS, earliest, Quantity.RAIN, rain -> 400)))
                .within(year);

        assertThat(CALIBRATOR.fit(Models.BLEND, first)).isNotEqualTo(CALIBRATOR.fit(Models.BLEND, changed));
    }

    static Stream<Named<UnaryOperator<Values>>> faults() {
        Random random = new Random(3);
        return Stream.of(
                fault(
                        "constant temperatures",
                        day -> day.with(Quantity.TMAX, 20).with(Quantity.TMIN, 10)),
                fault("no range", day -> day.with(Quantity.TMAX, 10).with(Quantity.TMIN, 10)),
                fault("no sunshine", day -> day.with(Quantity.SUNSHINE, 0)),
                fault("a glimmer of sunshine", day -> day.with(Quantity.SUNSHINE, random.nextInt(50) == 0 ? 0.1 : 0)),
                fault("a stuck hygrometer", day -> day.with(Quantity.RH_MEAN, 99 + 0.1 * random.nextInt(2))),
                fault("no radiation", day -> day.with(Quantity.GSR, 0)),
                fault("constant radiation", day -> day.with(Quantity.GSR, 20)),
                fault("random radiation", day -> day.with(Quantity.GSR, 22 * random.nextDouble())),
                fault(
                        "Antarctic cold",
                        day -> day.with(Quantity.TMAX, -80 + random.nextInt(9)).with(Quantity.TMIN, -89)),
                fault("all constant", day -> Values.of(quantity -> 10.0)));
    }

    private static Named<UnaryOperator<Values>> fault(String name, UnaryOperator<Values> fault) {
        return Named.of(name, fault);
    }

    /** Past the quality rules, which would withhold some of these. */
    @ParameterizedTest
    @MethodSource("faults")
    void degenerateDaysGiveBoundedCoefficientsAndPhysicalEstimates(UnaryOperator<Values> fault) {
        Weather faulty = Weather.of(
                Records.PLACE,
                READINGS.subList(0, 365).stream()
                        .map(day -> new Observation(day.date(), fault.apply(day.values())))
                        .toList());
        for (Mode mode : Mode.values()) {
            for (String period : List.of("2017", "2017-06")) {
                Calibrator calibrator = new Calibrator(mode, Pool.builtIn());
                Trust pinned = new Trust(Settings.NONE.withCalibrationPeriod(DateRange.parse(period)), List.of());
                Calibration link = BaseCalibration.of(calibrator, faulty, pinned, null);

                assertThat(link.models()).allSatisfy(model -> {
                    assertThat(model.origin()).isEqualTo(Origin.FITTED);
                    assertThat(model.skill().rmse()).isBetween(0.0, 40.0);
                });
                // Reading the coefficients back checks their bounds.
                assertThat(new Estimator(calibrator, weather(READINGS.subList(0, 365)), pinned)
                                .estimates(List.of(link), DateRange.ALL))
                        .allMatch(day -> 0 <= day.low() && day.low() <= day.gsr() && day.gsr() <= day.high())
                        .allMatch(day -> day.high() <= day.extraterrestrial())
                        .allMatch(day -> day.models().values().stream()
                                .allMatch(value -> value >= 0 && value <= day.extraterrestrial()));
            }
        }
    }

    private static double width(Skill skill) {
        return skill.above() - skill.below();
    }
}
