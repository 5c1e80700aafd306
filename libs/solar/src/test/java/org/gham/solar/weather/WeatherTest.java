package org.gham.solar.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.solar.Records.day;
import static org.gham.solar.Records.temperatures;

import org.junit.jupiter.api.Test;

class WeatherTest {

    @Test
    void theRangeUsesTomorrowsTminButNeverStepsOverAGap() {
        Weather weather = temperatures("2021-03-01", day(20, 10), day(22, 14), day(), day(30, 0));

        assertThat(weather.range(0)).isEqualTo(8);
        assertThat(weather.range(1)).isEqualTo(8);
        assertThat(weather.hasTemperatures(2)).isFalse();
        assertThat(weather.range(3)).isEqualTo(30);
    }

    @Test
    void theRangeIsNeverNegative() {
        assertThat(temperatures("2021-03-01", day(5, 4), day(20, 12)).range(0)).isZero();
    }

    @Test
    void meansCoverTheDaysPresentInTheCalendarWeekAndMonth() {
        Weather weather = temperatures("2021-01-30", day(4, 0), day(6, 0), day(11, 0), day(), day(), day(), day(21, 0));

        assertThat(weather.monthlyRange(0)).isEqualTo(5);
        assertThat(weather.monthlyRange(2)).isEqualTo(16);
        assertThat(weather.weeklyRange(2)).isEqualTo(7);
        assertThat(weather.weeklyRange(6)).isEqualTo(21);
    }
}
