package org.gham.formats.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.formats.SampleFiles.sample;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gham.formats.TestFiles;
import org.junit.jupiter.api.Test;

/** The names and stamps are those of real exports. The numbers are made up. */
class DhmStationExportTest {

    private static final String MANUAL = "Time,24h accumulated Precipitation from manual station measured at 03UTC,"
            + "Manual Daily Minimum Air Temperature,Manual Daily Maximum Air Temperature";

    /** The hours of UTC from 1 February 1999 on for which there are cells. */
    private static String hours(int count, IntFunction<String> cells) {
        return IntStream.range(0, count)
                .filter(hour -> cells.apply(hour) != null)
                .mapToObj(hour -> "02/%02d/1999 %02d:00:00,%s\n".formatted(1 + hour / 24, hour % 24, cells.apply(hour)))
                .collect(Collectors.joining());
    }

    @Test
    void aDaysTwoRowsAreOneDayAndTheMonthIsFirst() {
        TestFiles files = TestFiles.of(MANUAL + "\n"
                + hours(48, hour -> hour % 24 == 3 ? "1.5,4," : hour % 24 == 12 ? ",,19" : null));

        assertThat(files.days())
                .containsExactly("1999-02-01 tmax=19 tmin=4 rain=1.5", "1999-02-02 tmax=19 tmin=4 rain=1.5");
        assertThat(files.problems()).isEmpty();
    }

    @Test
    void hoursOfRadiationAreInUtcEvenWithNoPlace() {
        // From 07:45 to 17:45 in Nepal. 500 W/m² for 10 hours is 18 MJ/m².
        String rows = hours(72, hour -> hour % 24 >= 3 && hour % 24 <= 12 ? "500" : "0");
        TestFiles files = TestFiles.of("Time,Global Solar Radiation 1 hour average\n" + rows)
                .with(options -> options.withPlace(null));

        assertThat(files.days()).contains("1999-02-02 gsr=18", "1999-02-03 gsr=18");
        assertThat(files.receipt()).contains("DHM station export", "times in UTC");
        assertThat(files.problems()).doesNotContain("night");
    }

    @Test
    void manualAndAutomaticColumnsMayShareAFile() {
        String rows = hours(
                72,
                hour -> (hour % 24 == 3 && hour < 48 ? "1.5,4,," : hour % 24 == 12 ? ",,19," : ",,,")
                        + (hour == 44 ? "7" : "0"));

        // 20:00 UTC is 01:45 on the next day.
        assertThat(TestFiles.of(MANUAL + ",Precipitation 1 hour\n" + rows).days())
                .containsExactly(
                        "1999-02-01 tmax=19 tmin=4 rain=1.5",
                        "1999-02-02 tmax=19 tmin=4 rain=1.5",
                        "1999-02-03 tmax=19 rain=7");
    }

    @Test
    void humidityMayBeReadTwiceADayAndLaterMoreOften() {
        String rows = hours(7 * 24, hour -> {
            int clock = hour % 24;
            boolean read = hour < 48 ? clock == 3 || clock == 12 : clock % 3 == 0 && (hour >= 4 * 24 || clock <= 12);
            return !read ? null : clock == 3 ? "90" : clock == 12 ? "50" : "78";
        });

        assertThat(TestFiles.of("Humidity KTM.csv", "Time,Kathmandu Airport\n" + rows)
                        .stationDays())
                .contains(
                        "kathmandu-airport 1999-02-01 rh_mean=70",
                        "kathmandu-airport 1999-02-04 rh_mean=70",
                        "kathmandu-airport 1999-02-06 rh_max=90 rh_min=50 rh_mean=76");
    }

    @Test
    void columnsNamedAfterStationsNeedTheQuantityFromTheFilesNameOrAHint() {
        String text = "Time,Ilam,Phidim (Panchther)\n04/13/2017 12:00:00,24,26\n";

        assertThat(TestFiles.of(text).refusal()).contains("--column tmax=*");
        assertThat(TestFiles.of(text).column("tmax=*").stationDays())
                .containsExactly("ilam 2017-04-13 tmax=24", "phidim-panchther 2017-04-13 tmax=26");
        assertThat(TestFiles.of(text).column("tmin=Ilam").days()).containsExactly("2017-04-13 tmin=24");
        assertThat(TestFiles.of("Date;Ilam;Lumle\n2017-04-13;1;2\n")
                        .column("rain=*")
                        .stationDays())
                .containsExactly("ilam 2017-04-13 rain=1", "lumle 2017-04-13 rain=2");
    }

    @Test
    void anotherLoggersStampsStayLocal() {
        String rows = hours(24, hour -> "1");

        assertThat(TestFiles.of("Time,Rain\n" + rows).hint("date-order", "mdy").days())
                .containsExactly("1999-02-01 rain=24");
        assertThat(TestFiles.of("Time,Bucket\n" + rows)
                        .hint("date-order", "mdy")
                        .column("rain=Bucket")
                        .days())
                .containsExactly("1999-02-01 rain=24");
    }

    @Test
    void aDaysTwoManualRowsAreJoined() {
        assertThat(sample("dhm-export.csv").days()).hasSize(3).contains("2017-04-12 tmax=22.9 tmin=12.5 rain=6.4");
    }
}
