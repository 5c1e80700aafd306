package org.gham.platform.hop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class DayKeyTest {

    @Test
    void everyDayOfALeapYearIsWrittenAndReadInIsoForm() {
        assertThat(LocalDate.of(2020, 1, 1).datesUntil(LocalDate.of(2021, 1, 1)))
                .allSatisfy(date -> {
                    assertThat(new DayKey("1307", YearMonth.from(date)).of(date.getDayOfMonth()))
                            .asString(UTF_8)
                            .isEqualTo("1307/" + date);
                    assertThat(DayKey.date("1307", ("1307/" + date).getBytes(UTF_8)))
                            .isEqualTo(date);
                });
    }

    @Test
    void nothingElsePassesForADay() {
        for (String end : List.of(
                "", "/", "/2021-02-29", "/2022-13-01", "/2022-8-01", "/2022/08/01", "/2022-08-011", "/२०२२-08-01")) {
            assertThatIllegalArgumentException()
                    .as(end)
                    .isThrownBy(() -> DayKey.date("1307", ("1307" + end).getBytes(UTF_8)))
                    .withMessageContaining("a date");
        }
    }
}
