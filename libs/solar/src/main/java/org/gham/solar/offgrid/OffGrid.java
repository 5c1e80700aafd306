package org.gham.solar.offgrid;

import static org.gham.solar.pv.Rounding.energy;
import static org.gham.solar.pv.Rounding.percent;

import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gham.solar.hours.WeatherDay;
import org.jspecify.annotations.Nullable;

/**
 * How an array and a battery serve a load, hour by hour through every day on record. Each calendar month has its
 * share of the year, however many of its days there are.
 *
 * @param unservedPercent of the load's energy
 * @param unservedPercentP90 the same if the long-term yield is as low as its bias allows with odds of one in ten
 * @param emptyDaysPercent of the days, those on which the battery ran empty and some load was not served
 * @param fullDaysPercent those on which it was full and some of the array's energy was not used
 * @param unusedPercent of the array's energy
 * @param worstSpell that of the record's median variant, or else of the next that has one; null if none has
 * @param months the calendar months that have any day
 */
public record OffGrid(
        double unservedPercent,
        @Nullable Double unservedPercentP90,
        double emptyDaysPercent,
        double fullDaysPercent,
        double unusedPercent,
        @Nullable Spell worstSpell,
        int days,
        List<MonthBalance> months,
        List<String> notes) {

    /**
     * One calendar month, numbered from 1.
     *
     * @param dailyKwh what the array can deliver on an average day
     */
    public record MonthBalance(
            int month,
            int days,
            double dailyKwh,
            double unservedPercent,
            double emptyDaysPercent,
            double fullDaysPercent,
            double unusedPercent) {}

    public static OffGrid of(Supply supply, Battery battery, Load load) {
        List<WeatherDay> days = supply.days();
        int variants = supply.variants().size();
        Totals all = new Totals();
        Map<Month, Totals> byMonth = new EnumMap<>(Month.class);
        List<Spell> spells = new ArrayList<>();
        for (double[] hours : supply.variants()) {
            Balance[] balances = Balance.of(hours, supply.kwp(), battery, load);
            for (int day = 0; day < balances.length; day++) {
                all.add(balances[day], supply.weight(day));
                byMonth.computeIfAbsent(days.get(day).date().getMonth(), month -> new Totals())
                        .add(balances[day], 1);
            }
            Spell worst = Spell.worst(days, balances);
            if (worst != null) {
                spells.add(worst);
            }
        }
        spells.sort(Comparator.comparingDouble(Spell::unservedKwh).reversed());
        int median = (variants - 1) / 2;
        List<MonthBalance> months = new ArrayList<>();
        byMonth.forEach((month, totals) -> months.add(new MonthBalance(
                month.getValue(),
                (int) totals.days / variants,
                energy(totals.supplied / totals.days),
                percent(totals.unserved, totals.days * load.dailyKwh()),
                percent(totals.emptyDays, totals.days),
                percent(totals.fullDays, totals.days),
                percent(totals.unused, totals.supplied))));
        Double low = supply.p90Share();
        return new OffGrid(
                percent(all.unserved, all.days * load.dailyKwh()),
                low == null ? null : percent(supply.unservedPercent(low * supply.kwp(), battery, load), 100),
                percent(all.emptyDays, all.days),
                percent(all.fullDays, all.days),
                percent(all.unused, all.supplied),
                spells.isEmpty() ? null : spells.get(Math.min(median, spells.size() - 1)),
                days.size(),
                months,
                supply.notes());
    }

    private static final class Totals {
        private double days;
        private double emptyDays;
        private double fullDays;
        private double supplied;
        private double unused;
        private double unserved;

        void add(Balance day, double weight) {
            days += weight;
            emptyDays += day.emptyHours() > 0 ? weight : 0;
            fullDays += day.unused() > 0 ? weight : 0;
            supplied += weight * day.supplied();
            unused += weight * day.unused();
            unserved += weight * day.unserved();
        }
    }
}
