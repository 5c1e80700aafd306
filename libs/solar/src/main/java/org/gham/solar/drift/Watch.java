package org.gham.solar.drift;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gham.solar.Internal;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.Station;

/** Judges a station's pyranometer, and then each of its calibrations on the days that the pyranometer is trusted. */
@Internal
public record Watch(DriftLimits driftLimits, SensorLimits sensorLimits) {

    /** With the default limits. */
    public Watch() {
        this(DriftLimits.DEFAULT, SensorLimits.DEFAULT);
    }

    /**
     * The verdicts on a station, in date order. The estimates may come from another version of the chain. Calibrations
     * are judged only as far as the two agree. The sensor is judged without the chain.
     *
     * @param estimates of the days that have a measurement, in date order
     */
    public Verdicts judge(Station station, List<Calibration> chain, List<Estimate> estimates) {
        SensorVerdict sensor = SensorFaultDetector.judge(sensorLimits, station, estimates);
        Verdicts drift = DriftDetector.judge(driftLimits, station.settings(), sensor, chain, estimates);
        List<Alert> alerts = Stream.concat(sensor.alerts().stream(), drift.alerts().stream())
                .sorted(Comparator.comparing(Alert::date))
                .toList();
        return new Verdicts(alerts, drift.requests());
    }

    /** Whether two estimates of a day differ only in what FUSED brings, on which no verdict depends. */
    public static boolean judgesAlike(Estimate one, Estimate other) {
        return withoutFused(one).equals(withoutFused(other));
    }

    /** The best model's figures may be FUSED's too. The station's own best is judged by its value among the models. */
    private static Estimate withoutFused(Estimate day) {
        Map<String, Double> models = new HashMap<>(day.models());
        models.remove(Estimate.FUSED);
        return new Estimate(
                day.date(),
                day.extraterrestrial(),
                day.measured(),
                day.suspect(),
                day.modelAlone(),
                null,
                null,
                null,
                null,
                models,
                day.reference(),
                day.calibration(),
                day.inSample(),
                day.provisional());
    }
}
