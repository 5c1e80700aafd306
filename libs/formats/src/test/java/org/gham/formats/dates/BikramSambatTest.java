package org.gham.formats.dates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class BikramSambatTest {

    @Test
    void agreesWithTheNpmPackageOnEveryDayFrom1950To2034() throws IOException {
        List<String> years;
        try (InputStream in = getClass().getResourceAsStream("bikram-sambat.txt")) {
            years = new String(in.readAllBytes(), UTF_8).lines().skip(1).toList();
        }
        LocalDate expected = LocalDate.of(1949, 4, 13);
        for (String line : years) {
            String[] words = line.split(" ", -1);
            int year = Integer.parseInt(words[0]);
            assertThat(expected).isEqualTo(words[1]);
            for (int month = 1; month <= 12; month++) {
                int length = Integer.parseInt(words[month + 1]);
                for (int day = 1; day <= length; day++) {
                    assertThat(BikramSambat.toGregorian(year, month, day)).contains(expected);
                    expected = expected.plusDays(1);
                }
                assertThat(BikramSambat.toGregorian(year, month, length + 1)).isEmpty();
            }
        }
        assertThat(expected.getYear()).isEqualTo(2034);
    }

    @Test
    void givesNothingOutsideItsTable() {
        assertThat(BikramSambat.toGregorian(BikramSambat.FIRST_YEAR - 1, 12, 1)).isEmpty();
        assertThat(BikramSambat.toGregorian(BikramSambat.LAST_YEAR + 1, 1, 1)).isEmpty();
    }
}
