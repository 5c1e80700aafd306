package org.gham.model;

import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.DONORS;
import static org.gham.schemas.Topics.OFFERS;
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
import org.gham.avro.CalibrationValue;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.SharedYears;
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

/** Observations and neighbours' years in; calibrations and estimates out. */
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
                .store(REFIT_REQUESTS, VALUES::request)
                .store(ALERTS, VALUES::alert, alert -> alert.getKind() == AlertKindValue.SENSOR)
                .store(OFFERS, SharedYears::readOffer, offer -> true, NeighbourIndex::offerChanged)
                .store(DONORS, Calibrations::read, Calibrations::isKnown, ModelTopology::donorChanged)
                .settings(poolHash)
                .lowLatency()
                .step(CalibrateStep.STEP, new CalibrateStep(calibrator, context.meters()))
                .step(NeighbourIndex.CHOOSE, NeighbourIndex::choose)
                .step(EstimateStep.STEP, new EstimateStep(calibrator))
                .build();
    }

    private static void donorChanged(Change<CalibrationValue> change, StationState donor) {
        donor.ofEveryStation(STATIONS).stream()
                .filter(station -> donor.station().equals(station.getDonor()))
                .forEach(borrower -> donor.of(borrower.getId()).invalidate(CalibrateStep.STEP, DateRange.ALL));
    }
}
