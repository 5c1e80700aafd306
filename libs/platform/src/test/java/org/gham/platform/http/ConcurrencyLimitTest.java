package org.gham.platform.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ConcurrencyLimitTest {

    private final ConcurrencyLimit turns = new ConcurrencyLimit(1, Duration.ZERO, "too many at once");

    @Test
    void aRequestGetsA503UntilATurnHasEnded() {
        assertThatThrownBy(() -> turns.run(() -> turns.run(() -> "second")))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        e -> assertThat(e.problem()).isEqualTo(ProblemDetails.of(503, "too many at once")));

        assertThat(turns.run(() -> "done")).isEqualTo("done");
    }

    @Test
    void workThatFailsEndsItsTurn() {
        assertThatThrownBy(() -> turns.run(() -> Integer.valueOf("x"))).isInstanceOf(NumberFormatException.class);

        assertThat(turns.run(() -> "done")).isEqualTo("done");
    }
}
