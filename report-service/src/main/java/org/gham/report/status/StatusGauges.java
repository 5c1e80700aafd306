package org.gham.report.status;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.gham.platform.process.Gauges;
import org.gham.schemas.Service;

/** Every service's lag, as Kafka knows it. A service's own figure would vanish with it, just when it matters. */
@Singleton
final class StatusGauges implements Gauges {

    private final Settlement settlement;
    private volatile Map<Service, Long> lags = Map.of();
    private volatile double settled = Double.NaN;
    private volatile boolean answered = true;

    StatusGauges(Settlement settlement, MeterRegistry meters) {
        this.settlement = settlement;
        for (Service service : Service.values()) {
            Gauge.builder("gham.lag", () -> lags.getOrDefault(service, 0L))
                    .description("About how many records the service has yet to read")
                    .tag("group", service.group())
                    .register(meters);
        }
        Gauge.builder("gham.settled", () -> settled)
                .description("1 if all that was acknowledged shows in every result")
                .register(meters);
        Gauge.builder("gham.kafka.up", () -> answered ? 1 : 0)
                .description("1 if Kafka answered when it was last asked for the lag")
                .register(meters);
    }

    @Override
    public void refresh() {
        try {
            Map<Service, Long> now = new EnumMap<>(Service.class);
            settled = settlement.status(now::put).settled() ? 1 : 0;
            lags = now;
            answered = true;
        } catch (KafkaException outage) {
            answered = false;
            throw outage;
        }
    }
}
