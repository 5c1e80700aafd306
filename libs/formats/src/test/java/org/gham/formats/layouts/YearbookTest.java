package org.gham.formats.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.formats.Packing;
import org.gham.formats.Packing.Tab;
import org.gham.formats.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers are made up. */
class YearbookTest {

    private static final List<String> MONTHS = List.of("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "));

    private static String months(Function<String, String> heading) {
        return MONTHS.stream().map(heading).collect(Collectors.joining());
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.rangeClosed(1, count).mapToObj(text).collect(Collectors.joining());
    }

    /** Two days of January and February, whose values start at a number. */
    private static String grid(int from) {
        return "Day" + months(month -> "," + month) + "\n1," + from + "," + (from + 1) + "\n2," + (from + 2) + ","
                + (from + 3) + "\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Rainfall (mm), Year: 2014 | rain=10
            Daily rainfall for the year 2014 | rain=10
            2014 Precipitation in inches | rain=254
            Maximum Temperature (°C) 2014 | tmax=10
            Station: Low Camp   Index No: 2001   Elevation: 1982 m/Maximum temperature/Year,2014 | tmax=10
            Daily minimum temperature at Sun Koshi, 2014/Printed 2020 | tmin=10
            Rainfall/Unit: cm/2014 | rain=100
            Rainfall/Unit = cm/Year = 2014 | rain=100
            Temperature/Minimum/Period 1990-2020/Year : 2014 | tmin=10
            Station: Ilam  Wind speed  Year: 2014 | wind=10
            """)
    void aTitleGivesTheQuantityTheUnitAndTheYear(String title, String first) {
        TestFiles files = TestFiles.of(title.replace('/', '\n') + "\n" + grid(10));

        assertThat(files.days()).hasSize(4).startsWith("2014-01-01 " + first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Soil temperature (max) 2014", "Evaporation (mm) 2014", "2014", "Rainfall (1/100 in) 2014"})
    void aGridOfSomethingElseNeedsAHint(String title) {
        assertThat(TestFiles.of(title + "\n" + grid(10)).refusal()).contains("--column rain=value");
        assertThat(TestFiles.of(title + "\n" + grid(10)).column("rain=value:mm").days())
                .startsWith("2014-01-01 rain=10");
    }

    static Stream<String> maximaAndMinima() {
        String values = "1,21,11,22,12\n2,23,13,24,14\n";
        String pairs = ",Max,Min".repeat(12) + "\n";
        String title = "Daily Temperature (°C), Year: 2014\n";
        return Stream.of(
                title + "Day" + months(month -> "," + month + ",") + "\n" + pairs + values,
                title + months(month -> ",," + month) + "\nDate" + pairs + values + "Mean,22,12,23,13\n",
                "Maximum and minimum temperature 2014\nDay" + months(month -> "," + month + "," + month) + "\n" + pairs
                        + values,
                ("2014\nDay" + months(month -> "," + month + ",") + "\n" + ",Tmin,Tmax".repeat(12)
                                + "\n1,11,21,12,22\n2,13,23,14,24\n")
                        .replace(',', ';'),
                title + "Day" + months(month -> "," + month + " Max," + month + " Min") + "\n" + values,
                "Year,Day" + months(month -> ",Tmax_" + month + ",Tmin_" + month)
                        + "\n2014,1,21,11,22,12\n,2,23,13,24,14\n",
                title + "Day" + each(12, month -> "," + month + ",") + "\n" + pairs + values,
                title + "Day," + months(month -> "," + month) + "\n1,Max,21,22\n,Min,11,12\n2,Max,23,24\n,Min,13,14\n",
                title + ",Maximum" + ",".repeat(12) + "Minimum\nDay"
                        + months(month -> "," + month).repeat(2) + "\n1,21,22" + ",".repeat(11) + "11,12\n2,23,24"
                        + ",".repeat(11) + "13,14\n",
                title + "Day" + months(month -> "     " + month + "    ") + "\n   " + "   Max   Min".repeat(12) + "\n"
                        + "  1  21.0  11.0  22.0  12.0" + "   DNA".repeat(20) + "\n  2  23.0  13.0  24.0  14.0"
                        + "   DNA".repeat(20) + "\n  3" + "   DNA".repeat(24) + "\n",
                "Maximum temperature 2014\nDay,Jan,Feb\n1,21,22\n2,23,24\n\nMinimum temperature\nDay,Jan,Feb\n1,11,12\n2,13,14\n",
                "Temperature 2014\nDay,Feb,,Jan,,Mar\n,Max.,Min.,MAX,MIN,Max,Min\n,°F,°F,°F,°F,°F,°F\n1,71.6,53.6,69.8,51.8\n2,75.2,57.2,73.4,55.4\n",
                "Temperature 2014\nMax\nDay,Jan,Feb\n1,21,22\n2,23,24\nMin\nDay,Jan,Feb\n1,11,12\n2,13,14\n",
                "Year,Month,Element" + each(31, day -> ",D" + day)
                        + "\n2014,1,TMAX,21,23\n,,TMIN,11,13\n,2,TMAX,22,24\n,,TMIN,12,14\n",
                "yearmonth,variable" + each(31, day -> ",%02d".formatted(day))
                        + "\n2014-01,tmax,21,23\n2014-01,tmin,11,13\n201402,tmax,22,24\n201402,tmin,12,14\n",
                "January 2014\nElement" + each(31, day -> "," + day)
                        + "\nMax Temp,21,23,-99,-99\nMin Temp,11,13,-99,-99\n" + "February 2014\nElement"
                        + each(28, day -> "," + day) + "\nMax Temp,22,24,-99,-99\nMin Temp,12,14,-99,-99\n",
                "Temperature\nMonth,Day,2013,,2014,\n,,Max,Min,Max,Min\nJan,1,,,21,11\n,2,,,23,13\nFeb,1,,,22,12\n,2,,,24,14\n");
    }

    @ParameterizedTest
    @MethodSource("maximaAndMinima")
    void everyArrangementOfMaximaAndMinimaGivesTheSameDays(String text) {
        TestFiles files = TestFiles.of(text);

        assertThat(files.days())
                .containsExactly(
                        "2014-01-01 tmax=21 tmin=11",
                        "2014-01-02 tmax=23 tmin=13",
                        "2014-02-01 tmax=22 tmin=12",
                        "2014-02-02 tmax=24 tmin=14");
        assertThat(files.problems()).isEmpty();
    }

    static Stream<String> twoYears() {
        String bare = "1,5,6\n2,7,8\n";
        return Stream.of(
                "Rainfall (mm)\nYear: 2014\n" + grid(1) + "\nYear: 2015\n" + grid(5),
                "Rainfall (mm) 2014\n" + grid(1) + "Total,4,6\nT = trace\nRainfall (mm) 2015\n" + grid(5),
                "Rainfall at Ilam\n2015\n" + grid(5) + "Blank means not observed\n2014\n" + grid(1),
                "Rainfall\nYear,2014\n" + grid(1) + "Year,2015\n" + bare,
                "Rainfall\n" + grid(1).replace("Day", "2014") + grid(5).replace("Day", "2015"),
                "Rainfall\nYear,Day,Jan,Feb\n2014,1,1,2\n,2,3,4\n2015,1,5,6\n,2,7,8\n",
                "Rainfall\nMonth,Day,2014,2015\n1,1,1,5\n1,2,3,7\n2,1,2,6\n2,2,4,8\n",
                "Rainfall\nDate\tY2015\tY2014\tMean\n1-Jan\t5\t1\t3\n2-Jan\t7\t3\t5\nFeb 1\t6\t2\t4\nFeb 2\t8\t4\t6\n",
                "Rainfall\nDOY 2014 2015\n1 1 5\n2 3 7\n32 2 6\n33 4 8\n",
                "Rainfall\n,2014" + ",".repeat(12) + "2015\nDay"
                        + months(month -> "," + month).repeat(2) + "\n1,1,2" + ",".repeat(11) + "5,6\n2,3,4"
                        + ",".repeat(11) + "7,8\n",
                "Rainfall\nYear: 2014\nMonth" + each(31, day -> "," + day) + "\nJan,1,3\nFeb,2,4\nYear: 2015\nMonth"
                        + each(31, day -> "," + day) + "\nJan,5,7\nFeb,6,8\n");
    }

    @ParameterizedTest
    @MethodSource("twoYears")
    void yearsMayBeStackedOrAcross(String text) {
        TestFiles files = TestFiles.of(text);

        assertThat(files.days())
                .containsExactly(
                        "2014-01-01 rain=1",
                        "2014-01-02 rain=3",
                        "2014-02-01 rain=2",
                        "2014-02-02 rain=4",
                        "2015-01-01 rain=5",
                        "2015-01-02 rain=7",
                        "2015-02-01 rain=6",
                        "2015-02-02 rain=8");
        assertThat(files.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {",Value#,Flag#", ",#,F", ",#,", ",d#,f#"})
    void aFlagMayFollowEachDay(String heading) {
        TestFiles files = TestFiles.of("Station,Element,Year,Month" + each(31, day -> heading.replace("#", "" + day))
                + "\n0804,PRECIP,1999,2,1.5,,0,T,,T,0,M,2.5,E" + ",-99999,M".repeat(26) + "\n");

        assertThat(files.stationDays())
                .containsExactly(
                        "0804 1999-02-01 rain=1.5",
                        "0804 1999-02-02 rain=0 trace",
                        "0804 1999-02-03 rain=0 trace",
                        "0804 1999-02-05 rain=2.5");
        assertThat(files.problems())
                .contains("line 2: rain '0' is flagged", "with 'E'")
                .hasLineCount(2);
    }

    @Test
    void stackedGridsMayBeOfSeveralStations() {
        assertThat(TestFiles.of("Rainfall 2014\nStation: Ilam\n" + grid(1) + "Station: Lumle\n" + grid(5))
                        .stationDays())
                .contains("Ilam 2014-01-01 rain=1", "Lumle 2014-01-01 rain=5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Evaporation (mm)\nYear: 2015", "Verdunstung 2015", "Soil temperature 2015"})
    void aGridOfSomethingElseDoesNotPassForTheOneAbove(String title) {
        assertThat(TestFiles.of("Rainfall 2014\n" + grid(1) + title + "\n" + grid(5))
                        .days())
                .hasSize(4)
                .allMatch(day -> day.startsWith("2014"));
    }

    @Test
    void aPrintedGridLeavesOutTheDaysThatDoNotExist() {
        TestFiles files = TestFiles.of("Rainfall 2014\nDay" + months(month -> " " + month) + "\n27" + " 0".repeat(12)
                + "\n28" + " 0".repeat(12) + "\n30 1 1 1\n31 1 3 5 7 8 10 12\n");

        assertThat(files.days()).hasSize(31).contains("2014-03-31 rain=3", "2014-12-31 rain=12");
        assertThat(files.problems())
                .startsWith("site.csv line 5: the row has 4 cells")
                .hasLineCount(1);
    }

    @Test
    void aMistypedDayOrValueIsNamedAndSpoilsNothingElse() {
        TestFiles files = TestFiles.of("Rainfall 2014\nDay,Jan,Feb\n1,gauge was broken,2\n2o,3,\n3,4,\n");

        assertThat(files.days()).containsExactly("2014-01-03 rain=4", "2014-02-01 rain=2");
        assertThat(files.problems()).contains("line 3: rain 'gauge", "line 4: '2o 3' starts with no day");
    }

    @Test
    void aWorkbookMayHaveASheetForEachYearOrQuantity() {
        byte[] book = Packing.workbook(
                Tab.of("2014", List.of("Rainfall"), List.of("Day", "Jan", "Feb"), List.of(1, 2.5, "T")),
                Tab.of(
                        "Tmax",
                        List.of("Temperature (°C)"),
                        List.of("Date", 2014, 2015),
                        List.of(LocalDate.of(2024, 1, 1), 17, 18)));

        assertThat(TestFiles.of("site.xlsx", book).days())
                .containsExactly("2014-01-01 tmax=17 rain=2.5", "2014-02-01 rain=0 trace", "2015-01-01 tmax=18");
    }

    @Test
    void theMonthsMayBeThoseOfBikramSambat() {
        assertThat(TestFiles.of("Rainfall 2079\nDay,Baisakh,Jestha,Asar\n1,1,,\n32,,,3\n")
                        .days())
                .containsExactly("2022-04-14 rain=1", "2022-07-16 rain=3");
    }

    @Test
    void whatCannotBeDatedIsRefusedByItsCause() {
        assertThat(TestFiles.of("Rainfall 2014\n" + grid(1) + grid(5)).refusal())
                .contains("line 6", "start again");
        assertThat(TestFiles.of("Rainfall\n" + grid(1) + "2015\n" + grid(5)).refusal())
                .contains("first grid has no year");
        assertThat(TestFiles.of("Rainfall 2014\nDay,Nov,Dec,Jan\n1,1,2,3\n").refusal())
                .contains("past December");
        assertThat(TestFiles.of("Rainfall\nYear,Jan,Feb\n2014,20,30\n").refusal())
                .contains("a day under months");
        assertThat(TestFiles.of("Rainfall\nDOY,2014,2016\n60,,1\n366,2,2\n").refusal())
                .contains("2014 has no day 366");
        assertThat(TestFiles.of("Rain (mm) 2014\n" + grid(1) + "Rain (inches) 2015\n" + grid(5))
                        .refusal())
                .contains("line 7", "unit of rain changes");
        assertThat(TestFiles.of("Tmax 2014\nDay,Jan,,Feb,\n1,21.5,11.5,22.5,12.5\n")
                        .refusal())
                .contains("has no name");
    }

    @Test
    void aPlainTableMayListMonthsOrYearsInItsTitle() {
        assertThat(TestFiles.of("Period 2010 2020\nYear DOY Tmax\n2014 1 27\n").days())
                .containsExactly("2014-01-01 tmax=27");
        assertThat(TestFiles.of("Years,2021,2022\nMonths,Apr,May\ndate,tmax,tmin\n2022-04-13,27,15\n")
                        .days())
                .containsExactly("2022-04-13 tmax=27 tmin=15");
    }

    @Test
    void theKeysMayFollowTheValues() {
        assertThat(TestFiles.of("Rainfall (mm)\nJan,Feb,Day,Year,Station\n0,2.5,1,2014,Ilam\n4.1,0,1,2015,Jiri")
                        .stationDays())
                .containsExactly(
                        "Ilam 2014-01-01 rain=0",
                        "Ilam 2014-02-01 rain=2.5",
                        "Jiri 2015-01-01 rain=4.1",
                        "Jiri 2015-02-01 rain=0");
    }

    @Test
    void aYearsTotalAfterTheValuesIsNoKey() {
        assertThat(TestFiles.of("Rainfall (mm) in 2014\nDay,Jan,Feb,Year\n1,10,2,12")
                        .days())
                .containsExactly("2014-01-01 rain=10", "2014-02-01 rain=2");
    }
}
