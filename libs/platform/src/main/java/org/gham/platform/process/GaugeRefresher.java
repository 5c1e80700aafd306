package org.gham.platform.process;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Refreshes {@link Gauges} in the background, so that a scrape never waits for Kafka or a store. */
@Singleton
final class GaugeRefresher {

    private static final Logger LOG = Logger.getLogger(GaugeRefresher.class);

    private final ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until shutdown and handles its own failures.
    void start(
            @Observes StartupEvent started,
            Instance<Gauges> all,
            @ConfigProperty(name = "gham.metrics.refresh", defaultValue = "10s") Duration interval) {
        for (Gauges gauges : all) {
            executor.scheduleWithFixedDelay(
                    () -> refresh(gauges), interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    private static void refresh(Gauges gauges) {
        try {
            gauges.refresh();
        } catch (KafkaException e) {
            LOG.debug("Gauges wait for the state to be readable", e);
        } catch (RuntimeException e) {
            LOG.error("Gauges could not be refreshed", e);
        }
    }

    void stop(@Observes ShutdownEvent stopping) throws InterruptedException {
        executor.shutdownNow();
        executor.awaitTermination(1, TimeUnit.SECONDS);
    }
}
