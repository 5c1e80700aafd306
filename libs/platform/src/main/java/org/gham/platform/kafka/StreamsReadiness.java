package org.gham.platform.kafka;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.apache.kafka.streams.KafkaStreams;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.gham.platform.process.Meters;

/** Down during a rebalance or a restore. Quarkus's own check asks only whether the topics exist. */
@Readiness
@Startup
@Singleton
final class StreamsReadiness implements HealthCheck {

    private final Instant started = Instant.now();
    private final KafkaStreams streams;
    private final RestoreProgress restore;
    private boolean hasRun;

    StreamsReadiness(KafkaStreams streams, RestoreProgress restore, MeterRegistry meters) {
        this.streams = streams;
        this.restore = restore;
        new Meters(meters)
                .gauge(
                        "gham.ready",
                        "1 while the replica works, and 0 while it starts, rebalances or restores",
                        () -> streams.state() == KafkaStreams.State.RUNNING ? 1 : 0);
    }

    @Override
    public synchronized HealthCheckResponse call() {
        KafkaStreams.State state = streams.state();
        boolean running = state == KafkaStreams.State.RUNNING;
        hasRun |= running;
        // A new replica gets no tasks beside one of a release that reads other topics. It must not hold up the rollout.
        boolean waits = state == KafkaStreams.State.REBALANCING && !hasRun && restore.remaining() == 0;
        return HealthCheckResponse.named("Kafka Streams is running")
                .status(running || (waits && started.plusSeconds(90).isBefore(Instant.now())))
                .withData("state", state.name())
                .withData("recordsToRestore", restore.remaining())
                .build();
    }
}
