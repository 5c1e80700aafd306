package org.gham.solar.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gham.solar.Records;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Weather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FittingTest {

    private static final List<Reading> READINGS = Records.simulated("2020..2021");
    private static final Weather WEATHER = Records.weather(READINGS);

    static Stream<Arguments> knownModels() {
        return Stream.of(
                Arguments.of("BC", Map.of("tau", 0.74, "b", 0.4, "c", 1.6)),
                Arguments.of("CD", Map.of("tau", 0.68, "b", 0.45, "tnc", 35.0)),
                Arguments.of("DB", Map.of("tau", 0.7, "b", 0.2, "c1", -0.08, "c2", 1.23)),
                Arguments.of("DCBB", Map.of("tau", 0.7, "b", 0.13, "c1", 0.06, "c2", 0.71, "weekly", 0.0, "tnc", 40.0)),
                Arguments.of("M9", Map.of("a", 0.003, "b", 0.523, "c", 0.118, "d", 0.0023)));
    }

    @ParameterizedTest
    @MethodSource("knownModels")
    void recoversTheCoefficientsThatMadeTheData(String name, Map<String, Double> truth) {
        ModelKind kind = Models.named(name);

        Model fitted =
                kind.fit(Sample.measured(madeBy(kind.with(truth))), Mode.FIT).model();

        assertThat(fitted.coefficients()).containsOnlyKeys(truth.keySet());
        truth.forEach((coefficient, value) -> assertThat(fitted.coefficients().get(coefficient))
                .as(coefficient)
                .isCloseTo(value, within(1e-4 + 0.01 * Math.abs(value))));
    }

    @Test
    void dcbbLeavesOffTheSwitchesThatDoNothing() {
        Weather noisy = madeBy(new BristowCampbell(0.72, 0.2, 2), 0.5);

        assertThat(RadEst.DCBB.fit(Sample.measured(noisy), Mode.FIT).model().coefficients())
                .doesNotContainKey("tnc")
                .containsEntry("c1", 0.0)
                .containsEntry("weekly", 0.0);
    }

    @ParameterizedTest
    @EnumSource(RadEst.class)
    void fitModeHoldsCrmWithinHalfAPercent(RadEst kind) {
        Sample sample = Sample.measured(WEATHER);
        Model model = kind.fit(sample, Mode.FIT).model();
        double estimated = 0;
        double measured = 0;
        for (int i = 0; i < sample.size(); i++) {
            estimated += model.radiation(WEATHER, sample.day(i));
            measured += sample.measured(i);
        }
        assertThat(estimated / measured).isCloseTo(1, within(0.005));
    }

    @Test
    void aCoefficientOnItsBoundIsReported() {
        Fit fit = RadEst.CD.fit(Sample.measured(madeBy(new CampbellDonatelli(0.7, 0.6, -60))), Mode.FIT);

        assertThat(fit.notes()).contains("tnc is on its bound, 500.0");
    }

    @ParameterizedTest
    @EnumSource(RadEst.class)
    void aFitThatDoesNotConvergeSaysSoAndStaysWithinItsBounds(RadEst kind) {
        Sample sample = Sample.measured(WEATHER);

        Fit cutShort = kind.fit(sample, Mode.FIT, 1);

        assertThat(cutShort.notes()).anyMatch(note -> note.contains("did not converge"));
        assertThat(kind.with(cutShort.model().coefficients())).isEqualTo(cutShort.model());
        assertThat(kind.fit(sample, Mode.FIT).notes()).noneMatch(note -> note.contains("did not converge"));
    }

    @Test
    void aConstantTermIsLeftOutAndNamed() {
        Weather stuck = Records.weather(Simulation.altered(READINGS, DateRange.ALL, Quantity.RH_MEAN, rh -> 80));

        Fit fit = Regression.M3.fit(Sample.measured(stuck), Mode.FIT);

        Map<String, Double> m1 =
                Regression.M1.fit(Sample.measured(stuck), Mode.FIT).model().coefficients();
        assertThat(fit.model().coefficients()).containsAllEntriesOf(m1).containsEntry("c", 0.0);
        assertThat(fit.notes()).singleElement().asString().startsWith("RH is left out");
    }

    private static Weather madeBy(Model truth) {
        return madeBy(truth, 0);
    }

    private static Weather madeBy(Model truth, double zigzag) {
        List<Observation> days = new ArrayList<>();
        for (Reading reading : READINGS) {
            double gsr = truth.radiation(WEATHER, days.size()) + (days.size() % 2 == 0 ? zigzag : -zigzag);
            days.add(new Observation(reading.date(), reading.values().with(Quantity.GSR, gsr)));
        }
        return Weather.of(Records.PLACE, days);
    }
}
