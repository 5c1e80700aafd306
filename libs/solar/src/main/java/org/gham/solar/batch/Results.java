package org.gham.solar.batch;

import java.util.List;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.RefitRequest;
import org.gham.solar.drift.Alert;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.weather.Observation;

/** All that follows from one station's settings and readings. Each list is in date order. */
public record Results(
        List<Observation> observations,
        List<Calibration> chain,
        List<Estimate> estimates,
        List<Alert> alerts,
        List<RefitRequest> requests) {

    public Results {
        observations = List.copyOf(observations);
        chain = List.copyOf(chain);
        estimates = List.copyOf(estimates);
        alerts = List.copyOf(alerts);
        requests = List.copyOf(requests);
    }
}
