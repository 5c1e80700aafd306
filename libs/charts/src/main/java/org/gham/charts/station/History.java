package org.gham.charts.station;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gham.solar.batch.Results;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.drift.Alert;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Observation;

/** All that is stored for one station. Each list is in date order. One may be behind another while results are computed. */
public record History(
        Station station,
        List<Observation> observations,
        List<Estimate> estimates,
        List<Calibration> chain,
        List<Alert> alerts) {

    public History {
        observations = List.copyOf(observations);
        estimates = List.copyOf(estimates);
        chain = List.copyOf(chain);
        alerts = List.copyOf(alerts);
    }

    /** From its first day to its last, if it has any. */
    public Optional<DateRange> days() {
        return Stream.concat(
                        observations.stream().map(Observation::date),
                        estimates.stream().map(Estimate::date))
                .map(DateRange::of)
                .reduce(DateRange::span);
    }

    public Results results() {
        return new Results(observations, chain, estimates, alerts, List.of());
    }

    public Resource resource() {
        return results().resource(station.place());
    }

    public List<Alert> openAlerts() {
        return alerts.stream().filter(alert -> alert.until() == null).toList();
    }
}
