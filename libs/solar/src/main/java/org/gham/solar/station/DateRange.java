package org.gham.solar.station;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Collection;

/** The days from one date to another, both included. */
public record DateRange(LocalDate from, LocalDate to) {

    /** Every day that a station's record can hold. */
    public static final DateRange ALL = new DateRange(LocalDate.of(1800, 1, 1), LocalDate.of(2199, 12, 31));

    public DateRange {
        if (to.isBefore(from)) {
            throw new IllegalArgumentException("the period " + from + ".." + to + " ends before it starts");
        }
    }

    public static DateRange of(LocalDate day) {
        return new DateRange(day, day);
    }

    public static DateRange of(YearMonth month) {
        return new DateRange(month.atDay(1), month.atEndOfMonth());
    }

    public static DateRange ofYear(int year) {
        return new DateRange(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }

    /** Reads a year, a month or a date, or two of them joined by {@code ..}, as in {@code 2021..2022-05}. */
    public static DateRange parse(String text) {
        int dots = text.indexOf("..");
        try {
            return dots < 0
                    ? single(text)
                    : new DateRange(single(text.substring(0, dots)).from, single(text.substring(dots + 2)).to);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a period such as 2021, 2021..2022 or 2020-06-01..2021-05-31", e);
        }
    }

    private static DateRange single(String padded) {
        String text = padded.strip();
        return switch (text.length()) {
            case 4 -> ofYear(Year.parse(text).getValue());
            case 7 -> of(YearMonth.parse(text));
            default -> of(LocalDate.parse(text));
        };
    }

    public static boolean anyContains(Collection<DateRange> ranges, LocalDate day) {
        for (DateRange range : ranges) {
            if (range.contains(day)) {
                return true;
            }
        }
        return false;
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    public boolean overlaps(DateRange other) {
        return !other.to.isBefore(from) && !other.from.isAfter(to);
    }

    public int days() {
        return (int) (to.toEpochDay() - from.toEpochDay()) + 1;
    }

    /** The shortest range that holds both. */
    public DateRange span(DateRange other) {
        return new DateRange(from.isBefore(other.from) ? from : other.from, to.isAfter(other.to) ? to : other.to);
    }

    public DateRange widened(int daysBefore, int daysAfter) {
        return new DateRange(from.minusDays(daysBefore), to.plusDays(daysAfter));
    }

    public DateRange wholeMonths() {
        return new DateRange(from.withDayOfMonth(1), YearMonth.from(to).atEndOfMonth());
    }

    @Override
    public String toString() {
        return from + ".." + to;
    }
}
