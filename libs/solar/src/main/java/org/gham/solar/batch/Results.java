package org.gham.solar.batch;

import java.util.List;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.RefitRequest;
import org.gham.solar.drift.Alert;
import org.gham.solar.error.RollingError;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.Place;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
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

    /** The long-term figures of the station at this place. */
    public Resource resource(Place place) {
        return Resource.of(
                place,
                Summaries.of(PeriodKind.MONTH, place, observations, estimates),
                chain,
                RollingError.of(estimates));
    }
}
