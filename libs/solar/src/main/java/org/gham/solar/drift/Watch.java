package org.gham.solar.drift;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.Station;

/** Judges a station's pyranometer, and then each of its calibrations on the days that the pyranometer is trusted. */
public record Watch(DriftLimits driftLimits, SensorLimits sensorLimits) {

    /** With the default limits. */
    public Watch() {
        this(DriftLimits.DEFAULT, SensorLimits.DEFAULT);
    }

    /**
     * The verdicts on a station, in date order. The chain and the estimates may be out of step: calibrations are judged
     * as far as the two agree, and the sensor whatever the chain.
     *
     * @param estimates of the days that have a measurement, in date order
     */
    public Verdicts judge(Station station, List<Calibration> chain, List<Estimate> estimates) {
        SensorVerdict sensor = SensorWatch.judge(sensorLimits, station, estimates);
        Verdicts drift = DriftWatch.judge(driftLimits, station.settings(), sensor, chain, estimates);
        List<Alert> alerts = Stream.concat(sensor.alerts().stream(), drift.alerts().stream())
                .sorted(Comparator.comparing(Alert::date))
                .toList();
        return new Verdicts(alerts, drift.requests());
    }
}
