package org.gham.formats.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.formats.SampleFiles.sample;

import java.time.LocalDate;
import java.util.List;
import org.gham.formats.Packing;
import org.gham.formats.Packing.Tab;
import org.gham.formats.TestFiles;
import org.gham.formats.hints.ReadOptions;
import org.junit.jupiter.api.Test;

class CropModelFormatsTest {

    @Test
    void dssatsBlankColumnsAreFoundByPosition() {
        assertThat(sample("KHUM1201.WTH").days()).contains("2012-02-29 tmax=26.7 tmin=14.8 rain=1.2 gsr=19.4");
        TestFiles files = TestFiles.of("""
                *WEATHER DATA : Hill, Nepal
                @DATE  SRAD  TMAX  TMIN  RAIN  DEWP  WIND  RHUM
                ! The pyranometer was away.
                99365        25.3  12.9   0.0       172.8    61
                00001 -99.0  24.6 -10.3-999.0
                00002  15.8E 24.6  12.2 120.5
                00003 15.8 24.6 12.2 1.0
                """);
        assertThat(files.days())
                .containsExactly(
                        "1999-12-31 tmax=25.3 tmin=12.9 rain=0 rh_mean=61 wind=2",
                        "2000-01-01 tmax=24.6 tmin=-10.3",
                        "2000-01-02 tmax=24.6 tmin=12.2 rain=120.5",
                        "2000-01-03 tmax=24.6 tmin=12.2 rain=1 gsr=15.8");
        assertThat(files.problems())
                .contains("line 6: gsr '15.8' has the flag 'E'")
                .hasLineCount(1);
    }

    @Test
    void joinedDssatFilesMayDifferInColumnsButNotInSite() {
        String first = "@ INSI LAT\n  LUMA 28.3\n@  DATE  SRAD  TMAX\n2003365  12.0  20.2\n";
        String second = "@ INSI LAT\n  LUMA 28.3\n@DATE  TMAX  SRAD\n04001  20.3  12.9\n";
        assertThat(TestFiles.of(first + second).days())
                .containsExactly("2003-12-31 tmax=20.2 gsr=12", "2004-01-01 tmax=20.3 gsr=12.9");
        assertThat(TestFiles.of(first + second.replace("LUMA", "KHUM")).refusal())
                .contains("line 6: the days of 'KHUM' follow those of 'LUMA'");
    }

    @Test
    void caboHasKilojoulesAndTminFirst() {
        TestFiles files = sample("NP1.994");
        assertThat(files.stationDays()).contains("NP1 1994-04-02 tmax=26.1 tmin=14.5 rain=14.8 gsr=18.3 wind=2.5");
        assertThat(files.problems()).isEmpty();
    }

    @Test
    void cabosPositiveCoefficientsMeanSunshineAndItsStatusLinesAreObeyed() {
        TestFiles files = TestFiles.of("NP1.994", """
                  85.36  27.7  1337.  0.25  0.50
                -999 1994  91      1     3     1       1     1     1
                   1 1994  91    7.5  14.0  26.2   1.210   0.9   0.0
                   1 1994  92     1.   1.0   1.0   3.000   1.0   1.0
                   1 1994  92    8.1  14.5  26.1   1.210 -99.0  14.8
                """);
        assertThat(files.days())
                .containsExactly(
                        "1994-04-01 tmax=26.2 rain=0 sunshine=7.5 wind=0.9",
                        "1994-04-02 tmax=26.1 tmin=14.5 rain=14.8 sunshine=8.1");
        assertThat(files.problems())
                .contains("line 3: tmin '14.0' has the status '3'")
                .hasLineCount(1);
    }

    @Test
    void pcsesIrradIsInKilojoulesOrHours() {
        assertThat(sample("pcse.csv", text -> text.replace(" (kJ/m2/day)", "")).days())
                .startsWith("2011-04-01 tmax=28 tmin=13.7 rain=0 gsr=14.9 wind=1");
        assertThat(TestFiles.of("""
                        ## Site Characteristics
                        Station     = 'Khumaltar, Lalitpur'
                        Longitude = 85.3; Latitude = 27.6; Elevation = 1350; HasSunshine = True
                        ## Daily weather observations (missing values are NaN)
                        DAY,IRRAD,TMIN,TMAX,VAP,WIND,RAIN,SNOWDEPTH
                        20110401,7.5,13.7,28.0,1.1,NaN,0,NaN
                        20110402,6.5,13.9,27.0,1.1,NaN,0,NaN
                        """).days()).startsWith("2011-04-01 tmax=28 tmin=13.7 rain=0 sunshine=7.5");
    }

