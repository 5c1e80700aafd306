package org.gham.solar.summary;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;

/** The ways of cutting the calendar. A season that runs from December belongs to the year of its January. */
public enum PeriodKind {
    /** {@code 2022-08}. */
    MONTH,
    /** The papers' four seasons of three months, {@code 2022-spring}; six months on in the southern hemisphere. */
    SEASON,
    /** DHM's seasons: {@code 2022-dhm-winter}, {@code -pre-monsoon}, {@code -monsoon} and {@code -post-monsoon}. */
    DHM_SEASON,
    /** {@code 2022}. */
    YEAR;

    private static final List<String> SEASONS = List.of("winter", "spring", "summer", "autumn");

    public Period containing(LocalDate date, Place place) {
        int month = date.getMonthValue();
        int year = month == 12 ? date.getYear() + 1 : date.getYear();
        return switch (this) {
            case MONTH -> new Period(YearMonth.from(date).toString(), this, DateRange.of(YearMonth.from(date)));
            case YEAR -> new Period(Integer.toString(date.getYear()), this, DateRange.ofYear(date.getYear()));
            case SEASON -> {
                int quarter = month % 12 / 3;
                yield season(year, SEASONS.get((quarter + (place.isSouthern() ? 2 : 0)) % 4), 3 * quarter, 3);
            }
            case DHM_SEASON ->
                switch (month) {
                    case 3, 4, 5 -> season(year, "dhm-pre-monsoon", 3, 3);
                    case 6, 7, 8, 9 -> season(year, "dhm-monsoon", 6, 4);
                    case 10, 11 -> season(year, "dhm-post-monsoon", 10, 2);
                    default -> season(year, "dhm-winter", 0, 3);
                };
        };
    }

    /** Month 0 is the December before the year. */
    private Period season(int year, String name, int firstMonth, int months) {
        LocalDate from = LocalDate.of(year - 1, 12, 1).plusMonths(firstMonth);
        return new Period(
                year + "-" + name,
                this,
                new DateRange(from, from.plusMonths(months).minusDays(1)));
    }
}
