package org.gham.model;

import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.LOANS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.STATIONS;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.kafka.streams.Topology;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.avro.AlertKindValue;
import org.gham.avro.LoanValue;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.Change;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.StationTopology;
import org.gham.platform.streams.TopologyContext;
import org.gham.schemas.Service;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Pool;
import org.gham.solar.model.Mode;
import org.gham.solar.station.DateRange;

/** Observations and neighbours' months in; calibrations and estimates out. */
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
    Topology topology(TopologyContext context) {
        return new StationTopology(Service.MODEL, context)
                .store(STATIONS, Stations::read)
                .store(OBSERVED_DAYS)
                .store(REFIT_REQUESTS, Alerts::readRequest)
                .store(ALERTS, Alerts::read, alert -> alert.getKind() == AlertKindValue.SENSOR)
                .store(
                        LOANS,
                        Messages::check,
                        message -> !message.getFrom().equals(message.getTo()),
                        ModelTopology::invalidate)
                .settings(poolHash)
                .urgent()
                .step(CalibrateStep.STEP, new CalibrateStep(calibrator, context.meters()))
                .step(ExchangeStep.STEP, new ExchangeStep())
                .step(ShareStep.STEP, new ShareStep())
                .step(ChooseStep.STEP, new ChooseStep())
                .step(EstimateStep.STEP, new EstimateStep(calibrator))
                .build();
    }

    /** A message's key is "receiver/sender", or "receiver/sender/year". */
    private static void invalidate(Change<LoanValue> change, StationState state) {
        String[] parts = change.key().split("/", 3);
        if (GridCell.isCell(parts[0])) {
            state.invalidate(ChooseStep.STEP, DateRange.ALL);
        } else if (parts.length == 3) {
            YearMessages.difference(change).ifPresent(months -> state.invalidate(EstimateStep.STEP, months));
        } else {
            boolean fromDonor = state.one(STATIONS)
                    .filter(station -> parts[1].equals(station.getDonor()))
                    .isPresent();
            state.invalidate(fromDonor ? CalibrateStep.STEP : ExchangeStep.STEP, DateRange.ALL);
        }
    }
}
