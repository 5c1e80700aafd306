package org.gham.formats.days;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gham.formats.TestFiles;
import org.junit.jupiter.api.Test;

class FileFaultsTest {

    private static TestFiles april(IntFunction<String> cells) {
        return TestFiles.of(IntStream.range(0, 20)
                .mapToObj(i -> LocalDate.of(2022, 4, 1 + i) + "," + cells.apply(i))
                .collect(Collectors.joining("\n", "date,tmax,tmin,gsr\n", "")));
    }

    @Test
    void namesSwappedTemperatures() {
        TestFiles files = april(i -> "10,25," + (10 + i));
        assertThat(files.days()).startsWith("2022-04-01 gsr=10");
        assertThat(files.problems()).contains("look swapped", "20 of 20 days");
        assertThat(april(i -> "10,25,").column("tmax=tmin").column("tmin=tmax").days())
                .startsWith("2022-04-01 tmax=25 tmin=10");
    }

    @Test
    void namesRadiationInAnotherUnit() {
        TestFiles watts = april(i -> "25,10," + (200 + i));
        assertThat(watts.days()).startsWith("2022-04-01 tmax=25 tmin=10");
        assertThat(watts.problems()).contains("W/m²", "--column gsr=");
        TestFiles kilowattHours = april(i -> "25,10,5." + i);
        assertThat(kilowattHours.days()).startsWith("2022-04-01 tmax=25 tmin=10");
        assertThat(kilowattHours.problems()).contains("looks like kWh/m²");
        assertThat(april(i -> ",,5." + i).column("gsr=gsr:MJ/m2").days()).startsWith("2022-04-01 gsr=5");
    }

    @Test
    void namesTemperaturesInFahrenheit() {
        assertThat(april(i -> "80,55,").refusal()).contains("°F");
    }

    @Test
    void withholdsOnlyTheValuesOnWhichTwoRowsDisagree() {
        TestFiles files =
                TestFiles.of("date,tmax,tmin\n2021-11-13,22,12\n2021-11-14,23,11\n2021-11-13,25,12\n2021-11-14,23,11");
        assertThat(files.days()).containsExactly("2021-11-13 tmin=12", "2021-11-14 tmax=23 tmin=11");
        assertThat(files.problems())
                .isEqualTo(
                        "site.csv line 4: 2021-11-13 is given twice with different values: tmax is 25 here but 22 on line 2; both are withheld");
    }

    @Test
    void aWithheldValueIsTracedToItsFileAndLine() {
        TestFiles files = TestFiles.of("t.csv", "date,tmax\n2021-04-06,29")
                .and("g.csv", "date,gsr\n2021-04-05,22\n2021-04-06,37.59");
        assertThat(files.problems())
                .startsWith("g.csv line 3: 2021-04-06 radiation 37.59")
                .endsWith("atmosphere; withheld");
    }

    @Test
    void aMonthOfWindInKilometresAnHourAndRainInInchesIsDoubted() {
        String days = IntStream.rangeClosed(1, 30)
                .mapToObj(
                        day -> "2020-06-" + day + "," + (7 + day % 5) + "," + (day % 3 == 0 ? "0." + day % 7 + "3" : 0))
                .collect(Collectors.joining("\n"));
        assertThat(TestFiles.of("date,wind,rain\n" + days).problems())
                .contains("'wind' is mostly above 8 m/s", "looks like inches; it is read as mm");
        assertThat(TestFiles.of("date,wind (m/s),rain (mm)\n" + days).problems())
                .isEmpty();
    }

    @Test
    void ninesInADaysRadiationAreACode() {
        TestFiles files = TestFiles.of("date,gsr\n2020-04-01,15.1\n2020-04-02,9.999\n2020-04-03,9.99");
        assertThat(files.days()).containsExactly("2020-04-01 gsr=15.1", "2020-04-03 gsr=9.99");
        assertThat(files.problems()).contains("has 9.999, which is taken as a code for no value, first in line 3");
    }

    @Test
    void ninesAmongOtherThousandthsAreAValueUnlessTheyAreFrequent() {
        String days = "date,gsr\n2020-04-01,15.123\n2020-04-02,9.999\n";
        assertThat(TestFiles.of(days).days()).containsExactly("2020-04-01 gsr=15.12", "2020-04-02 gsr=10");
        assertThat(TestFiles.of(days + "2020-04-03,9.999\n2020-04-04,9.999").days())
                .containsExactly("2020-04-01 gsr=15.12");
    }
}
