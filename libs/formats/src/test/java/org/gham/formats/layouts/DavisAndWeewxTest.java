package org.gham.formats.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.formats.SampleFiles.sample;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gham.formats.TestFiles;
import org.gham.formats.hints.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DavisAndWeewxTest {

    private static final String WEEWX_MONTH = """
                               MONTHLY CLIMATOLOGICAL SUMMARY for Mar 2020

            NAME: Hill, Nepal
            ELEV: 4265 feet    LAT: 27-39.00 N    LONG: 085-19.20 E

                               TEMPERATURE (F), RAIN (in), WIND SPEED (mph)

                                                     HEAT   COOL         AVG
                  MEAN                               DEG    DEG          WIND                   DOM
            DAY   TEMP   HIGH   TIME    LOW   TIME   DAYS   DAYS   RAIN  SPEED   HIGH   TIME    DIR
            ---------------------------------------------------------------------------------------
             01   59.0   68.0  13:00   50.0  05:00    6.0    0.0   0.10    5.0   19.0  15:00    240
             02
             03    N/A    N/A    N/A    N/A    N/A    N/A    N/A   0.20    N/A    N/A    N/A    N/A
             04   59.0   77.0  13:00   41.0  05:00                 0.00    0.0
            ---------------------------------------------------------------------------------------
                  59.0   77.0     04   41.0     04   12.0    0.0   0.30    2.5   19.0     01    240
            """;

    @Test
    void weatherLinksNamesTakeTwoLines() {
        assertThat(sample("davis.txt").days())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("2021-04-15 tmax=25.2 tmin=14.7 rain=13.2 gsr=14.3 ")
                .endsWith("wind=0.44");
    }

    @ParameterizedTest
    @CsvSource({"5.0 3.0 7.0, 2.24", "8.0 4.8, 1.78", "2.2 1.3, 1.75", "4.3 7.0, 2.91"})
    void weatherLinksUnitsFollowFromItsNumbers(String speeds, String wind) {
        TestFiles files = TestFiles.of(tabbed(speeds));
        assertThat(files.days()).containsExactly("2021-04-14 tmax=5 tmin=0 rain=3.05 wind=" + wind);
        assertThat(files.problems()).contains("by its numbers they are °F and in");
    }

    @Test
    void aWindWhoseUnitIsNotPlainNeedsAHint() {
        TestFiles files = TestFiles.of(tabbed("1.2 2.5"));
        assertThat(files.days()).containsExactly("2021-04-14 tmax=5 tmin=0 rain=3.05");
        assertThat(files.problems()).contains("--column 'wind=Wind Speed:km/h'");
        assertThat(TestFiles.of(tabbed("1.2 2.5")).column("wind=Wind Speed:m/s").days())
                .containsExactly("2021-04-14 tmax=5 tmin=0 rain=3.05 wind=1.85");
    }

    /** A cold day in °F, as the program exports it in the United States. The speeds take turns. */
    private static String tabbed(String speeds) {
        String[] turns = speeds.split(" ", -1);
        return "\t\tTemp\tHi\tLow\tOut\tWind\t\t\tIn \tWind\nDate\tTime\tOut\tTemp\tTemp\tHum\tSpeed\tBar  \tRain\tTemp\tTx \n"
                + IntStream.rangeClosed(1, 24)
                        .mapToObj(hour -> "4/%d/21\t%d:00 %s\t35.0\t41.0\t32.0\t---\t%s\t29.92\t0.0%d\t68.0\t1\n"
                                .formatted(
                                        14 + hour / 24,
                                        (hour - 1) % 12 + 1,
                                        hour % 24 < 12 ? "a" : "p",
                                        turns[hour % turns.length],
                                        hour % 2))
                        .collect(Collectors.joining());
    }

    @Test
    void weatherlinkComJoinsNameAndUnitWithADash() {
        assertThat(sample("weatherlink.csv").days())
                .containsExactly(
                        "2021-04-14 tmax=23.89 tmin=10 rain=3.05 gsr=14.4 rh_max=60 rh_min=60 rh_mean=60 wind=2.24");
    }

    @Test
    void weewxsArchiveNamesItsUnitsByANumber() {
        assertThat(sample("weewx.csv").days()).singleElement().asString().contains("rain=3.05 gsr=14.4", "wind=2.24");
        assertThat(sample("weewx.csv", text -> text.replace(",1,60,", ",16,60,"))
                        .days())
                .singleElement()
                .asString()
                .contains("rain=1.2 ", "wind=1.39");
        assertThat(sample("weewx.csv", text -> text.replace(",1,60,70.1,60,", ",17,60,21,15,"))
                        .problems())
                .contains("line 11: usUnits is '17', but 1 in the first row");
    }

    @Test
    void aMonthlySummaryHasItsUnitsInTheTitle() {
        TestFiles davis = sample("NOAAMO.TXT", text -> text.replace(" 13:00", "1:00 pm"));
        assertThat(davis.days()).hasSize(12).startsWith("2020-03-01 tmax=24 tmin=13.8 rain=0 wind=0.86");
        assertThat(davis.problems()).isEmpty();
        TestFiles weewx = TestFiles.of(WEEWX_MONTH + WEEWX_MONTH.replace("Mar", "April"));
        assertThat(weewx.days())
                .hasSize(6)
                .startsWith(
                        "2020-03-01 tmax=20 tmin=10 rain=2.54 wind=2.24",
                        "2020-03-03 rain=5.08",
                        "2020-03-04 tmax=25 tmin=5 rain=0 wind=0",
                        "2020-04-01 tmax=20 tmin=10 rain=2.54 wind=2.24");
        assertThat(weewx.problems()).isEmpty();
    }

    @Test
    void aMonthlySummaryIsRefusedIfItsMonthOrUnitsAreNotPlain() {
        assertThat(TestFiles.of(WEEWX_MONTH + WEEWX_MONTH.replace("(F)", "(C)")).refusal())
                .contains("the units differ");
        String german = WEEWX_MONTH.replace("Mar", "Mär");
        assertThat(TestFiles.of(german).refusal()).contains("'Mär 2020' is no month and year");
        assertThat(TestFiles.of("NOAA-2020-03.txt", german).days()).contains("2020-03-03 rain=5.08");
    }

    @Test
    void theDayOnWhichASummaryWasMadeIsNotWhole() {
        TestFiles running = sample("NOAAMO.TXT", text -> text.replaceFirst("(?m)^12 .*\\R", "$013\n14\n"));
        assertThat(running.days()).hasSize(11).last().asString().startsWith("2020-03-11");
        assertThat(running.problems()).contains("line 23: only blank days follow");
        TestFiles april =
                sample("NOAAMO.TXT", text -> text.replace("MAR.", "APR.").replaceFirst("(?m)^12( .*\\R)", "30$131\n"));
        assertThat(april.days()).hasSize(12).last().asString().startsWith("2020-04-30");
    }

    @Test
    void weewxsMonthsAreOneStation() {
        assertThat(TestFiles.of("NOAA-2020-03.txt", WEEWX_MONTH)
                        .and("NOAA-2020-04.txt", WEEWX_MONTH.replace("Mar", "Apr"))
                        .with(options -> ReadOptions.asOf(options.today()))
                        .stationDays())
                .hasSize(6)
                .allMatch(day -> day.startsWith("NOAA 2020-"));
    }
}
