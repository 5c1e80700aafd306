package org.gham.formats.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.formats.SampleFiles.sample;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gham.formats.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoaaFormatsTest {

    private static final String DLY = "NP000099901.dly";
    private static final String OP = "449970-99999-2004.op";

    @Test
    void ghcnHasAMonthOfTenthsOnEachLine() {
        TestFiles files = sample(DLY, text -> text.replaceAll(" +\n", "\r\n"));
        assertThat(files.stationDays())
                .hasSize(30)
                .contains(
                        "NP000099901 1991-04-02 tmax=26.5 tmin=12.3 rain=13.4",
                        "NP000099901 1991-04-05 tmax=28 rain=2.5",
                        "NP000099901 1991-04-30 tmax=25.7 tmin=14.1 rain=3.8");
        assertThat(files.problems()).isEmpty();
    }

    @Test
    void ghcnsFlagsAreObeyed() {
        TestFiles files = sample(
                DLY, text -> text.replace("TMAX  267  S", "TMAX  267 IS").replace("PRCP    0  S", "PRCP    0T S"));
        assertThat(files.days()).startsWith("1991-04-01 tmin=12.7 rain=0 trace");
        assertThat(files.problems())
                .isEqualTo(DLY + " line 1: tmax '267' failed NOAA's internal consistency check (flag 'I');"
                        + " the value is withheld");
    }

    @Test
    void aGhcnLineOutOfPositionIsSkipped() {
        TestFiles files = sample(DLY, text -> text.replace("TMIN  127", "TMIN 127"));
        assertThat(files.days()).startsWith("1991-04-01 tmax=26.7 rain=0");
        assertThat(files.problems()).contains("line 2: the line does not have 31 values in their fixed positions");
    }

    @ParameterizedTest
    @CsvSource({"''", "'ID,DATE,ELEMENT,DATA_VALUE,M_FLAG,Q_FLAG,S_FLAG,OBS_TIME\n'"})
    void ghcnByStationHasAValueOnEachLine(String header) {
        TestFiles files = sample("ghcn-by-station.csv", text -> header + text);
        assertThat(files.days())
                .containsExactly(
                        "2020-01-05 tmax=12.3 tmin=-9.9 rain=0 trace", "2020-01-06 tmin=-8.4 sunshine=6.5 wind=2.3");
        assertThat(files.problems()).contains("tmax '451' failed NOAA's bounds check");
    }

    @Test
    void anOrderInStandardUnitsIsConvertedEvenAtACoolStation() {
        TestFiles files = sample("cdo.csv");
        assertThat(files.days()).contains("2018-04-06 tmax=7.78 tmin=1.11 rain=5.08");
        assertThat(files.problems()).contains("by its numbers they are °F and inches");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STATION,NAME,DATE,TMAX,TMIN,PRCP | X,2018-04-05,26.0,12.0,5.0 | tmax=26 tmin=12 rain=5
            STATION,NAME,DATE,TMAX,TMIN,PRCP | X,2018-04-05,26.5,12,5     | tmax=26.5 tmin=12 rain=5
            STATION,NAME,DATE,TMAX,TMIN,PRCP | X,2018-04-05,41,32,0.00    | tmax=5 tmin=0 rain=0
            STATION,NAME,DATE,TMAX,TMIN      | X,2018-04-05,86,68         | tmax=30 tmin=20
            STATION,DATE,NAME,TMAX,TMIN,PRCP | 2018-04-05,X,45,-99,0      | tmax=4.5 tmin=-9.9 rain=0
            STATION,DATE,NAME,PRCP           | 2018-04-05,X,125           | rain=12.5
            STATION,DATE,TMAX,TMIN,PRCP      | 2018-04-05,261.0,120.0,5.0 | tmax=26.1 tmin=12 rain=0.5
            STATION,DATE,TMAX (°F),TMIN (°F) | 2018-04-05,41,32           | tmax=5 tmin=0
            """)
    void theUnitsOfDailySummariesFollowFromTheirNumbers(String header, String row, String values) {
        assertThat(TestFiles.of(header + "\nNP000099905," + row + "\n").days()).containsExactly("2018-04-05 " + values);
    }

    @Test
    void unitsThatTheNumbersLeaveOpenAreAskedFor() {
        String file = "STATION,NAME,DATE,TMAX,TMIN\nUSC00999001,COVE,2018-04-05,41,32\n";
        assertThat(TestFiles.of(file).refusal()).contains("the numbers do not show which", "tmax=TMAX:F");
        TestFiles hinted = TestFiles.of(file).column("tmax=TMAX:F");
        assertThat(hinted.days()).containsExactly("2018-04-05 tmax=5");
        assertThat(hinted.problems()).contains("to read TMIN, give the units");
    }

    @Test
    void theFlagsOfDailySummariesAreObeyed() {
        TestFiles files = sample("qflag.csv");
        assertThat(files.days()).contains("2014-04-14 tmin=11.4 rain=2.4");
        assertThat(files.problems())
                .contains("line 6: tmax '41.3' failed NOAA's outlier check")
                .hasLineCount(1);
        assertThat(TestFiles.of("""
                        STATION,DATE,TMAX,Measurement Flag,Quality Flag,Source Flag,TMIN,Measurement Flag,Quality Flag
                        GHCND:NP000099905,20140410,413, ,O,S,141, ,
                        """).stationDays()).containsExactly("NP000099905 2014-04-10 tmin=14.1");
    }

    @Test
    void dailySummariesMayBeInFixedWidths() {
        assertThat(sample("cdo.txt").stationDays())
                .containsExactly(
                        "NP000099905 2014-04-10 tmax=26 tmin=12.1 rain=0",
                        "NP000099905 2014-04-11 tmin=13.2 rain=16.9");
    }

    @Test
    void gsodIsInFahrenheitInchesAndKnots() {
        assertThat(sample("gsod.csv").stationDays())
                .contains(
                        "44999099999 2019-05-12 tmax=27.39 tmin=12 rain=2.79 wind=2.01",
                        "44999099999 2019-05-13 tmax=26.39 tmin=11.11 wind=2.52");
        TestFiles op = sample(OP);
        assertThat(op.stationDays())
                .startsWith(
                        "44997099999 2004-03-12 tmax=25.11 tmin=11.61 rain=0 wind=2.78",
                        "44997099999 2004-03-13 tmax=24.61 tmin=11.28 rain=8.64 wind=1.08",
                        "44997099999 2004-03-14 tmax=24.61 tmin=13.5 wind=2.01");
        assertThat(op.problems()).isEmpty();
        assertThat(sample(OP, text -> text.substring(text.indexOf('\n') + 1)).days())
                .isEqualTo(op.days());
        assertThat(sample(OP, text -> text.replaceAll(" +", ", ")).days()).isEqualTo(op.days());
    }

    @Test
    void gsodsRainIsNoValueWhereNoneWasReported() {
        TestFiles files = sample(
                OP,
                text -> text.replaceFirst("0.00G", "0.00I")
                        .replaceFirst("0.00G", "0.00H")
                        .replace("  77.2*", "9999.9 ")
                        .replace("75.6", "99.9"));
        assertThat(files.days())
                .contains("2004-03-12 tmin=11.61 wind=2.78", "2004-03-15 tmax=37.72 tmin=12.72 wind=2.11");
        assertThat(files.problems())
                .contains("line 5: rain '0.00' is incomplete")
                .hasLineCount(1);
    }

    @Test
    void aHintOverrulesAFormatAndKeepsItsUnit() {
        assertThat(sample("gsod.csv")
                        .column("wind=MXSPD:knots")
                        .column("ignore=PRCP")
                        .column("tmax=MAX")
                        .days())
                .startsWith("2019-05-11 tmax=26.61 tmin=14 wind=5.09");
    }

    @Test
    void respelledNamesAndATotalDoNotChangeTheReading() {
        assertThat(sample(
                                "qflag.csv",
                                text -> text.replace("TMAX_ATTRIBUTES", "Tmax Attributes") + "Total,,49.85,,290.25\n")
                        .days())
                .isEqualTo(sample("qflag.csv").days());
    }

    @Test
    void aMistypedElementIsReported() {
        assertThat(sample("ghcn-by-station.csv", text -> text.replace("06,TMIN", "06,Tmin."))
                        .problems())
                .contains("line 6: the line is not a station, a date, an element");
    }

    @Test
    void aMonthOfGhcnMayBeALineOfCsv() {
        String header = IntStream.rangeClosed(1, 31)
                .mapToObj(day -> ",VALUE#,MFLAG#,QFLAG#,SFLAG#".replace("#", Integer.toString(day)))
                .collect(Collectors.joining("", "id,year,month,element", "\n"));
        String rest = ",NA, , , ".repeat(29) + "\n";
        TestFiles files = TestFiles.of(
                "NP000099901.dly",
                header + "NP000099901,2001,2,TMAX,184, , ,S,391, ,O,S" + rest
                        + "NP000099901,2001,2,PRCP,25, , ,S,0,T, ,S" + rest);
        assertThat(files.stationDays())
                .containsExactly("NP000099901 2001-02-01 tmax=18.4 rain=2.5", "NP000099901 2001-02-02 rain=0 trace");
        assertThat(files.problems()).contains("outlier").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-99", "-99.0", "-099", "−99", "(99)", "99-", "-9.9E+01"})
    void minus99TenthsAreAFrostHoweverTheyAreWritten(String cell) {
        assertThat(TestFiles.of("NP000099901,20200101,TMIN,-98,,,S,\nNP000099901,20200102,TMIN," + cell + ",,,S,")
                        .days())
                .endsWith("2020-01-02 tmin=-9.9");
        assertThat(TestFiles.of("date,tmin (0.1 C)\n2020-01-01,-98\n2020-01-02," + cell)
                        .days())
                .endsWith("2020-01-02 tmin=-9.9");
    }
}
