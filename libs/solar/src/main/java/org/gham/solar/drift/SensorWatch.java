package org.gham.solar.drift;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gham.solar.drift.SkyLedger.Window;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** Walks a pyranometer's days, and raises and ends its alerts by the {@link SensorRules}. */
final class SensorWatch {

    private static final int LEAST_RECOVERY_DAYS = 30;
    private static final int LONGEST_RECOVERY = 500;
    private static final int LONGEST_DOUBT = 120;
    private static final int LEAST_REPAIR_DAYS = 90;

    private final SensorLimits limits;
    private final SensorRules rules;
    private final List<SkyDay> days = new ArrayList<>();
    private final SkyBaseline baseline = new SkyBaseline();
    private final SkyLedger ledger;
    private final List<Alert> alerts = new ArrayList<>();
    private final List<LocalDate> repairs = new ArrayList<>();

    /** The days on which each repair was accepted, and the norm began again. */
    private final List<Integer> repairsSeen = new ArrayList<>();

    private final List<LocalDate> trustedRun = new ArrayList<>();
    private @Nullable Alert open;

    private boolean dimmed;

    /** A fault that took long to tell from chance takes long to be seen to have gone. */
    private int recoveryDays;

    /** No window reaches back past this day, on which the sensor last changed its state. */
    private int earliest;

    private SensorWatch(SensorLimits limits, Station station, int capacity) {
        this.limits = limits;
        rules = new SensorRules(limits, station.place());
        ledger = new SkyLedger(capacity, rules.ceiling());
    }

    /** Walks the days in date order, so that each verdict rests on the days up to its date alone. */
    static SensorVerdict judge(SensorLimits limits, Station station, List<Estimate> estimates) {
        SensorWatch watch = new SensorWatch(limits, station, estimates.size());
        for (Estimate estimate : estimates) {
            if (DateRange.anyContains(station.settings().excluded(), estimate.date())) {
                continue;
            }
            boolean vouched = DateRange.anyContains(station.settings().trusted(), estimate.date());
            SkyDay.of(estimate, station.place()).ifPresent(vouched ? watch::trust : watch::observe);
        }
        if (watch.open != null) {
            watch.alerts.add(watch.open);
        }
        return new SensorVerdict(watch.alerts, watch.repairs, watch::doubts);
    }

    /** The operator's trust raises nothing, teaches the norm, and ends an alert once it lasts as a recovery must. */
    private void trust(SkyDay day) {
        baseline.vouchFor(day);
        trustedRun.add(day.date());
        if (open != null && trustedRun.size() >= LEAST_RECOVERY_DAYS) {
            close(open, trustedRun.get(0));
            earliest = days.size();
        }
    }

    private void observe(SkyDay day) {
        trustedRun.clear();
        int today = days.size();
        days.add(day);
        ledger.enter(today, day, baseline.normFor(day));
        if (open != null) {
            lookForRecovery(open, today);
            return;
        }
        baseline.offer(day);
        for (int length : limits.windows()) {
            if (open == null && today - length + 1 >= earliest) {
                lookForFault(ledger.window(today - length + 1, today));
            }
        }
    }

    /** In a cloudy season it takes a longer window to hold enough clear days. */
    private void lookForRecovery(Alert alert, int today) {
        for (int length = recoveryDays; length <= Math.min(LONGEST_RECOVERY, today - earliest + 1); length *= 2) {
            Window window = ledger.window(today - length + 1, today);
            if (rules.isSound(window) || (dimmed && rules.isBetterThanBefore(window))) {
                earliest = window.firstSoundDay();
                close(alert, days.get(earliest).date());
                return;
            }
        }
    }

    private void lookForFault(Window window) {
        if (!rules.hasChanged(window)) {
            return;
        }
        if (window.gain() < 1) {
            raise(window);
        } else {
            judgeRise(window);
        }
    }

    /** A rise that is not too bright in one season may be in the next, so it is slow to be taken for a repair. */
    private void judgeRise(Window window) {
        Window risen = ledger.window(window.start(earliest), window.last);
        if (rules.isTooBright(window) || (risen.days() >= LEAST_RECOVERY_DAYS && rules.isTooBright(risen))) {
            raise(window);
        } else if (risen.days() >= LEAST_REPAIR_DAYS && baseline.isKnown()) {
            repairs.add(days.get(risen.first).date());
            repairsSeen.add(window.last);
            baseline.startAgain(days.subList(risen.first, risen.last + 1));
            earliest = window.last + 1;
        }
    }

    /** Whether the sensor may be at fault over a period's last season, or over its last month alone. */
    private boolean doubts(DateRange period) {
        int last = firstFrom(period.to().plusDays(1)) - 1;
        int first = Math.max(firstFrom(period.from()), last - LONGEST_DOUBT + 1);
        int repaired = repairsSeen.stream().filter(day -> day <= last).reduce(-1, Math::max);
        first = Math.max(first, repaired + 1);
        if (first > last || days.get(last).date().isBefore(period.to().minusDays(LEAST_RECOVERY_DAYS))) {
            return false;
        }
        return rules.isDoubtful(ledger.window(first, last))
                || rules.isDoubtful(ledger.window(Math.max(first, last - LEAST_RECOVERY_DAYS + 1), last));
    }

    private int firstFrom(LocalDate date) {
        int found = Collections.binarySearch(days, new SkyDay(date, 0, 0, 0), Comparator.comparing(SkyDay::date));
        return found >= 0 ? found : -found - 1;
    }

    private void raise(Window window) {
        LocalDate since = days.get(window.start(earliest)).date();
        double change = window.gain() - 1;
        String clearDays = change < 0
                ? Math.round(window.clearDays()) + " of them reached the clear-day level, where "
                        + Math.round(window.clearDaysDue()) + " usually do"
                : Math.round(window.daysAboveClear()) + " of them were well above the clear-day level";
        open = new Alert(
                Alert.Kind.SENSOR,
                days.get(window.last).date(),
                since,
                null,
                null,
                null,
                "the pyranometer read " + Evidence.percent(change) + (change < 0 ? " low" : " high") + " over "
                        + window.days() + " days, and " + clearDays,
                new Evidence()
                        .with("days", window.days())
                        .with("gain", window.gain())
                        .with("gainLimit", 1 + Math.copySign(rules.limit(window), change))
                        .with("clearDays", window.clearDays())
                        .with("clearDaysDue", window.clearDaysDue())
                        .with("daysAboveClear", window.daysAboveClear())
                        .figures());
        dimmed = change < 0;
        recoveryDays = Math.max(LEAST_RECOVERY_DAYS, window.days() / 3);
        baseline.forgetFrom(since);
        earliest = window.last + 1;
    }

    private void close(Alert alert, LocalDate firstSoundDay) {
        alerts.add(alert.endingOn(firstSoundDay.minusDays(1)));
        open = null;
    }
}
