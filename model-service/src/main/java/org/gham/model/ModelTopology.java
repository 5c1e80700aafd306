package org.gham.model;

import static org.gham.platform.mapping.DailyObservations.OBSERVED_DAYS;
import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.LOANS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.STATIONS;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.kafka.streams.Topology;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.avro.AlertKindValue;
import org.gham.platform.hop.Hop;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Stations;
import org.gham.schemas.Service;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Pool;
import org.gham.solar.model.Mode;

/** Observations in, calibrations and estimates out. */
@Singleton
final class ModelTopology {

    private final Calibrator calibrator;
    private final String poolHash;

    /** Uses the pooled coefficients in the file that {@code gham pool} wrote, if one is named. */
    ModelTopology(@ConfigProperty(name = "gham.pool") Optional<Path> pool) throws IOException {
        Pool chosen = pool.isPresent() ? Pool.read(pool.get()) : Pool.builtIn();
        calibrator = new Calibrator(Mode.FIT, chosen);
        poolHash = "pool " + chosen.text().hashCode();
    }

    @Produces
    Topology topology(Codecs codecs, MeterRegistry meters) {
        return new Hop(Service.MODEL, codecs, meters)
                .keeps(STATIONS, Stations::read)
                .keeps(OBSERVED_DAYS)
                .keeps(REFIT_REQUESTS, Alerts::readRequest)
                .keeps(ALERTS, Alerts::read, alert -> alert.getKind() == AlertKindValue.SENSOR)
                .keeps(LOANS, Loans::check)
                .under(poolHash)
                .recomputing(new Estimation(calibrator, meters));
    }
}
