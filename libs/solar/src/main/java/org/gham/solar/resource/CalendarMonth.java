package org.gham.solar.resource;

import java.time.Month;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.gham.solar.summary.Figures;
import org.gham.solar.summary.Summary;
import org.gham.solar.sun.Sun;
import org.jspecify.annotations.Nullable;

/** One calendar month through the years of a record. Every year weighs the same. Radiation is in MJ/m²/day. */
final class CalendarMonth {

    private final Month month;
    private final double potential;
    private final NavigableMap<Integer, Double> byYear = new TreeMap<>();
    private final Mean radiation = new Mean();
    private final Mean temperature = new Mean();
    private int days;
    private int measuredDays;

    CalendarMonth(Month month, Sun sun) {
        this.month = month;
        double sum = 0;
        for (int day = 0; day < length(); day++) {
            sum += sun.potential(month.firstDayOfYear(false) + day);
        }
        potential = sum / length();
    }

    void add(Summary summary) {
        int leastDays = summary.period().dates().days() - MonthRules.MOST_MISSING_DAYS;
        Figures figures = summary.radiation();
        if (figures == null || figures.days() < leastDays) {
            return;
        }
        Double clearness = summary.clearness();
        double mean = summary.isComplete() || clearness == null || clearness == 0
                ? figures.mean()
                : MonthRules.filled(potential, figures.mean(), figures.mean() / clearness);
        byYear.put(summary.period().dates().from().getYear(), mean);
        radiation.increment(mean);
        days += figures.days();
        measuredDays += summary.measuredDays();

        Figures temperatures = summary.temperature();
        if (temperatures != null && temperatures.days() >= leastDays) {
            temperature.increment(temperatures.mean());
        }
    }

    Month month() {
        return month;
    }

    int length() {
        return month.length(false);
    }

    double potential() {
        return potential;
    }

    NavigableMap<Integer, Double> byYear() {
        return Collections.unmodifiableNavigableMap(byYear);
    }

    double radiation() {
        return radiation.getResult();
    }

    @Nullable
    Double temperature() {
        return temperature.getN() == 0 ? null : temperature.getResult();
    }

    double measuredShare() {
        return (double) measuredDays / days;
    }
}
