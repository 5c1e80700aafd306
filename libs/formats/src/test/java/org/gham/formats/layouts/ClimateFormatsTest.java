package org.gham.formats.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.formats.SampleFiles.sample;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gham.formats.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClimateFormatsTest {

    @ParameterizedTest
    @ValueSource(strings = {"\t", ",", ";", "   "})
    void rClimDexHasRainBeforeTheTemperatures(String separator) {
        assertThat(sample("okhaldhunga.txt", text -> text.replace("\t", separator))
                        .days())
                .contains("1985-06-26 tmax=23.7 tmin=14.4 rain=12.4", "1985-06-28 tmin=13.2 rain=0");
    }

    @Test
    void sixColumnsInAnotherOrderAreNotRClimDex() {
        assertThat(TestFiles.of("1985 6 25 26.2 12.4 0\n1985 6 26 23.7 14.4 2.4\n")
                        .refusal())
                .contains("there is no header");
        assertThat(TestFiles.of("1985 6 25 0 12.4 26.2\n1985 6 26 2.4 14.4 23.7\n")
                        .refusal())
                .contains("there is no header");
    }

    @Test
    void clicomHasAFlagAfterEachDay() {
        TestFiles files = sample("clicom-export.txt");
        assertThat(files.stationDays())
                .containsExactly(
                        "0804 1999-04-01 tmax=25.8 tmin=14.5 rain=0 trace", "0804 1999-04-02 tmin=14 rain=15.1");
        assertThat(files.problems())
                .contains("line 1: tmax '24.9' has the flag 'E'", "are not read: 18")
                .hasLineCount(2);
    }

    @Test
    void anEpwHourEndsAtItsNumber() {
        TestFiles files = sample("valley.epw");
        assertThat(files.days()).hasSize(2).first().asString().startsWith("2002-03-01 tmax=23.9 tmin=11.9 gsr=16.41");
        assertThat(files.problems()).contains("typical year", "--as satellite").hasLineCount(1);
        assertThat(sample("valley.epw").hint("as", "satellite").days()).startsWith("2002-03-01 satellite=16.41");
    }

    @Test
    void epwRainCountsOnlyIfItIsOfOneHour() {
        assertThat(sample("valley.epw", text -> text.replace(",999,99\n", ",0.5,1\n"))
                        .days())
                .allMatch(day -> day.contains("rain=12 "));
        assertThat(sample("valley.epw", text -> text.replace(",999,99\n", ",0.5,6\n"))
                        .days())
                .noneMatch(day -> day.contains("rain"));
    }

    @Test
    void anEpwFileMayBeInUtcAndHaveNoRealYear() {
        assertThat(sample("valley.epw", text -> text.replace(",5.75,", ",0,")).receipt())
                .contains("times in UTC");
        assertThat(sample("valley.epw", text -> text.replace("\n2002,", "\n9999,"))
                        .hint("year", "2010")
                        .days())
                .allMatch(day -> day.startsWith("2010-03-0"));
    }

    @Test
    void meteostatHasWindInKilometresAnHourAndSunshineInMinutes() {
        assertThat(sample("meteostat.csv", text -> text.replaceFirst("1014.2,", "1014.2,450"))
                        .days())
                .startsWith("2021-03-14 tmax=23.9 tmin=12.7 rain=0 sunshine=7.5 wind=1");
        assertThat(TestFiles.of("44454.csv", "2021-03-14,18.3,12.7,23.9,0,,240,3.6,,1014.2,\n")
                        .days())
                .containsExactly("2021-03-14 tmax=23.9 tmin=12.7 rain=0 wind=1");
    }

    @Test
    void meteostatsForecastsAreNoMeasurements() {
        TestFiles files = sample("meteostat-bulk.csv");
        assertThat(files.days())
                .containsExactly(
                        "2021-03-14 tmax=23.9 tmin=12.7 sunshine=8 rh_mean=60",
                        "2021-03-15 tmin=14.4 rain=4.9 rh_mean=65");
        assertThat(files.problems()).contains("line 2: rain '1.2' is from a forecast ('metno_forecast')");
    }

    @Test
    void meteostatsHoursAreInUtc() {
        // Rain falls at 20:00 UTC on the 14th, which is the 15th in Nepal.
        String hours = IntStream.range(0, 48)
                .mapToObj(hour -> "2021-03-%d %02d:00:00,15,9,70,%d,,240,3.6,,1014,,2\n"
                        .formatted(14 + hour / 24, hour % 24, hour == 20 ? 4 : 0))
                .collect(Collectors.joining());
        TestFiles export = TestFiles.of("time,temp,dwpt,rhum,prcp,snow,wdir,wspd,wpgt,pres,tsun,coco\n" + hours);
        assertThat(export.days())
                .singleElement()
                .asString()
                .startsWith("2021-03-15")
                .contains("rain=4 ", "wind=1");
        assertThat(export.problems()).contains("are taken as UTC");
        assertThat(TestFiles.of("44454.csv", hours.replace(":00:00", "").replace(' ', ','))
                        .days())
                .isEqualTo(export.days());
    }

    @Test
    void anotherSourcesWspdIsNotMeteostats() {
        assertThat(TestFiles.of("date,tmax,wdir,wspd,pres\n2021-03-14,20,240,3.6,1014\n")
                        .receipt())
                .doesNotContain("Meteostat");
    }

    @Test
    void icimodsKincIsTheRadiationAndPvolTheRain() {
        TestFiles files =
                sample("icimod.csv", text -> text.replace("WDIR", "PVOL").replace(",180\n", ",0.5\n"));
        assertThat(files.days()).first().asString().startsWith("2017-04-14 tmax=13.2 tmin=-0.2 rain=12 gsr=16.8 ");
    }

    @Test
    void daymetsRadiationIsAMeanOverTheDaylight() {
        String first = "2015-06-10 tmax=28.2 tmin=20.4 rain=0 gsr=16.4";
        assertThat(sample("daymet.csv").days()).startsWith(first);
        assertThat(TestFiles.of("year,yday,dayl..s.,srad..W.m.2.,tmax..deg.c.\n2015,161,51961,315.6,28.2\n")
                        .days())
                .containsExactly("2015-06-10 tmax=28.2 gsr=16.4");
    }

    @Test
    void withoutDaylDaymetsDaylightFollowsFromTheLatitude() {
        // FAO-56's equation 34 gives 14.33 hours at 35.2° on day 161.
        String table = "Daymet\nyear,yday,srad (W/m^2),tmax (deg c)\n2015,161,315.6,28.2\n";
        assertThat(TestFiles.of("Latitude: 35.2  Longitude: -97.4\n" + table).days())
                .singleElement()
                .asString()
                .matches("2015-06-10 tmax=28.2 gsr=16.2[78]");
        TestFiles placeless = TestFiles.of(table);
        assertThat(placeless.days()).containsExactly("2015-06-10 tmax=28.2");
        assertThat(placeless.problems()).contains("order dayl with it");
    }

    @Test
    void openMeteosHoursAreInTheZoneOfItsOffset() {
        // Rain falls at 20:00 UTC on the 14th, which is the 15th in Nepal.
        String times = IntStream.range(0, 48)
                .mapToObj(hour -> "\"2021-03-%dT%02d:00\"".formatted(14 + hour / 24, hour % 24))
                .collect(Collectors.joining(","));
        String rain =
                IntStream.range(0, 48).mapToObj(hour -> hour == 20 ? "4" : "0").collect(Collectors.joining(","));
        String json = "{\"utc_offset_seconds\":%d,\"hourly\":{\"time\":[%s],\"precipitation\":[%s]}}";
        assertThat(TestFiles.of(json.formatted(0, times, rain)).days()).containsExactly("2021-03-15 rain=4");
        assertThat(TestFiles.of(json.formatted(20_700, times, rain)).days())
                .containsExactly("2021-03-14 rain=4", "2021-03-15 rain=0");
    }

    @Test
    void hintsThatLeaveNoDayAreRefused() {
        assertThat(TestFiles.of("TA130720.14", "1 17.5 7.0\n2 17.0 6.4\n")
                        .column("tmax=1")
                        .refusal())
                .contains("the hints leave no column for the day");
    }

    @Test
    void clicomAlsoHasRadiationAndSunshine() {
        assertThat(sample(
                                "clicom-export.txt",
                                text -> text.replace(",018,", ",084,").replace(",003,", ",046,"))
                        .days())
                .startsWith("1999-04-01 tmax=25.8 rain=0 gsr=14.5 sunshine=3.1 trace");
    }
}
