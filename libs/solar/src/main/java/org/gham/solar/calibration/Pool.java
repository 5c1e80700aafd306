package org.gham.solar.calibration;

import java.util.List;
import java.util.Map;
import org.gham.solar.model.ModelKind;

/** Coefficients for a station that has no measurements to fit on. */
public final class Pool {

    /** RadEst's starting values; FAO-56's Ångström constants, with the other terms left out. */
    private static final Map<String, Map<String, Double>> DEFAULTS = Map.of(
            "BC", Map.of("tau", 0.72, "b", 0.15, "c", 2.0),
            "CD", Map.of("tau", 0.72, "b", 0.3, "tnc", 50.0),
            "DB", Map.of("tau", 0.72, "b", 0.15, "c1", 0.0, "c2", 0.0),
            "DCBB", Map.of("tau", 0.72, "b", 0.15),
            "M1", Map.of("a", 0.25, "b", 0.5),
            "M2", Map.of("a", 0.083, "b", 0.621));

    private Pool() {}

    public static Pool builtIn() {
        return new Pool();
    }

    CalibratedModel model(ModelKind kind) {
        Map<String, Double> coefficients = DEFAULTS.getOrDefault(
                kind.name(),
                kind.name().compareTo("M7") < 0
                        ? Map.of("a", 0.25, "b", 0.5, "c", 0.0)
                        : Map.of("a", 0.25, "b", 0.5, "c", 0.0, "d", 0.0));
        boolean sunshine = coefficients.getOrDefault("a", 0.0) == 0.25;
        Skill skill = sunshine ? new Skill(2.2, -0.13, 0.13) : new Skill(4.5, -0.25, 0.25);
        return new CalibratedModel(
                kind.name(), Origin.POOLED, kind.with(coefficients).coefficients(), null, 0, skill, List.of());
    }
}
