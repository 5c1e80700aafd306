package org.gham.solar.drift;

import static org.gham.solar.weather.Quantity.GSR;
import static org.gham.solar.weather.Quantity.TMAX;

import java.time.LocalDate;
import java.util.List;
import org.gham.solar.Records;
import org.gham.solar.batch.Results;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;

/** Faults to put into a record, and ways to read what came of them. */
public final class Faults {

    public static final Station STATION = station(Settings.NONE);

    static final List<Quantity> EXTRAS =
            List.of(Quantity.SUNSHINE, Quantity.RH_MAX, Quantity.RH_MIN, Quantity.RH_MEAN, Quantity.WIND);

    private Faults() {}

    public static Station station(Settings settings) {
        return new Station("simulated", "Simulated", Records.PLACE, settings);
    }

    /** A simulated station with two thermometers, a rain gauge and a pyranometer, as most of DHM's have. */
    public static List<Reading> plain(String period) {
        return Simulation.without(Records.simulated(period), EXTRAS.toArray(Quantity[]::new));
    }

    public static List<Reading> warmed(List<Reading> readings, String period, double degrees) {
        return Simulation.altered(readings, DateRange.parse(period), TMAX, tmax -> tmax + degrees);
    }

    public static List<Reading> scaled(List<Reading> readings, String period, double gain) {
        return Simulation.altered(readings, DateRange.parse(period), GSR, gsr -> gsr * gain);
    }

    public static List<Reading> until(List<Reading> readings, LocalDate last) {
        return readings.stream().filter(day -> !day.date().isAfter(last)).toList();
    }

    public static List<Alert> alerts(Results results, Alert.Kind kind) {
        return results.alerts().stream().filter(alert -> alert.kind() == kind).toList();
    }

    public static List<Estimate> measured(List<Estimate> estimates) {
        return estimates.stream().filter(day -> day.measured() != null).toList();
    }

    /** The estimates' relative bias over a period, against the measurements as they were before any fault. */
    public static double bias(Results results, List<Reading> truth, DateRange period) {
        double estimated = 0;
        double measured = 0;
        int i = 0;
        for (Estimate day : results.estimates()) {
            while (truth.get(i).date().isBefore(day.date())) {
                i++;
            }
            if (period.contains(day.date())
                    && day.gsr() != null
                    && truth.get(i).values().has(GSR)) {
                estimated += day.gsr();
                measured += truth.get(i).values().orElse(GSR, 0);
            }
        }
        return estimated / measured - 1;
    }
}
