package org.gham.solar.pooling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gham.solar.Records;
import org.gham.solar.calibration.Pool;
import org.gham.solar.model.Blend;
import org.gham.solar.model.Models;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

class PoolingTest {

    private static final int STEPS = 120;
    private static final Member A = member("a", "2020..2021", gsr -> gsr);
    private static final Member B = member("b", "2020..2021", gsr -> gsr);
    private static final Member C = member("c", "2020..2021", gsr -> gsr);
    private static final Member SHORT = member("short", "2020-01..2020-03", gsr -> gsr);
    private static final Pooling.Result RESULT = Pooling.of(List.of(A, B, C, SHORT), 3, STEPS);

    @Test
    void learnsWhatCarriesOverToAStationLeftOut() {
        assertThat(RESULT.scores()).hasSize(3).allSatisfy(score -> {
            assertThat(score.pooled().ratio()).isLessThan(0.8);
            assertThat(score.plain().ratio()).isLessThan(0.95);
            assertThat(score.pooled().coverage()).isBetween(0.84, 0.96);
        });
    }

    @Test
    void aStationsOwnMeasurementsHaveNoPartInItsPooledEstimates() {
        Member dim = member("c", "2020..2021", gsr -> 0.5 * gsr);
        double meanMeasured = IntStream.range(0, C.testDays(Models.BLEND).size())
                .mapToDouble(C.testDays(Models.BLEND)::measured)
                .average()
                .orElseThrow();

        Score dimmed = Pooling.of(List.of(A, B, dim), 3, STEPS).scores().get(2);

        assertThat(dimmed.pooled().bias() - RESULT.scores().get(2).pooled().bias())
                .isCloseTo(0.5 * meanMeasured, within(0.002));
    }

    @Test
    void theSameStationsInAnotherOrderGiveTheSameFile() {
        assertThat(Pooling.of(List.of(C, A, B), 3, STEPS).pool().text())
                .isEqualTo(RESULT.pool().text());
    }

    @Test
    void itsFileGivesBackTheSamePool() {
        Pool read = Pool.parse(RESULT.pool().text());

        assertThat(read.entry(Blend.NAME)).isEqualTo(RESULT.pool().entry(Blend.NAME));
        assertThat(read.entry("DCBB")).isEqualTo(RESULT.pool().entry("DCBB"));
        assertThat(read.text()).isEqualTo(RESULT.pool().text()).hasSizeLessThan(50_000);
    }

    @Test
    void saysWhatItCouldNotFit() {
        assertThat(RESULT.notes())
                .anyMatch(note -> note.startsWith("short is left out"))
                .contains("no station has the inputs of M1, which keeps its built-in coefficients");
        assertThat(RESULT.pool().entry("M1")).isEqualTo(Pool.builtIn().entry("M1"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pooling.of(List.of(A, B, SHORT), 3, STEPS))
                .withMessageContainingAll("needs 3 stations", "there are 2");
    }

    @Test
    void aDamagedFileIsRefusedWithItsFault() {
        String text = RESULT.pool().text();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pool.parse(text.substring(0, text.lastIndexOf(' '))))
                .withMessageContaining("output.above");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pool.parse("\nBC.tau = NaN\n" + text))
                .withMessageContaining("line 2");
    }

    private static Member member(String id, String period, DoubleUnaryOperator sensor) {
        List<Reading> readings = Simulation.readings(Climate.DHANKUTA, DateRange.parse(period), id.hashCode());
        readings = Simulation.altered(
                Simulation.without(readings, Quantity.SUNSHINE), DateRange.ALL, Quantity.GSR, sensor);
        return Member.of(new Station(id, id, Records.PLACE), QualityRules.apply(Records.PLACE, readings));
    }
}
