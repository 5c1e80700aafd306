package org.gham.charts.station;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.error.Comparison;
import org.gham.solar.error.RollingError;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One model beside the trusted measurements of the chosen years.
 *
 * @param model a model's name, or {@link RollingError#BEST}
 * @param test the days that it was not fitted on
 * @param fitted the days that it was, which flatter it
 */
record Compared(String model, List<Comparison> test, List<Comparison> fitted) {

    static Compared of(Selection selection, List<Estimate> estimates, String model) {
        boolean best = model.equals(RollingError.BEST);
        Map<String, @Nullable DateRange> trained = new HashMap<>();
        for (Calibration link : selection.history().chain()) {
            link.model(model).ifPresent(calibrated -> trained.put(link.id(), calibrated.trained()));
        }
        Compared compared = new Compared(model, new ArrayList<>(), new ArrayList<>());
        for (Estimate day : estimates) {
            Double measured = day.trusted();
            Double estimated = best ? day.gsr() : day.models().get(model);
            if (measured != null && estimated != null) {
                DateRange period = trained.get(day.calibration());
                boolean inSample = best ? day.inSample() : period != null && period.contains(day.date());
                (inSample ? compared.fitted : compared.test)
                        .add(new Comparison(day.date(), estimated, measured, tmin(selection, day.date())));
            }
        }
        return compared;
    }

    String name() {
        return model.equals(RollingError.BEST) ? "Best estimate" : model;
    }

    boolean isEmpty() {
        return test.isEmpty() && fitted.isEmpty();
    }

    List<Comparison> all() {
        List<Comparison> all = new ArrayList<>(fitted);
        all.addAll(test);
        all.sort((one, other) -> one.date().compareTo(other.date()));
        return all;
    }

    private static @Nullable Double tmin(Selection selection, LocalDate date) {
        Observation observation = selection.observation(date);
        return observation == null ? null : observation.values().orNull(Quantity.TMIN);
    }
}
