package org.gham.solar.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.RefitRequest;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.Station;

/** Judges each calibration on the final estimates that it gave after its training period. */
public final class Watch {

    private static final int WINDOW = 90;
    private static final double LIMIT = 1.4;
    private static final String MODEL = "CD";

    /** The verdicts on a station, from the estimates of its days that have a measurement, in date order. */
    public Verdicts judge(Station station, List<Calibration> chain, List<Estimate> estimates) {
        List<Alert> alerts = new ArrayList<>();
        List<RefitRequest> requests = new ArrayList<>();
        for (Calibration link : chain) {
            CalibratedModel model = link.model(MODEL).orElseThrow();
            List<Estimate> days = estimates.stream()
                    .filter(day -> day.calibration().equals(link.id()) && !day.provisional())
                    .filter(day -> model.trained() != null
                            && day.date().isAfter(model.trained().to()))
                    .filter(day -> day.trusted() != null && day.models().containsKey(MODEL))
                    .toList();
            double squares = 0;
            for (int i = 0; i < days.size(); i++) {
                squares += square(days.get(i)) - (i >= WINDOW ? square(days.get(i - WINDOW)) : 0);
                double rmse = Math.sqrt(squares / WINDOW);
                if (i >= WINDOW && rmse > LIMIT * model.skill().rmse()) {
                    var request = new RefitRequest(
                            link.id(), days.get(i).date(), days.get(i - WINDOW).date(), Map.of("rmse", rmse));
                    requests.add(request);
                    alerts.add(new Alert(
                            Alert.Kind.DRIFT,
                            request.date(),
                            request.since(),
                            request.date(),
                            MODEL,
                            link.id(),
                            "the 90-day RMSE is well above the calibration's",
                            request.evidence()));
                    break;
                }
            }
        }
        return new Verdicts(alerts, requests);
    }

    private static double square(Estimate day) {
        Double measured = day.measured();
        double error = day.models().getOrDefault(MODEL, 0.0) - (measured == null ? 0 : measured);
        return error * error;
    }
}
