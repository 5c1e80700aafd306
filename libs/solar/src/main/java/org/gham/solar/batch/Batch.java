package org.gham.solar.batch;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gham.solar.calibration.BaseCalibration;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Chain;
import org.gham.solar.calibration.Reason;
import org.gham.solar.calibration.RefitRequest;
import org.gham.solar.calibration.Trust;
import org.gham.solar.drift.Alert;
import org.gham.solar.drift.Verdicts;
import org.gham.solar.drift.Watch;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.fusion.Covariance;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/**
 * Computes in one call the results that the model and stats services reach once they are idle.
 *
 * <p>These results are unique, because nothing depends on itself. Sensor alerts follow from the readings. The base
 * calibration follows from both. Each refit request and later calibration follows from the calibrations before it.
 */
public final class Batch {

    /** A chain with no models. Its estimates hold only the values that no calibration affects. */
    private static final List<Calibration> UNCALIBRATED =
            List.of(Calibration.of(Reason.POOLED, null, null, null, List.of(), List.of()));

    private final Calibrator calibrator;
    private final Watch watch;

    public Batch(Calibrator calibrator, Watch watch) {
        this.calibrator = calibrator;
        this.watch = watch;
    }

    /** With the services' default settings. */
    public Batch() {
        this(new Calibrator(), new Watch());
    }

    /** The results of a station that borrows nothing. Readings of one date are merged in the order given. */
    public Results results(Station station, List<Reading> readings) {
        return results(station, readings, null);
    }

    /** The results of a station with a donor. {@code lent} is the donor's base calibration, if it has one. */
    public Results results(Station station, List<Reading> readings, @Nullable Calibration lent) {
        List<Observation> observations = QualityRules.apply(station.place(), readings);
        Weather weather = Weather.of(station.place(), observations);
        Trust trust = new Trust(station.settings(), Alert.suspectPeriods(sensorAlerts(station, weather)));
        Estimator estimator = new Estimator(calibrator, weather, trust);
        Map<String, RefitRequest> requests = new TreeMap<>();
        List<Estimate> estimates = new ArrayList<>();
        while (true) {
            List<Calibration> chain = Chain.of(calibrator, weather, trust, lent, requests);
            Calibration last = chain.get(chain.size() - 1);
            LocalDate validFrom = last.validFrom();
            DateRange covered = validFrom == null ? DateRange.ALL : new DateRange(validFrom, DateRange.ALL.to());
            estimates.removeIf(day -> covered.contains(day.date()));
            estimates.addAll(estimator.estimates(chain, covered));
            Verdicts verdicts = watch.judge(station, chain, measured(estimates));
            int answered = requests.size();
            verdicts.requests().forEach(request -> requests.put(request.calibration(), request));
            if (requests.size() == answered) {
                return new Results(observations, chain, estimates, verdicts.alerts(), verdicts.requests());
            }
        }
    }

    /** The results of stations that lend each other calibrations and inform each other's estimates. */
    public NetworkResults results(Map<Station, List<Reading>> network) {
        Map<String, Station> stations = new TreeMap<>();
        for (Station station : network.keySet()) {
            if (stations.put(station.id(), station) != null) {
                throw new IllegalArgumentException("two stations have the id " + station.id());
            }
        }
        Map<String, LoneStation> alone = new HashMap<>();
        for (Station station : lendersFirst(stations)) {
            LoneStation donor = alone.get(station.settings().donor());
            Calibration lent = donor != null
                            && BaseCalibration.canBeLent(donor.results().chain().get(0))
                    ? donor.results().chain().get(0)
                    : null;
            alone.put(
                    station.id(),
                    LoneStation.of(
                            calibrator, station, results(station, network.getOrDefault(station, List.of()), lent)));
        }
        return new NetworkResults(alone.values(), Covariance.PRIOR);
    }

    /** Each station after its donor. In a circle of donors, one has to go first and borrows nothing. */
    private static Collection<Station> lendersFirst(Map<String, Station> stations) {
        Set<Station> ordered = new LinkedHashSet<>();
        for (Station borrower : stations.values()) {
            Deque<Station> line = new ArrayDeque<>();
            for (Station next = borrower; next != null && !ordered.contains(next) && !line.contains(next); ) {
                line.push(next);
                String donor = next.settings().donor();
                next = donor == null ? null : stations.get(donor);
            }
            ordered.addAll(line);
        }
        return ordered;
    }

    /** The sensor alerts, which depend on no calibration. */
    public List<Alert> sensorAlerts(Station station, Weather weather) {
        List<Estimate> days = new Estimator(calibrator, weather, new Trust(station.settings(), List.of()))
                .estimates(UNCALIBRATED, DateRange.ALL);
        return watch.judge(station, List.of(), measured(days)).alerts();
    }

    private static List<Estimate> measured(List<Estimate> estimates) {
        return estimates.stream().filter(day -> day.measured() != null).toList();
    }
}
