package org.gham.formats.tables;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Tells a table of monthly figures, each dated on the first or last of its month, from one of days. */
final class Spacing {

    private static final int ENOUGH_MONTHS = 6;

    private @Nullable LocalDate last;
    private boolean firsts = true;
    private boolean lasts = true;
    private int monthSteps;

    void add(LocalDate date) {
        firsts &= date.getDayOfMonth() == 1;
        lasts &= date.getDayOfMonth() == date.lengthOfMonth();
        if ((firsts || lasts)
                && last != null
                && Math.abs(12 * (date.getYear() - last.getYear()) + date.getMonthValue() - last.getMonthValue())
                        == 1) {
            monthSteps++;
        }
        last = date;
    }

    boolean isMonthly() {
        return (firsts || lasts) && monthSteps + 1 >= ENOUGH_MONTHS;
    }
}
