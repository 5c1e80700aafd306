package org.gham.solar.offgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gham.solar.hours.SiteSamples.KATHMANDU;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.SiteSamples;
import org.gham.solar.hours.WeatherDay;
import org.gham.solar.pv.Horizon;
import org.gham.solar.pv.PvArray;
import org.gham.solar.pv.PvDesign;
import org.gham.solar.site.SiteDay;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.junit.jupiter.api.Test;

class OffGridTest {

    private static final Battery LEAD = new Battery(0, 40, 85);
    private static final DateRange DARK = DateRange.parse("2021-03-10..2021-03-14");
    private static final HourlyWeather CHANGEABLE =
            SiteSamples.weather(KATHMANDU, "2020..2021", SiteSamples::changeable);

    /** The load is 1 kWh at 20:00. The 2.5 usable kWh serve the evening before the dark days, and one and a half of them. */
    @Test
    void aDarkSpellLeavesWhatASumByHandSays() {
        OffGrid answer = OffGrid.of(supply(date -> DARK.contains(date) ? 0 : 0.7), new Battery(5, 50, 100), at(20));

        assertThat(answer.worstSpell())
                .isEqualTo(new Spell(LocalDate.of(2021, 3, 11), LocalDate.of(2021, 3, 14), 4, 4, 3.5));
        assertThat(answer.unservedPercent()).isCloseTo(100 * 3.5 / 365, within(0.005));
        assertThat(answer.emptyDaysPercent()).isCloseTo(100 * 4.0 / 365, within(0.005));
        assertThat(answer.months().get(2).unservedPercent()).isCloseTo(100 * 3.5 / 31, within(0.005));
        assertThat(answer.months().get(3).unservedPercent()).isZero();
    }

    @Test
    void theLeastBatteryForThatSpellHoldsSixEvenings() {
        Supply supply = supply(date -> DARK.contains(date) ? 0 : 0.7);

        BatterySizes.Size size = BatterySizes.of(supply, List.of(5.0), new Battery(0, 50, 100), at(20), 0)
                .sizes()
                .get(0);

        assertThat(size.batteryKwh()).isBetween(12.0, 12.1);
        assertThat(size.autonomyDays()).isCloseTo(6, within(0.06));
    }

    @Test
    void aGapEndsASpellAndIsNotCountedAsDark() {
        Supply supply = supply(
                date -> date.equals(LocalDate.of(2021, 3, 12)) ? null : Double.valueOf(DARK.contains(date) ? 0 : 0.7));

        OffGrid answer = OffGrid.of(supply, new Battery(1.5, 0, 100), at(20));

        assertThat(answer.days()).isEqualTo(364);
        assertThat(answer.worstSpell())
                .isEqualTo(new Spell(LocalDate.of(2021, 3, 13), LocalDate.of(2021, 3, 14), 2, 2, 2));
        assertThat(answer.notes()).anyMatch(note -> note.startsWith("The record lacks 1 of its 365 days."));
    }

    @Test
    void aLoadByDayNeedsNoBatteryAndOneAtNightDoes() {
        Supply supply = supply(date -> 0.7);
        Load pump = new Load(0.3, at(12).profile());

        assertThat(OffGrid.of(supply, LEAD, pump).unservedPercent()).isZero();
        assertThat(OffGrid.of(supply, LEAD, pump).worstSpell()).isNull();
        assertThat(OffGrid.of(supply, LEAD, at(20)).unservedPercent()).isEqualTo(100);
        assertThat(BatterySizes.least(supply, 1, LEAD, pump, 0)).isZero();
    }

    @Test
    void aHugeBatteryBringsNoEnergyOfItsOwn() {
        Supply supply = supply(date -> 0.5);
        Load load = new Load(2 * supply.dailyMean(), at(22).profile());

        assertThat(OffGrid.of(supply, new Battery(1e6, 0, 80), load).unservedPercent())
                .isCloseTo(60, within(0.01));
    }

    @Test
    void eachSizeMeetsTheWishAndOneASmallStepLessDoesNot() {
        Supply supply = supply(CHANGEABLE);
        Load load = Load.even(2);

        List<BatterySizes.Size> sizes = new ArrayList<>(
                BatterySizes.of(supply, List.of(), LEAD, load, 2).sizes());
        sizes.removeIf(size -> size.batteryKwh() == null);

        assertThat(sizes).hasSizeGreaterThan(8);
        assertThat(sizes).map(size -> -size.batteryKwh()).isSorted();
        for (BatterySizes.Size size : sizes) {
            PvDesign design = new PvDesign(size.kwp(), null, null, 14, 0.2, -0.37, Horizon.OPEN);
            Supply sized = Supply.of(PvArray.of(design, CHANGEABLE), CHANGEABLE);
            assertThat(OffGrid.of(sized, LEAD.withKwh(size.batteryKwh()), load).unservedPercent())
                    .isLessThanOrEqualTo(2);
            assertThat(OffGrid.of(sized, LEAD.withKwh(0.98 * size.batteryKwh()), load)
                            .unservedPercent())
                    .isGreaterThan(2);
        }
        assertThat(sizes.get(3).batteryKwhP90()).isGreaterThan(sizes.get(3).batteryKwh());
    }

