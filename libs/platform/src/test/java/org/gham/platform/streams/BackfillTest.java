package org.gham.platform.streams;

import static org.assertj.core.api.Assertions.assertThat;

import org.gham.platform.streams.Step.Wait;
import org.junit.jupiter.api.Test;

/** Times are given, and none is measured. */
class BackfillTest {

    private static final Step SHARE = new Step(1, Wait.NOTHING);
    private static final Step CHOOSE = new Step(2, Wait.INPUT);
    private static final Step ESTIMATE = new Step(3, Wait.MESSAGES);
    private static final long START = 1_000_000;

    private final Backfill backfill = new Backfill();

    @Test
    void messagesHoldUpTheEstimatesButNotTheChoice() {
        upload(30_000, START);
        assertThat(backfill.dueAt(SHARE)).isLessThan(START);
        assertThat(backfill.dueAt(CHOOSE)).isEqualTo(START + 1000);
        assertThat(backfill.dueAt(ESTIMATE)).isEqualTo(START + 1350);

        backfill.noteDone(SHARE, 5, START + 1200);

        assertThat(backfill.dueAt(CHOOSE)).isEqualTo(START + 1000);
        assertThat(backfill.dueAt(ESTIMATE)).isEqualTo(START + 1550);
    }

    @Test
    void oneStationsEstimatesDoNotHoldUpTheNext() {
        upload(30_000, START);

        backfill.noteDone(ESTIMATE, 200, START + 1600);

        assertThat(backfill.dueAt(ESTIMATE)).isEqualTo(START + 1350);
    }

    @Test
    void aSmallChangeAfterABackfillDoesNotWait() {
        upload(30_000, START);
        assertThat(backfill.isGoingOn(START + 500)).isTrue();

        upload(1, START + 5000);

        assertThat(backfill.isGoingOn(START + 5000)).isFalse();
        assertThat(backfill.dueAt(ESTIMATE)).isEqualTo(START + 5000);
    }

    @Test
    void recomputingEveryStationIsABackfillToo() {
        upload(10, START);

        backfill.noteDone(Step.FIRST, 400, START + 400);

        assertThat(backfill.isGoingOn(START + 400)).isTrue();
        assertThat(backfill.dueAt(CHOOSE)).isEqualTo(START + 800);
    }

    @Test
    void theOffersOfANewYearAreGatheredWhileItsDaysHurryOn() {
        backfill.noteChange(CHOOSE, START);
        backfill.noteDone(CHOOSE, 60, START + 60);

        backfill.noteChange(CHOOSE, START + 400);

        assertThat(backfill.dueAt(CHOOSE)).isEqualTo(START + 700);
        assertThat(backfill.isGoingOn(START + 400)).isFalse();
    }

    private void upload(int days, long now) {
        for (int day = 0; day < days; day++) {
            backfill.noteChange(Step.FIRST, now);
        }
    }
}
