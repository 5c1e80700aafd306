package org.gham.solar.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every model, in the order of the papers' tables. */
public final class Models {

    /** RadEst's four, which need only temperatures. */
    public static final List<ModelKind> RADEST = List.of(RadEst.values());

    /** The Lumle paper's nine. */
    public static final List<ModelKind> REGRESSIONS = List.of(Regression.values());

    public static final List<ModelKind> ALL =
            Stream.of(RADEST, REGRESSIONS).flatMap(List::stream).toList();

    private Models() {}

    public static ModelKind named(String name) {
        return ALL.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no model '" + name + "'; the models are "
                        + ALL.stream().map(ModelKind::name).toList()));
    }

    /** Throws an {@link IllegalArgumentException} that names the first fault in typed-in coefficients. */
    public static void check(Map<String, Map<String, Double>> coefficients) {
        coefficients.forEach((name, values) -> named(name).with(values));
    }
}
