package org.gham.formats.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.gham.formats.Packing;
import org.gham.formats.Packing.Tab;
import org.gham.formats.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralTableTest {

    private static final List<String> DAYS =
            List.of("2022-04-13 tmax=27.5 tmin=15 gsr=18", "2022-04-14 tmax=28 tmin=-1.5 gsr=21.6");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,tmax,tmin,gsr\r2022-04-13,27.5,15,18\r2022-04-14,28,-1.5,21.6",
                "sep=;\nDATE;TMAX;TMIN;GSR\n13.04.2022;27,5;15;18\n14.04.2022;28;-1,5;21,6\n",
                "date,tmax,tmin,gsr\n2022-04-13,\"27,5\",15,18\n2022-04-14,28,\"-1,5\",\"21,6\"\n",
                "date\ttmax\ttmin\tgsr\n2022-04-13\t27,5\t15\t18\n2022-04-14\t28\t−1,5\t21,6\n",
                "Date        Max Temp   Min Temp   Solar Rad\n2022-04-13      27.5       15.0        18.0\n2022-04-14      28.0       -1.5        21.6\n",
                "Date Tmax (C) Tmin (C) GSR (kWh/m2)\n2022-04-13 27.5 15 5\n2022-04-14 28 -1.5 6\n",
                "Date Tmax Tmin GSR\n  C C kWh/m2\n2022-04-13 27.5 15 5\n2022-04-14 28 -1.5 6\n",
                "date tmax tmin gsr\n2022-04-13 17:45 27.5 15 18\n2022-04-14 17:45 28 -1.5 21.6\n",
                "date tmax tmin gsr\n13 Apr 2022 27.5 15 18\n14 Apr 2022 28 -1.5 21.6\n",
                "| date | tmax | tmin | gsr |\n|---|---|---|---|\n| 2022-04-13 | 27.5 | 15 | 18 |\n| 2022-04-14 | 28 | -1.5 | 21.6 |\n",
                "# made by hand\n# date,tmax,tmin,gsr\n2022-04-13,27.5,15,18\n# a gap\n2022-04-14,28,-1.5,21.6\n",
                "\"date\" \"tmax\" \"tmin\" \"gsr\"\n\"1\" 2022-04-13 27.5 15 18\n\"2\" 2022-04-14 28 -1.5 21.6\n",
                ",date,tmax,tmin,gsr\n0,2022-04-13,27.5,15,18\n1,2022-04-14,28,-1.5,21.6\n",
                "Government of Nepal,,,\nDaily maximum temperature, radiation,,\nLatitude,26.98,Longitude,87.35\n\ndate,tmax,tmin,gsr\n2022-04-13,27.5,15,18\n,,,\ndate,tmax,tmin,gsr\n2022-04-14,28,-1.5,21.6\n",
                "Date,Tmax,Tmin,Radiation\n,°C,°C,kWh/m²\n2022-04-13,27.5,15,5\n2022-04-14,28,-1.5,6\n",
                "Date,Temperature (°C),,Radiation\n,Max,Min,(Wh/m2)\n2022-04-13,27.5,15,5000\n2022-04-14,28,-1.5,6000\n",
                "Date,Temperature,,Soil temperature,,Radiation\n,Max,Min,Max,Min,\n,°F,°F,°C,°C,J/cm2\n2022-04-13,81.5,59,40,20,1800\n2022-04-14,82.4,29.3,41,21,2160\n",
                "Date,,,Temperature,,GSR\nYear,Month,Day,Max,Min,MJ/m2\n2022,4,13,27.5,15,18\n,,14,28,-1.5,21.6\n",
                ",,Temperature,,\nYear,DOY,Max,Min,GSR\n2022,103,27.5,15,18\n2022,104,28,-1.5,21.6\n",
                "Date,Max,Min,GSR\n2022-04-13,27.5,15,18\n2022-04-14,28,-1.5,21.6\n",
                "Date,\"Max\nTemp\",\"Min\nTemp\",\"Radiation\n(MJ/m2, daily)\"\n2022-04-13,27.5,15,18\n2022-04-14,28,-1.5,21.6\n",
                "date,tmax,tmin,gsr,remarks\n2022-04-14,28 °C,-1.5°,21.6,\"hail, wind\"\n2022-04-13,27.5,15,5 kWh/m2,\n",
                "date,tmax,tmin,gsr (Wh/m2)\n2022-04-13,27.5,15,\"5,000\"\n2022-04-14,28,-1.5,\"6,000\"\n",
                "Radiation in kWh/m2/day\ndate,tmax,tmin,gsr\n2022-04-13,27.5,15,5\n2022-04-14,28,-1.5,6\n",
                "[{\"date\":\"2022-04-13\",\"tmax\":27.5,\"tmin\":15,\"gsr\":18},{\"Date\":\"2022-04-14\",\"TMAX\":\"28\",\"tmin\":-1.5,\"gsr\":21.6,\"rain\":null}]",
                "{\"units\":{\"gsr\":\"kWh/m2\"},\"data\":[{\"date\":\"2022-04-13\",\"temp\":{\"max\":27.5,\"min\":15},\"gsr\":5},{\"date\":\"2022-04-14\",\"temp\":{\"max\":28,\"min\":-1.5},\"gsr\":6}]}",
                "{\"date\":\"2022-04-13\",\"tMax\":27.5,\"tMin\":15,\"solarRadiation\":18}\n\n{\"date\":\"2022-04-14\",\"tMax\":28,\"tMin\":-1.5,\"solarRadiation\":21.6}\n",
            })
    void readsTablesAsPeopleSaveThem(String file) {
        TestFiles files = TestFiles.of(file);
        assertThat(files.days()).isEqualTo(DAYS);
        assertThat(files.problems()).isEmpty();
    }

    @Test
    void saysHowEachColumnWasUnderstood() {
        assertThat(TestFiles.of("Date,Max Temp (°F),Tmean,Rain,Observer\n2022-04-13,77,20,1,Sita")
                        .receipt())
                .isEqualTo(
                        "site.csv: table, daily; read 'Date' as date, 'Max Temp (°F)' as tmax (°F), 'Rain' as rain (mm, assumed);"
                                + " ignored 'Tmean' (of use only in sub-daily rows), 'Observer'");
    }

    @Test
    void takesASmallNForSunshineOnlyBesideTheLengthOfTheDay() {
        assertThat(TestFiles.of("date,tmax,N,n\n2022-04-13,27,12.6,7.5").days())
                .containsExactly("2022-04-13 tmax=27 sunshine=7.5");
        assertThat(TestFiles.of("date,tmax,n\n2022-04-13,27,8").days()).containsExactly("2022-04-13 tmax=27");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7h 30m", "7h30", "7 hrs 30 min", "7:30", "450 min"})
    void readsHoursAndMinutesOfSunshine(String cell) {
        assertThat(TestFiles.of("date,sunshine\n2022-04-13," + cell).days()).containsExactly("2022-04-13 sunshine=7.5");
    }

    @Test
    void dropsNoSecondNumberAfterAUnit() {
        TestFiles files = TestFiles.of("date,rain,gsr\n2022-04-13,5 mm + 2 mm,18 MJ m-2 d-1");
        assertThat(files.days()).containsExactly("2022-04-13 gsr=18");
        assertThat(files.problems()).contains("'5 mm + 2 mm' is not a number");
    }

    @Test
    void refusesTheRowsOfASecondYearUnderTheirOwnTitle() {
        assertThat(TestFiles.of("Year 2021\nDOY,Tmax\n1,17\n2,18\nYear 2022\nDOY,Tmax\n3,19\n")
                        .refusal())
                .contains("line 5: 'Year 2022' starts the rows of another");
    }

    @Test
    void skipsFootersWithoutCountingThemAsRefused() {
        TestFiles files = TestFiles.of("year,month,day,rain\n2022,4,13,1\nTotal,,,1\n2022,4,Mean,1\nSource: DHM");
        assertThat(files.days()).containsExactly("2022-04-13 rain=1");
        assertThat(files.contents().refused()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "NA", "n/a", "NaN", "DNA", "-", "--", "***", "#N/A", "-99", "-99.9", "-999", "-9999.0", "9999",
                "999.9", "99.9", "null", "M"
            })
    void takesACodeForMissing(String code) {
        TestFiles files = TestFiles.of("date,tmax,tmin\n2022-04-13," + code + ",15");
        assertThat(files.days()).containsExactly("2022-04-13 tmin=15");
        assertThat(files.problems()).isEmpty();
    }

    @Test
    void takesACodeWithAThousandsSeparatorForMissing() {
        assertThat(TestFiles.of("date;tmax;gsr\n2022-04-13;27,5;9.999\n").days())
                .containsExactly("2022-04-13 tmax=27.5");
        assertThat(TestFiles.of("date;tmax;gsr\n2022-04-13;27.5;9.998\n").days())
                .containsExactly("2022-04-13 tmax=27.5 gsr=10");
    }

    @Test
    void minus99TenthsIsAFrostWhereThereAreOthers() {
        String file = "date,tmin (0.1 C)\n2022-01-13,-99\n2022-01-14,";
        assertThat(TestFiles.of(file + "-42\n").days()).containsExactly("2022-01-13 tmin=-9.9", "2022-01-14 tmin=-4.2");
        assertThat(TestFiles.of(file + "72\n").days()).containsExactly("2022-01-14 tmin=7.2");
    }

    @Test
    void keepsAValueThatOnlyLooksLikeACode() {
        assertThat(TestFiles.of("date,rain,rh,tmax (F)\n2022-04-13,99.9,99,99").days())
                .containsExactly("2022-04-13 tmax=37.22 rain=99.9 rh_mean=99");
    }

    @Test
    void aBadCellSpoilsOnlyItself() {
        TestFiles files = TestFiles.of("date,tmax,tmin\n2022-04-13,2o.5,15");
        assertThat(files.days()).containsExactly("2022-04-13 tmin=15");
        assertThat(files.problems()).contains("site.csv line 2: tmax '2o.5' is not a number");
    }

    @Test
    void refusesARowWhoseCellsHaveSlipped() {
        TestFiles commas = TestFiles.of(
                "date,tmax,tmin\n2022-04-13,27,5,15\n2022-04-14,28,16\n2022-04-15,27,5,\n2022-04-16,28,16");
        assertThat(commas.days()).containsExactly("2022-04-14 tmax=28 tmin=16", "2022-04-16 tmax=28 tmin=16");
        assertThat(commas.problems()).contains("line 2: the row has 4 cells", "line 4");
        TestFiles spaces = TestFiles.of("date tmax tmin\n2022-04-13 15\n2022-04-14 28 16\n2022-04-15 28 16");
        assertThat(spaces.days()).hasSize(2);
        assertThat(spaces.problems()).contains("line 2: the row has 2 cells");
    }

    @Test
    void findsABlankInAlignedColumns() {
        assertThat(TestFiles.of(
                                "date        tmax  tmin\n2022-04-13  27.5  15.0\n2022-04-14        16.0\n2022-04-15  27.0  14.0")
                        .days())
                .contains("2022-04-14 tmin=16");
    }

    @Test
    void refusesASecondHeaderWithOtherColumns() {
        assertThat(TestFiles.of("date,tmax,tmin\n2022-04-13,27,15\ndate,tmin,tmax\n2022-04-14,16,28")
                        .refusal())
                .contains("line 3: a second header");
        assertThat(TestFiles.of("date,gsr (MJ/m2)\n2022-04-13,18\ndate,gsr (kWh/m2)\n2022-04-14,5")
                        .refusal())
                .contains("line 3: a second header");
    }

    @Test
    void refusesToChooseBetweenTwoColumnsForOneQuantity() {
        String file = "date,Tmax Dhankuta,Tmax Lumle\n2022-04-13,27,22";
        assertThat(TestFiles.of(file).refusal()).contains("both look like tmax", "--column tmax=3");
        assertThat(TestFiles.of(file).column("tmax=tmax lumle").days()).containsExactly("2022-04-13 tmax=22");
    }

    @Test
    void averagesHumidityReadMorningAndEvening() {
        assertThat(TestFiles.of("date,RH 08:45,RH 17:45\n2022-04-13,80,60").days())
                .containsExactly("2022-04-13 rh_mean=70");
        assertThat(TestFiles.of("date,time,rh,tmax,tmin\n2022-04-13,08:45,80,,15\n2022-04-13,17:45,60,27,")
                        .days())
                .containsExactly("2022-04-13 tmax=27 tmin=15 rh_mean=70");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Temperature (°C),,Relative Humidity (%),,Rainfall\n,Max,Min,08:45,17:45,(mm)\n2022-04-13,27,15,80,60,3\n",
                ";Rain;RH;;Temp;\nDate;mm;0845;1745;Min;Max\n2022-04-13;3;80;60;15;27\n",
                "Date,Humidity,Humidity,Max Temp,Min Temp,Rain\n,8:45 AM,5:45 PM,17:45,08:45,08:45\n2022-04-13,80,60,27,15,3\n",
                "Year,Month,Day,Air temperature,,Humidity,,Rain\n,,,Maximum,Minimum,03:00,12:00,\n,,,°C,°C,%,%,mm\n2022,4,13,27,15,80,60,3\n"
            })
    void aSecondHeaderRowMayHoldTheHoursOfTheReadings(String text) {
        assertThat(TestFiles.of(text).days()).containsExactly("2022-04-13 tmax=27 tmin=15 rain=3 rh_mean=70");
    }

    @Test
    void aStationTypedInSeveralWaysIsOneUnderItsUsualSpelling() {
        assertThat(TestFiles.of(
                                "station,date,tmax\nILAM,2022-04-13,1\nIlam,2022-04-14,2\nIlam.,2022-04-15,3\nIlam,2022-04-16,4\n")
                        .stationDays())
                .hasSize(4)
                .allMatch(day -> day.startsWith("Ilam 2022"));
        assertThat(TestFiles.of("station,date,tmax\nst-1-1,2022-04-13,1\nst-11,2022-04-14,2\n")
                        .contents()
                        .records())
                .hasSize(2);
    }

    @Test
    void takesHintsForUnknownNamesAndForNoHeader() {
        assertThat(TestFiles.of("when,hot,light\n2022-04-13,27,5").refusal()).contains("'hot'", "--column");
        assertThat(TestFiles.of("when,hot,light\n2022-04-13,27,5")
                        .column("tmax=HOT")
                        .column("gsr=light:kWh/m2")
                        .days())
                .containsExactly("2022-04-13 tmax=27 gsr=18");
        assertThat(TestFiles.of("2022-04-13,27,15").refusal()).contains("no header");
        assertThat(TestFiles.of("2022-04-13,27,15")
                        .column("tmax=2")
                        .column("tmin=3")
                        .days())
                .containsExactly("2022-04-13 tmax=27 tmin=15");
        assertThat(TestFiles.of("date,tmax\n2022-04-13,27").column("gsr=light").refusal())
                .contains("no column 'light'");
    }

    @Test
    void leavesOutTheColumnsThatHintsIgnore() {
        TestFiles files = TestFiles.of("date,Tx,tmin,Rain x10\n2022-04-13,1,15,3")
                .column("ignore=tx")
                .column("ignore=4");
        assertThat(files.days()).containsExactly("2022-04-13 tmin=15");
        assertThat(files.receipt()).endsWith("ignored 'Tx' (as the hint says), 'Rain x10' (as the hint says)");
        assertThat(files.problems()).isEmpty();
    }

    @Test
    void tellsOfAColumnPassedOverForItsUnit() {
        assertThat(TestFiles.of("date,tmax,Radiation (foo/bar)\n2022-04-13,27,5")
                        .problems())
                .contains("'Radiation (foo/bar)' is ignored", "--column gsr=");
    }

    @Test
    void takesTheQuantityOfALoneValueColumnFromTheFilesName() {
        assertThat(TestFiles.of("Daily Maximum Air Temperature.csv", "dateTime,value\n2022-04-13 17:45:00,27")
                        .days())
                .containsExactly("2022-04-13 tmax=27");
    }

    @Test
    void readsEverySheetOfAWorkbookAndSkipsItsNotes() {
        TestFiles files = TestFiles.of(
                "site.xlsx",
                Packing.workbook(
                        Tab.of("About", List.of("Kept by the district office")),
                        Tab.of(
                                "Temperature",
                                List.of("", "Dhankuta"),
                                List.of("", "Date", "Tmax"),
                                List.of("", LocalDate.of(2022, 4, 13), 27.5)),
                        Tab.of("Feb 2020", List.of("Day", "Rain"), List.of(29, "T"), List.of(30, "")),
                        Tab.of("Empty")));
        assertThat(files.days()).containsExactly("2020-02-29 rain=0 trace", "2022-04-13 tmax=27.5");
        assertThat(files.problems()).startsWith("site.xlsx [About]: skipped").hasLineCount(1);
    }

    @Test
    void aBrokenJsonLineSpoilsOnlyItself() {
        TestFiles files = TestFiles.of(
                "{\"date\":\"2022-04-13\",\"tmax\":1}\n{\"date\":\"2022-04-14\",\"tm\n{\"date\":\"2022-04-15\",\"tmax\":3}");
        assertThat(files.days()).containsExactly("2022-04-13 tmax=1", "2022-04-15 tmax=3");
        assertThat(files.problems()).contains("line 2: the JSON is not valid");
        assertThat(TestFiles.of("[{\"date\":\"2022-04-13\",\"tmax\":1},\n{\"date\":")
                        .refusal())
                .contains("line 2: the JSON is not valid");
    }

    @Test
    void namesTheKindsOfFileThatAreNotRead() {
        assertThat(TestFiles.of("old.xls", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0})
                        .refusal())
                .contains("save it as .xlsx");
        assertThat(TestFiles.of("book.ods", Packing.zip("META-INF/manifest.xml", "<a/>"))
                        .refusal())
                .contains("save it as .xlsx");
        assertThat(TestFiles.of("scan.pdf", "%PDF-1.4").refusal()).contains("not a text table");
        assertThat(TestFiles.of("date,tmax\n").refusal()).contains("no dated row");
    }
}
