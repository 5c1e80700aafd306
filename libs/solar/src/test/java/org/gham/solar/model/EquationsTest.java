package org.gham.solar.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gham.solar.Records.day;
import static org.gham.solar.Records.temperatures;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gham.solar.Records;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;
import org.gham.solar.weather.Weather;
import org.junit.jupiter.api.Test;

class EquationsTest {

    @Test
    void campbellDonatelliMatchesCropSyst() {
        Weather weather = temperatures("2021-04-01", day(25, 15), day(25, 15));

        assertThat(new CampbellDonatelli(0.75, 0.3, 15).transmissivity(weather, 0))
                .isCloseTo(0.644391, within(1e-6));
    }

    @Test
    void m1MatchesFao56Example10() {
        Observation may15 = new Observation(LocalDate.ofYearDay(2021, 135), Values.NONE.with(Quantity.SUNSHINE, 7.1));
        Weather rio = Weather.of(new Place(-22.9, -43.2, 0), List.of(may15));

        assertThat(Regression.M1.with(Map.of("a", 0.25, "b", 0.5)).radiation(rio, 0))
                .isCloseTo(14.5, within(0.1));
        assertThat(Models.REGRESSIONS).filteredOn(kind -> kind.applies(rio, 0)).containsExactly(Regression.M1);
    }

    @Test
    void dcbbWithItsSwitchesIsBcOrDb() {
        Weather weather = Records.weather(Records.simulated("2021-03"));
        Seasonality seasonality = new Seasonality(0.1, 1.2);
        for (int day = 0; day < weather.size(); day++) {
            assertThat(new Dcbb(0.7, 0.2, Seasonality.OFF, null, false).radiation(weather, day))
                    .isCloseTo(new BristowCampbell(0.7, 0.2, 2).radiation(weather, day), within(1e-9));
            assertThat(new Dcbb(0.7, 0.2, seasonality, null, true).radiation(weather, day))
                    .isCloseTo(new DonatelliBellocchi(0.7, 0.2, seasonality).radiation(weather, day), within(1e-9));
        }
    }

    @Test
    void seasonalityFollowsItsEquation() {
        // c3 = 0.5, so f(c2) = 1.0075; on day 60, sin 90° + cos 60.45°.
        assertThat(new Seasonality(0.1, 1.5).at(60)).isCloseTo(0.1 * (1 + 0.493183), within(1e-6));
    }

    @Test
    void typedCoefficientsAreChecked() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Models.check(Map.of("CD", Map.of("tau", 0.7, "b", 0.3))))
                .withMessage("CD needs the coefficient 'tnc'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Models.check(Map.of("BC", Map.of("tau", 7.0, "b", 0.3, "c", 2.0))))
                .withMessageContaining("tau must be from 0.6");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Models.check(Map.of("M10", Map.of())))
                .withMessageContaining("no model 'M10'");
    }
}
