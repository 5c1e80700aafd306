package org.gham.solar.typical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gham.solar.hours.SiteSamples.KATHMANDU;

import java.time.LocalDate;
import java.time.YearMonth;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.ShortRecordException;
import org.gham.solar.hours.SiteSamples;
import org.junit.jupiter.api.Test;

class TypicalYearTest {

    /** The sample's shares at 1 and 2 are 1/2 and 1, and the long-term ones 1/4 and 1/2. */
    @Test
    void theStatisticIsTheMeanGapBetweenTheDistributions() {
        assertThat(new FinkelsteinSchafer(new double[] {4, 2, 3, 1}).distance(new double[] {2, 1}))
                .isEqualTo((0.25 + 0.5) / 2);
    }

    @Test
    void eachMonthComesFromItsMiddlingYear() {
        HourlyWeather weather = SiteSamples.weather(KATHMANDU, "2014..2020", date -> {
            int rank = (date.getYear() + date.getMonthValue()) % 7;
            return 0.2 + 0.05 * rank + 0.005 * date.getDayOfMonth();
        });

        assertThat(TypicalYear.of(weather).months())
                .hasSize(12)
                .allMatch(month -> (month.getYear() + month.getMonthValue()) % 7 == 3);
    }

    @Test
    void aCompleteMonthIsPreferredAndOtherwiseGapsAreFilled() {
        LocalDate gap = LocalDate.of(2020, 5, 9);
        HourlyWeather two =
                SiteSamples.weather(KATHMANDU, "2020..2021", date -> date.equals(gap) ? null : Double.valueOf(0.5));
        TypicalYear one = TypicalYear.of(two.with(two.days().subList(0, 365)));

        assertThat(TypicalYear.of(two).months()).contains(YearMonth.of(2021, 5));
        assertThat(one.hours()).hasSize(8760);
        assertThat(one.notes())
                .contains(
                        "Some months had only one year to be chosen from and may not be typical.",
                        "Days with measured radiation: 364; estimated: 0; missing and filled: 1.");
    }

    @Test
    void aMissingMonthIsNamed() {
        HourlyWeather weather = SiteSamples.weather(KATHMANDU, "2021-01..2021-11", date -> 0.5);

        assertThatThrownBy(() -> TypicalYear.of(weather))
                .isInstanceOf(ShortRecordException.class)
                .hasMessageEndingWith("the record lacks December");
    }
}
