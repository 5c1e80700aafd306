package org.gham.solar.model;

import java.util.List;
import java.util.Map;
import org.gham.solar.weather.Weather;

/** A model's equation, before it has coefficients. {@link Models} lists them. */
public interface ModelKind {

    /** As in the papers: {@code BC}, {@code M4}. */
    String name();

    /** Whether the day has the inputs that the equation needs. */
    boolean applies(Weather weather, int day);

    /** Throws an {@link IllegalArgumentException} that names any coefficient missing, unknown or out of bounds. */
    Model with(Map<String, Double> coefficients);

    /** Fits on days to which the model applies. */
    Fit fit(Sample sample, Mode mode);

    /** Fits one set of coefficients on several stations' days, to which the model applies. */
    Model fitPooled(List<Sample> stations);

    /** Fits on a sample much like the one that gave {@code near}, so that no wide search is needed. */
    default Model fitNear(Model near, Sample sample, Mode mode) {
        return fit(sample, mode).model();
    }
}
