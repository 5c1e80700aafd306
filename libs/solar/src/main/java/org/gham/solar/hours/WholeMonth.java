package org.gham.solar.hours;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gham.solar.resource.MonthRules;
import org.gham.solar.sun.SunTable;

/**
 * One month with all its days, by the rules of the resource table: at most ten may be missing, and those get the
 * clearness of the others. They get the air of the nearest day.
 */
public record WholeMonth(YearMonth month, List<WeatherDay> days) {

    public WholeMonth {
        days = List.copyOf(days);
    }

    /** Each calendar month's years, in order. A calendar month with none is absent. */
    public static Map<Month, List<WholeMonth>> of(HourlyWeather weather) {
        SunTable sun = new SunTable(weather.place().latitude());
        Map<Month, List<WholeMonth>> months = new EnumMap<>(Month.class);
        weather.days().stream()
                .collect(Collectors.groupingBy(day -> YearMonth.from(day.date()), TreeMap::new, Collectors.toList()))
                .forEach((month, days) -> {
                    if (month.lengthOfMonth() - days.size() <= MonthRules.MOST_MISSING_DAYS) {
                        months.computeIfAbsent(month.getMonth(), key -> new ArrayList<>())
                                .add(filled(month, days, sun));
                    }
                });
        return months;
    }

    public int filledDays() {
        return (int) days.stream()
                .filter(day -> day.basis() == WeatherDay.Basis.FILLED)
                .count();
    }

    private static WholeMonth filled(YearMonth month, List<WeatherDay> known, SunTable sun) {
        if (known.size() == month.lengthOfMonth()) {
            return new WholeMonth(month, known);
        }
        double radiation = known.stream().mapToDouble(WeatherDay::gsr).sum() / known.size();
        double potential = known.stream()
                        .mapToDouble(day -> sun.potential(day.date().getDayOfYear()))
                        .sum()
                / known.size();
        List<WeatherDay> days = new ArrayList<>();
        for (int number = 1; number <= month.lengthOfMonth(); number++) {
            LocalDate date = month.atDay(number);
            WeatherDay nearest = Collections.min(
                    known, Comparator.comparingLong(day -> Math.abs(ChronoUnit.DAYS.between(date, day.date()))));
            double filled = MonthRules.filled(sun.potential(date.getDayOfYear()), radiation, potential);
            days.add(nearest.date().equals(date) ? nearest : nearest.filling(date, filled));
        }
        return new WholeMonth(month, days);
    }
}
