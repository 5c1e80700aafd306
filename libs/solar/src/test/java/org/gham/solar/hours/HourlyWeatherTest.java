package org.gham.solar.hours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gham.solar.hours.SiteSamples.KATHMANDU;
import static org.gham.solar.hours.SiteSamples.NEPAL;

import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.gham.solar.site.SiteDay;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.sun.Sun;
import org.junit.jupiter.api.Test;

class HourlyWeatherTest {

    @Test
    void hoursKeepTheirDayAnywhereAndByAnyClock() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 3000; i++) {
            Place place = new Place(
                    i < 20 ? 90 - 180 * (i % 2) : random.nextDouble(-90, 90), random.nextDouble(-180, 180), 0);
            LocalDate date = LocalDate.ofEpochDay(random.nextInt(-20_000, 30_000));
            double twilight = random.nextDouble(0.2);
            double gsr = random.nextDouble(1) * Sun.at(place.latitude()).potential(date.getDayOfYear()) + twilight;
            ZoneOffset clock = ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 57));
            SiteDay day = new SiteDay(date, gsr, gsr, gsr, true, -3.0, 9.0, null, null);

            List<Hour> hours = HourlyWeather.of(SiteSamples.site(place, clock, List.of(day)), null)
                    .hours(0);

            assertThat(hours.stream().mapToDouble(Hour::global).sum() * 0.0036).isCloseTo(gsr, within(1e-9));
            for (Hour hour : hours) {
                assertThat(hour.direct()).isBetween(0.0, hour.global());
                assertThat(hour.directNormal()).isBetween(0.0, 1150.0);
                assertThat(hour.temperature()).isBetween(-3.0, 9.0);
                assertThat(hour.humidity()).isBetween(0.0, 100.0001);
            }
        }
    }

    /** On 3 November the sun crosses Kathmandu's meridian at 11:47 Nepal time, by pvlib's SPA. */
    @Test
    void theSunIsHighestAtSolarNoonByNepalsClock() {
        SiteHistory site = SiteSamples.site(KATHMANDU, NEPAL, SiteSamples.days(KATHMANDU, "2021-11-03", date -> 0.7));

        assertThat(HourlyWeather.of(site, null).clock()).isEqualTo(ZoneOffset.of("+05:45"));
        assertThat(middleOfTheLight(HourlyWeather.of(site, null))).isCloseTo(11 + 47 / 60.0, within(0.02));
        assertThat(middleOfTheLight(HourlyWeather.of(site, ZoneOffset.UTC))).isCloseTo(6 + 2 / 60.0, within(0.02));
    }

    @Test
    void theClockIsStandardTimeOrElseTheLongitudesWholeHour() {
        SiteHistory site = SiteSamples.site(KATHMANDU, null, SiteSamples.days(KATHMANDU, "2021-07", date -> 0.5));

        assertThat(HourlyWeather.clock(site, null)).isEqualTo(ZoneOffset.ofHours(6));
        assertThat(HourlyWeather.clock(site, ZoneId.of("Europe/Vienna"))).isEqualTo(ZoneOffset.ofHours(1));
    }

    @Test
    void theDiffuseShareFallsFromOvercastToClearWithoutAJump() {
        for (double sunset : new double[] {1.2, 1.6}) {
            assertThat(Erbs.diffuseShare(0.05, sunset)).isBetween(0.98, 1.0);
            assertThat(Erbs.diffuseShare(0.71, sunset)).isCloseTo(Erbs.diffuseShare(0.75, sunset), within(0.05));
        }
    }

    /** FAO-56's example 2 and its table 2.3, where 15 °C saturate at 1.705 kPa and 25 °C at 3.168. */
    @Test
    void theAirMatchesFao56() {
        assertThat(MoistAir.pressure(1800)).isCloseTo(81_800, within(50.0));
        assertThat(MoistAir.humidity(25, 15)).isCloseTo(100 * 1.705 / 3.168, within(0.05));
        assertThat(MoistAir.dewPoint(25, 100 * 1.705 / 3.168)).isCloseTo(15, within(0.01));
    }

    @Test
    void theAirIsColdestAtSunriseAndWarmestInTheAfternoon() {
        List<Hour> hours = HourlyWeather.of(
                        SiteSamples.site(KATHMANDU, NEPAL, SiteSamples.days(KATHMANDU, "2021-03", date -> 0.6)), null)
                .hours(20);

        assertThat(hours.get(6).temperature()).isCloseTo(10, within(0.1));
        assertThat(hours.get(14).temperature()).isCloseTo(22, within(0.1));
        assertThat(hours.get(0).temperature()).isCloseTo(hours.get(23).temperature(), within(1.2));
    }

    @Test
    void aPeriodHasTheHoursOfTheWholeRecordAndItsLeapDay() {
        List<SiteDay> days = new ArrayList<>(SiteSamples.days(KATHMANDU, "2024-02..2024-03", SiteSamples::changeable));
        days.set(27, new SiteDay(days.get(27).date(), 9, 9, 9, true, 20.0, 35.0, 1.0, 50.0));
        SiteHistory site = SiteSamples.site(KATHMANDU, NEPAL, days);

        assertThat(HourlyWeather.hours(site, null, DateRange.parse("2024-02-29")))
                .map(Hour::temperature)
                .hasSize(24)
                .isEqualTo(HourlyWeather.of(site, null).hours(28).stream()
                        .map(Hour::temperature)
                        .toList());
    }

    @Test
    void whatIsMissingIsTheMonthsMeanOrAssumedAndANoteSaysSo() {
        LocalDate first = LocalDate.of(2021, 1, 1);
        HourlyWeather weather = HourlyWeather.of(
                SiteSamples.site(
                        KATHMANDU,
                        NEPAL,
                        List.of(
                                new SiteDay(first, 9, 9, 9, true, 2.0, 12.0, null, null),
                                new SiteDay(first.plusDays(1), 9, 9, 9, true, null, 30.0, null, null),
                                new SiteDay(first.plusMonths(6), 9, 9, 9, true, 20.0, 30.0, null, null))),
                null);

        assertThat(weather.days().get(1))
                .returns(12.0, WeatherDay::tmax)
                .returns(2.0, WeatherDay::wind)
                .returns(false, WeatherDay::temperatureKnown);
        assertThat(HourRow.of(weather.hours(1).get(9), weather.clock(), false))
                .returns("2021-01-02T09:00:00+05:45", HourRow::time)
                .returns(null, HourRow::temperature);
        assertThat(weather.notes())
                .containsExactly(
                        "Temperature is missing on 33 % of the days, which get its long-term mean.",
                        "Wind is not on record, so 2 m/s is assumed.");
    }

    @Test
    void aMonthMayLackTenDaysWhichGetTheClearnessOfTheOthers() {
        HourlyWeather weather = SiteSamples.weather(
                KATHMANDU, "2021-03..2021-04", date -> date.getDayOfMonth() <= 20 ? Double.valueOf(0.6) : null);

        Map<Month, List<WholeMonth>> months = WholeMonth.of(weather);

        assertThat(months).containsOnlyKeys(Month.APRIL);
        WholeMonth april = months.get(Month.APRIL).get(0);
        assertThat(april.filledDays()).isEqualTo(10);
        assertThat(april.days().get(29).gsr()).isCloseTo(0.6 * Sun.at(27.7).potential(120), within(1e-9));
    }

    @Test
    void onlyTheLastCenturyIsUsedAndAnEmptyRecordIsRefused() {
        HourlyWeather weather = SiteSamples.weather(
                KATHMANDU, "1900..2021", date -> date.getDayOfYear() == 1 ? Double.valueOf(0.5) : null);

        assertThat(weather.days()).hasSize(100);
        assertThat(weather.notes()).contains("The years before 1922 are left out: at most 100 are used.");
        assertThatThrownBy(() -> SiteSamples.weather(KATHMANDU, "2021", date -> null))
                .isInstanceOf(ShortRecordException.class);
    }

    private static double middleOfTheLight(HourlyWeather weather) {
        List<Hour> hours = weather.hours(0);
        return hours.stream()
                        .mapToDouble(hour -> (hour.start() + 0.5) * hour.global())
                        .sum()
                / hours.stream().mapToDouble(Hour::global).sum();
    }

    @Test
    void aClockThatCannotBeThePlacesIsNamed() {
        ZoneOffset nepal = ZoneOffset.of("+05:45");

        assertThat(HourlyWeather.clockWarning(new Place(28, -84, 900), nepal).orElseThrow())
                .contains("longitude -84", "about 23:00");
        assertThat(HourlyWeather.clockWarning(new Place(28, 84, 900), nepal)).isEmpty();
        assertThat(HourlyWeather.clockWarning(new Place(39.5, 76, 1300), ZoneOffset.ofHours(8)))
                .as("Kashgar")
                .isEmpty();
        assertThat(HourlyWeather.clockWarning(new Place(1.9, -157.4, 2), ZoneOffset.ofHours(14)))
                .as("Kiritimati")
                .isEmpty();
    }
}
