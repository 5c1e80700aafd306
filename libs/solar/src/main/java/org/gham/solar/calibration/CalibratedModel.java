package org.gham.solar.calibration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/**
 * One model's part of a calibration.
 *
 * @param model its name, such as {@code CD}
 * @param trained the first and last of this station's days that it was fitted on, if any
 * @param days how many days it was fitted on
 * @param notes what its user should know, such as a coefficient on its bound
 */
public record CalibratedModel(
        String model,
        Origin origin,
        Map<String, Double> coefficients,
        @Nullable DateRange trained,
        int days,
        Skill skill,
        List<String> notes) {

    public CalibratedModel {
        coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
        notes = List.copyOf(notes);
    }
}