    /** Every year is the same, so nine missing monsoons can be known from the tenth. */
    @Test
    void monthsThatAreMostlyMissingStillHaveTheirShareOfTheYear() {
        Predicate<LocalDate> monsoon = date -> date.getMonthValue() >= 6 && date.getMonthValue() <= 9;
        Function<LocalDate, Double> sky =
                date -> (monsoon.test(date) ? 0.5 : 1) * SiteSamples.changeable(date.withYear(2020));
        Supply full = supply(SiteSamples.weather(KATHMANDU, "2011..2020", sky));
        Supply gappy = supply(SiteSamples.weather(
                KATHMANDU,
                "2011..2020",
                date -> monsoon.test(date) && date.getYear() != 2015 ? null : sky.apply(date)));
        Load load = Load.even(2);

        assertThat(BatterySizes.least(gappy, 1.2, LEAD, load, 1))
                .isCloseTo(BatterySizes.least(full, 1.2, LEAD, load, 1), withinPercentage(3));
        assertThat(OffGrid.of(gappy, LEAD.withKwh(6), load).unservedPercent())
                .isCloseTo(OffGrid.of(full, LEAD.withKwh(6), load).unservedPercent(), withinPercentage(2));
        assertThat(gappy.notes())
                .anyMatch(note -> note.contains("fewer than 5 years of June, July, August, September"));
        assertThat(full.notes()).noneMatch(note -> note.contains("fewer than"));
    }

    @Test
    void thereIsASpellWheneverAnyMonthHasAnEmptyDay() {
        List<SiteDay> days = SiteSamples.days(KATHMANDU, "2021", date -> 0.5).stream()
                .map(day -> new SiteDay(day.date(), 15, 5, 22, false, 10.0, 22.0, 2.0, 60.0))
                .toList();
        Supply supply = supply(HourlyWeather.of(SiteSamples.site(KATHMANDU, null, days), null));

        for (double kwh = 3; kwh < 12; kwh += 0.25) {
            OffGrid answer = OffGrid.of(supply, LEAD.withKwh(kwh), Load.even(2));
            assertThat(answer.worstSpell() != null)
                    .isEqualTo(answer.months().stream().anyMatch(month -> month.emptyDaysPercent() > 0));
        }
    }

    @Test
    void noBatteryCarriesALoadThroughPolarNight() {
        Supply supply = supply(SiteSamples.weather(new Place(78, 15, 0), "2021", date -> 0.5));
        Supply night = supply(SiteSamples.weather(new Place(78, 15, 0), "2021-12", date -> 0.5));

        assertThat(BatterySizes.of(supply, List.of(), LEAD, Load.even(1), 1).sizes())
                .isNotEmpty()
                .allMatch(size -> size.batteryKwh() == null);
        BatterySizes none = BatterySizes.of(night, List.of(), LEAD, Load.even(1), 1);
        assertThat(none.sizes()).isEmpty();
        assertThat(none.notes()).anyMatch(note -> note.startsWith("Do not size a system on this"));
    }

    @Test
    void variantsMoveOnlyEstimatesAndKeepTheirTotalAndAreAlwaysTheSame() {
        List<SiteDay> days = SiteSamples.days(KATHMANDU, "2020..2021", date -> 0.5).stream()
                .map(day -> day.date().getYear() == 2020
                        ? day
                        : new SiteDay(day.date(), 12, 12 - 1.645 * 2, 12 + 1.645 * 2, false, 10.0, 22.0, 2.0, 60.0))
                .toList();
        HourlyWeather weather = HourlyWeather.of(SiteSamples.site(KATHMANDU, null, days), null);

        List<HourlyWeather> variants = Scatter.TUNED.variants(weather);

        DescriptiveStatistics moved = new DescriptiveStatistics();
        for (HourlyWeather variant : variants) {
            assertThat(variant.days().subList(0, 366)).isEqualTo(weather.days().subList(0, 366));
            variant.days().stream().skip(366).mapToDouble(WeatherDay::gsr).forEach(moved::addValue);
        }
        assertThat(moved.getMean()).isCloseTo(12, within(1e-9));
        assertThat(moved.getStandardDeviation()).isCloseTo(2, withinPercentage(5));
        assertThat(Scatter.TUNED.variants(weather)).isEqualTo(variants);
        assertThat(Scatter.TUNED.variants(CHANGEABLE)).containsExactly(CHANGEABLE);
    }

    /** 1 kWh a day, all in one hour. */
    private static Load at(int hour) {
        return new Load(
                1, IntStream.range(0, 24).mapToObj(i -> i == hour ? 7.0 : 0.0).toList());
    }

    private static Supply supply(Function<LocalDate, Double> clearness) {
        return supply(SiteSamples.weather(KATHMANDU, "2021", clearness));
    }

    private static Supply supply(HourlyWeather weather) {
        return Supply.of(PvArray.of(PvDesign.DEFAULT, weather), weather);
    }
}
