package org.gham.solar.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.solar.Records.TRUST_ALL;
import static org.gham.solar.Records.simulated;
import static org.gham.solar.Records.weather;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gham.solar.calibration.BaseCalibration;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

class EstimatorTest {

    private static final Calibrator CALIBRATOR = new Calibrator();
    private static final List<Reading> READINGS = simulated("2021..2022");
    private static final Calibration BASE = BaseCalibration.of(CALIBRATOR, weather(simulated("2021")), TRUST_ALL, null);
    private static final List<Estimate> WHOLE = estimates(READINGS);

    @Test
    void aDaysModelsBehaveAsAnyMapWithoutThoseThatGiveNoValue() {
        Map<String, Double> values = new ModelValues(
                new String[] {"BC", "CD", "M1", "M2", "M3"},
                new double[] {Double.NaN, 12.5, Double.NaN, 0, Double.NaN});
        Map<String, Double> expected = Map.of("CD", 12.5, "M2", 0.0);

        assertThat(values).isEqualTo(expected).hasSameHashCodeAs(expected).doesNotContainKeys("BC", "M9");
        assertThat(expected).isEqualTo(values);
        assertThat(values.keySet()).containsExactly("CD", "M2");
    }

    @Test
    void givesOnlyTheModelsThatADaysInputsAllow() {
        Estimate day =
                estimates(Simulation.without(READINGS, Quantity.SUNSHINE)).get(400);

        assertThat(day.models()).containsKeys("BC", "CD", "DB", "DCBB", "M2").doesNotContainKeys("M1", "M9");
        assertThat(day.gsr()).isEqualTo(day.models().get(day.model()));
    }

    @Test
    void everyValueIsPhysicalAndWithinItsInterval() {
        assertThat(WHOLE).hasSize(730).allSatisfy(day -> {
            assertThat(day.models().values()).allMatch(value -> value >= 0 && value <= day.extraterrestrial());
            assertThat(List.of(0.0, day.low(), day.gsr(), day.high(), day.extraterrestrial()))
                    .isSorted();
            assertThat(day.inSample()).isEqualTo(day.date().getYear() == 2021);
        });
    }

    @Property(seed = "2", tries = 20)
    void aFinalEstimateIsNotChangedByLaterDays(@ForAll @IntRange(min = 60, max = 729) int known) {
        List<Estimate> early = estimates(READINGS.subList(0, known));

        List<Estimate> settled =
                early.stream().filter(day -> !day.provisional()).toList();
        assertThat(settled).hasSizeBetween(known - 32 - Estimator.LOOK_AHEAD, known - 1);
        assertThat(settled).isEqualTo(WHOLE.subList(0, settled.size()));
    }

    @Property(seed = "3", tries = 20)
    void aCorrectionReachesNoFurtherThanDeclared(@ForAll @IntRange(max = 729) int day) {
        DateRange corrected = DateRange.of(READINGS.get(day).date());
        DateRange reach = Estimator.affectedBy(corrected);
        List<Reading> colder = Simulation.altered(READINGS, corrected, Quantity.TMIN, t -> t - 4);

        List<Estimate> revised = estimates(Simulation.altered(colder, corrected, Quantity.RAIN, rain -> rain + 30));

        assertThat(revised.get(day)).isNotEqualTo(WHOLE.get(day));
        assertThat(revised.stream()
                        .filter(estimate -> !reach.contains(estimate.date()))
                        .toList())
                .isEqualTo(WHOLE.stream()
                        .filter(estimate -> !reach.contains(estimate.date()))
                        .toList());
    }

    private static List<Estimate> estimates(List<Reading> readings) {
        return new Estimator(CALIBRATOR, weather(readings), TRUST_ALL).estimates(List.of(BASE), DateRange.ALL);
    }
}
