package org.gham.report.status;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.platform.process.Gauges;
import org.gham.platform.process.Meters;
import org.gham.schemas.Service;

/** Every service's lag, read from Kafka. A service cannot report its own lag while it is down. */
@Singleton
final class StatusGauges implements Gauges {

    private final StatusCheck check;
    private final int mostStations;
    private final Meters.Rows failedStations;
    private volatile long failures;
    private volatile Map<Service, Long> lags = Map.of();
    private volatile double settled = Double.NaN;
    private volatile boolean answered = true;

    StatusGauges(
            StatusCheck check,
            MeterRegistry meters,
            @ConfigProperty(name = "gham.metrics.stations", defaultValue = "50") int mostStations) {
        this.check = check;
        this.mostStations = mostStations;
        failedStations =
                new Meters(meters).rows("gham.station.failed", "1 for a station that the service could not compute");
        new Meters(meters).gauge("gham.failed.stations", "How many stations could not be computed", () -> failures);
        for (Service service : Service.values()) {
            new Meters(meters)
                    .gauge(
                            "gham.lag",
                            "About how many records the service has yet to read",
                            () -> lags.getOrDefault(service, 0L),
                            "group",
                            service.group());
        }
        new Meters(meters).gauge("gham.settled", "1 if all that was acknowledged shows in every result", () -> settled);
        new Meters(meters)
                .gauge(
                        "gham.kafka.up",
                        "1 if Kafka answered when it was last asked for the lag",
                        () -> answered ? 1 : 0);
    }

    @Override
    public void refresh() {
        try {
            Map<Service, Long> now = new EnumMap<>(Service.class);
            Status status = check.status(now::put);
            settled = status.settled() ? 1 : 0;
            failures = status.failed().stream()
                    .map(Status.FailedStation::station)
                    .distinct()
                    .count();
            failedStations.show(
                    status.failed().stream().limit(mostStations),
                    failed -> Tags.of("station", failed.station(), "service", failed.service()),
                    failed -> 1);
            lags = now;
            answered = true;
        } catch (KafkaException outage) {
            answered = false;
            throw outage;
        }
    }
}
