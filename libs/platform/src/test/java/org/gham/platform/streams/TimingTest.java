package org.gham.platform.streams;

import static org.assertj.core.api.Assertions.assertThat;

import org.gham.solar.station.DateRange;
import org.junit.jupiter.api.Test;

/** Times are given, and none is measured. */
class TimingTest {

    private static final Step ESTIMATE = new Step(1, true);
    private static final DateRange MONTH = DateRange.parse("2021-05");
    private static final long START = 1_000_000;

    private final Timing timing = new Timing(true);

    @Test
    void aNewDayWaitsForNothingEvenInABackfill() {
        timing.noteLargeChange(START);

        assertThat(timing.dueAt(new PendingStations.Work(ESTIMATE, MONTH), START, START))
                .isLessThan(START);
        assertThat(new Timing(false).dueAt(new PendingStations.Work(Step.FIRST, MONTH), START, START))
                .isEqualTo(START + 100);
    }

    @Test
    void anotherStationsUploadHoldsUpOnlyTheStepsThatReadNeighbours() {
        timing.noteLargeChange(START + 5000);

        assertThat(timing.dueAt(new PendingStations.Work(Step.FIRST, DateRange.ALL), START, START))
                .isEqualTo(START + 100);
        assertThat(timing.dueAt(new PendingStations.Work(ESTIMATE, DateRange.ALL), START, START))
                .isEqualTo(START + 5000 + Timing.NETWORK_PAUSE_MILLIS);
    }

    @Test
    void inputThatNeverPausesDoesNotHoldWorkUpForEver() {
        long later = START + 3_600_000;
        timing.noteLargeChange(later);

        assertThat(timing.dueAt(new PendingStations.Work(Step.FIRST, DateRange.ALL), START, later))
                .isEqualTo(START + 10_000);
        assertThat(timing.dueAt(new PendingStations.Work(ESTIMATE, DateRange.ALL), START, later))
                .isEqualTo(START + 600_000);
    }
}
