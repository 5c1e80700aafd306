package org.gham.platform.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class TurnsTest {

    private final Turns turns = new Turns(1, Duration.ZERO, "too many at once");

    @Test
    void aRequestGetsA503UntilATurnHasEnded() {
        turns.begin();

        assertThatThrownBy(turns::begin)
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        e -> assertThat(e.problem()).isEqualTo(ProblemDetails.of(503, "too many at once")));

        turns.end();
        assertThat(turns.take(() -> "done")).isEqualTo("done");
    }

    @Test
    void workThatFailsEndsItsTurn() {
        assertThatThrownBy(() -> turns.take(() -> Integer.valueOf("x"))).isInstanceOf(NumberFormatException.class);

        assertThat(turns.take(() -> "done")).isEqualTo("done");
    }
}
