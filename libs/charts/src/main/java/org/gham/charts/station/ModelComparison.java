package org.gham.charts.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.error.Comparison;
import org.gham.solar.error.RollingError;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One model compared with the trusted measurements of the chosen years.
 *
 * @param model a model's name, or {@link RollingError#BEST}
 * @param name what the page calls it
 * @param test the days that it was not fitted on
 * @param fitted the days that it was fitted on, where its errors are too small
 */
record ModelComparison(String model, String name, List<Comparison> test, List<Comparison> fitted) {

    /** With fewer test days than this, the errors on the fitted days are shown first. */
    static final int LEAST_TEST_DAYS = 30;

    private static final String BEST = "Best estimate";

    /** The best estimate, then each model with any days. One that gave every best estimate is not listed twice. */
    static List<ModelComparison> all(Selection selection) {
        List<Estimate> estimates = selection.estimates();
        ModelComparison best = of(selection, estimates, RollingError.BEST);
        List<ModelComparison> all = new ArrayList<>(List.of(best));
        for (String model : selection.available()) {
            ModelComparison comparison = of(selection, estimates, model);
            if (comparison.test.equals(best.test)
                    && comparison.fitted.equals(best.fitted)
                    && all.get(0).equals(best)) {
                all.set(0, new ModelComparison(best.model, BEST + ": " + model, best.test, best.fitted));
            } else {
                all.add(comparison);
            }
        }
        all.removeIf(ModelComparison::isEmpty);
        return all;
    }

    static ModelComparison of(Selection selection, List<Estimate> estimates, String model) {
        boolean best = model.equals(RollingError.BEST);
        // FUSED is in no calibration. It takes the best estimate's test days, so that the two can be compared.
        boolean splitAsBest = best || model.equals(Estimate.FUSED);
        Map<String, @Nullable DateRange> trained = new HashMap<>();
        for (Calibration calibration : selection.history().chain()) {
            calibration.model(model).ifPresent(calibrated -> trained.put(calibration.id(), calibrated.trained()));
        }
        ModelComparison comparison =
                new ModelComparison(model, best ? BEST : model, new ArrayList<>(), new ArrayList<>());
        for (Estimate day : estimates) {
            Double measured = day.trusted();
            Double estimated = best ? day.gsr() : day.models().get(model);
            if (measured != null && estimated != null) {
                DateRange period = trained.get(day.calibration());
                boolean inSample = splitAsBest ? day.inSample() : period != null && period.contains(day.date());
                (inSample ? comparison.fitted : comparison.test)
                        .add(new Comparison(
                                day.date(), estimated, measured, selection.observed(day.date(), Quantity.TMIN)));
            }
        }
        return comparison;
    }

    /** Whether to judge the model by its test days. */
    boolean isTested() {
        return fitted.isEmpty() || test.size() >= LEAST_TEST_DAYS;
    }

    boolean isEmpty() {
        return test.isEmpty() && fitted.isEmpty();
    }

    List<Comparison> days() {
        List<Comparison> all = new ArrayList<>(fitted);
        all.addAll(test);
        all.sort(Comparator.comparing(Comparison::date));
        return all;
    }
}
