package org.gham.solar.drift;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * The days that a {@link SkyNorm} is learnt from: a sensor's first three sound years. It then stands still, or it
 * would sink along with a slowly sinking sensor. Only a repair or the operator's trust moves it again.
 */
final class SkyBaseline {

    private static final int DAYS = 1095;

    /** A day is learnt from only at this age, by which a fault in it would most likely have shown. */
    private static final int PROBATION_DAYS = 90;

    private static final int DAYS_BETWEEN_NORMS = 90;

    private final List<SkyDay> days = new ArrayList<>();
    private SkyNorm norm = new SkyNorm(List.of());
    private LocalDate nextNorm = LocalDate.MIN;
    private boolean stale;
    private int wanted = DAYS;

    /** A day with no alert against it. */
    void offer(SkyDay day) {
        if (wanted > 0) {
            wanted--;
            vouchFor(day);
        }
    }

    /** A day that is learnt from however full the baseline is, in place of the oldest. */
    void vouchFor(SkyDay day) {
        days.add(day);
        stale = true;
    }

    void forgetFrom(LocalDate since) {
        int before = days.size();
        days.removeIf(day -> !day.date().isBefore(since));
        wanted += before - days.size();
        relearn();
    }

    /** After a repair, the days before it are no guide. */
    void startAgain(List<SkyDay> repaired) {
        days.clear();
        days.addAll(repaired);
        wanted = DAYS - repaired.size();
        relearn();
    }

    boolean isKnown() {
        return norm.isKnown();
    }

    private void relearn() {
        stale = true;
        nextNorm = LocalDate.MIN;
    }

    SkyNorm.Season normFor(SkyDay day) {
        if (stale && !day.date().isBefore(nextNorm)) {
            LocalDate cut = day.date().minusDays(PROBATION_DAYS);
            int end = days.size();
            while (end > 0 && days.get(end - 1).date().isAfter(cut)) {
                end--;
            }
            norm = new SkyNorm(days.subList(Math.max(0, end - DAYS), end));
            stale = end < days.size();
            nextNorm = day.date().plusDays(DAYS_BETWEEN_NORMS);
        }
        return norm.on(day);
    }
}