    @Test
    void pcsesWorkbookSaysSunshineInACell() {
        byte[] book = Packing.workbook(Tab.of(
                "ObservedWeather",
                List.of("Site Characteristics"),
                List.of("Station", "Khumaltar"),
                List.of("Missing values", -999),
                List.of("Longitude", "Latitude", "Elevation", "AngstromA", "AngstromB", "HasSunshine"),
                List.of(85.3, 27.6, 1350, 0.25, 0.5, "TRUE"),
                List.of("DAY", "IRRAD", "TMIN", "TMAX", "VAP", "WIND", "RAIN"),
                List.of("date", "kJ/m2/day or hours", "Celsius", "Celsius", "kPa", "m/sec", "mm"),
                List.of(LocalDate.of(2011, 4, 1), 7.5, 13.7, 28, 1.1, -999, 0)));
        TestFiles files = TestFiles.of("khumaltar.xlsx", book);
        assertThat(files.days()).containsExactly("2011-04-01 tmax=28 tmin=13.7 rain=0 sunshine=7.5");
        assertThat(files.problems()).isEmpty();
    }

    @Test
    void whatPcseExportsIsInJoulesAndCentimetres() {
        assertThat(TestFiles.of("DAY,IRRAD,TMIN,TMAX,VAP,RAIN,E0,ET0\n2011-04-01,14900000,13.7,28,11,0.24,0.4,0.3\n")
                        .days())
                .containsExactly("2011-04-01 tmax=28 tmin=13.7 rain=2.4 gsr=14.9");
    }

    @Test
    void aCaboStatusHoldsUntilTheNext() {
        assertThat(TestFiles.of("NP1.994", """
                          85.36  27.7  1337. -0.25 -0.50
                        -999 1994  91      3     1     1       1     3     3
                           1 1994  91 15100.  14.0  26.2   1.210   0.9   0.0
                           1 1994  92 18300.  14.5  26.1   1.210   2.5  14.8
                        -999 1994  93      1     1     1       1     3     3
                           1 1994  93 15600.  14.8  25.3   1.210   1.9   0.0
                        """).days())
                .containsExactly(
                        "1994-04-01 tmax=26.2 tmin=14",
                        "1994-04-02 tmax=26.1 tmin=14.5",
                        "1994-04-03 tmax=25.3 tmin=14.8 gsr=15.6");
    }

    @Test
    void dssatsSunshineNeedsAHint() {
        String text = "@DATE  TMAX  SUNH  RH2M\n12056  25.3  10.0  61.0\n";
        assertThat(TestFiles.of(text).days()).containsExactly("2012-02-25 tmax=25.3 rh_mean=61");
        assertThat(TestFiles.of(text).problems()).contains("'SUNH' as a percentage", "--column sunshine=SUNH:h");
        assertThat(TestFiles.of(text).column("sunshine=SUNH:h").days())
                .containsExactly("2012-02-25 tmax=25.3 sunshine=10 rh_mean=61");
    }

    @Test
    void aWindRunThatIsLikeMetresASecondIsWithheld() {
        String text = "@DATE  TMAX  WIND\n12056  25.3   2.1\n12057  25.1   1.4\n12058  24.3   3.0\n";
        assertThat(TestFiles.of(text).days()).hasSize(3).noneMatch(day -> day.contains("wind"));
        assertThat(TestFiles.of(text).problems()).contains("seldom above 12 km/day", "wind=HEADER:m/s");
        assertThat(TestFiles.of(text).column("wind=WIND:m/s").days()).startsWith("2012-02-25 tmax=25.3 wind=2.1");
    }

    @Test
    void theYearsOfADssatSiteAreOneStation() {
        assertThat(TestFiles.of("KHUM1201.WTH", "@DATE  TMAX\n12056  25.3\n")
                        .and("KHUM1301.WTH", "@DATE  TMAX\n13056  24.3\n")
                        .with(options -> ReadOptions.asOf(options.today()))
                        .stationDays())
                .containsExactly("KHUM 2012-02-25 tmax=25.3", "KHUM 2013-02-25 tmax=24.3");
    }
}
