package org.gham.solar.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateRangeTest {

    @ParameterizedTest
    @CsvSource({
        "2021, 2021-01-01..2021-12-31",
        "2021..2022, 2021-01-01..2022-12-31",
        "2020-02, 2020-02-01..2020-02-29",
        "2020-06-01..2021-05-31, 2020-06-01..2021-05-31"
    })
    void readsYearsMonthsAndDates(String text, String days) {
        assertThat(DateRange.parse(text)).hasToString(days);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "last year", "2022..2021", "2021-02-30", "2021.."})
    void refusesWhatIsNoPeriod(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DateRange.parse(text))
                .withMessageContaining("period");
    }
}
