package org.gham.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gham.solar.hours.SiteSamples.KATHMANDU;
import static org.gham.solar.hours.SiteSamples.NEPAL;

import java.util.List;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.SiteSamples;
import org.gham.solar.site.SiteDay;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.typical.TypicalYear;
import org.junit.jupiter.api.Test;

class WeatherFormatTest {

    private static final List<SiteDay> LEAP_YEAR = SiteSamples.days(KATHMANDU, "2024", SiteSamples::changeable);

    @Test
    void anEpwFileHasItsHeaderAnd8760RowsOf35Fields() {
        List<String> lines = lines(WeatherFormat.EPW, "Kathmandu");

        assertThat(lines.get(0)).isEqualTo("LOCATION,Kathmandu,-,-,Gham modelled,999999,27.7,85.32,5.75,1340");
        assertThat(lines.get(5)).isEqualTo("COMMENTS 1," + TypicalYear.MODELLED);
        assertThat(lines.get(7)).isEqualTo("DATA PERIODS,1,1,Data,Monday,1/1,12/31");
        List<String> rows = lines.subList(8, lines.size());
        assertThat(rows).hasSize(8760).allMatch(row -> row.split(",", -1).length == 35);
        assertThat(rows.get(0)).startsWith("2024,1,1,1,60,");
        assertThat(rows.get(59 * 24)).startsWith("2024,3,1,1,60,");
        assertThat(rows.get(8759)).startsWith("2024,12,31,24,60,");
        assertThat(mean(rows, 13)).isCloseTo(meanRadiation(), withinPercentage(0.02));
        assertThat(mean(rows, 6)).isCloseTo(16, within(0.1));
        assertThat(mean(rows, 21)).isEqualTo(2);
    }

    @Test
    void theOtherFilesHoldTheSameYearAndSayThatItIsModelled() {
        List<String> sam = lines(WeatherFormat.SAM, "Kathmandu");
        List<String> plain = lines(WeatherFormat.CSV, "Kathmandu");

        assertThat(sam.get(1)).startsWith("Gham modelled,s,Kathmandu,-,-,27.7,85.32,5.75,1340," + TypicalYear.MODELLED);
        assertThat(sam.get(1).split(",", -1)).hasSameSizeAs(sam.get(0).split(",", -1));
        assertThat(sam).hasSize(8763);
        assertThat(sam.get(3)).startsWith("2024,1,1,0,0,0,0,");
        assertThat(mean(sam.subList(3, 8763), 4)).isCloseTo(meanRadiation(), withinPercentage(0.01));
        assertThat(plain.get(1)).startsWith("2024-01-01T00:00:00+05:45,0,").endsWith(",measured,true,false");
        assertThat(mean(plain.subList(1, 8761), 1)).isCloseTo(meanRadiation(), withinPercentage(0.01));
    }

    @Test
    void aNameStaysOnePlainField() {
        assertThat(lines(WeatherFormat.EPW, "=São \"Paulo\",\r\nSP").get(0)).startsWith("LOCATION,Sao Paulo SP,-,");
        assertThat(lines(WeatherFormat.EPW, "27.1° N, 1,400 m").get(0)).startsWith("LOCATION,27.1 N 1400 m,-,");
        assertThat(lines(WeatherFormat.EPW, "धनकुटा").get(0)).startsWith("LOCATION,s,-,");
    }

    private static double meanRadiation() {
        return LEAP_YEAR.stream()
                        .filter(day -> day.date().getDayOfYear() != 60)
                        .mapToDouble(SiteDay::gsr)
                        .sum()
                / 0.0036
                / 8760;
    }

    private static double mean(List<String> rows, int field) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[field]))
                .average()
                .orElseThrow();
    }

    private static List<String> lines(WeatherFormat format, String name) {
        SiteHistory plain = SiteSamples.site(KATHMANDU, NEPAL, LEAP_YEAR);
        SiteHistory named = new SiteHistory("s", name, KATHMANDU, NEPAL, false, LEAP_YEAR, plain.resource(), List.of());
        return format.write(TypicalYear.of(HourlyWeather.of(named, null)))
                .lines()
                .toList();
    }
}
