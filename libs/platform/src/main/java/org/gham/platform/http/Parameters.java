package org.gham.platform.http;

import java.time.LocalDate;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Reads the parameters that several routes share. A fault is a 400 that names the parameter. */
public final class Parameters {

    private Parameters() {}

    /** The days from {@code from} to {@code to}. Each is a date, a month or a year, and may be left out. */
    public static DateRange period(@Nullable String from, @Nullable String to) {
        LocalDate first =
                from == null ? DateRange.ALL.from() : named("from", from).from();
        LocalDate last = to == null ? DateRange.ALL.to() : named("to", to).to();
        return ProblemException.checking(() -> new DateRange(first, last));
    }

    private static DateRange named(String name, String text) {
        try {
            DateRange days = DateRange.parse(text);
            if (DateRange.ALL.contains(days.from()) && DateRange.ALL.contains(days.to())) {
                return days;
            }
        } catch (IllegalArgumentException e) {
            throw ProblemException.badRequest(name + " must be a date such as 2022-08-07, not '" + text + "'");
        }
        throw ProblemException.badRequest(name + " must lie in " + DateRange.ALL);
    }
}
