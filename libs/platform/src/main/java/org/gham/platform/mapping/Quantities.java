package org.gham.platform.mapping;

import org.gham.schemas.Wire;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;

/** The fields that readings and observations share, which stand in the order of the quantities. */
final class Quantities {

    private static final Quantity[] ALL = Quantity.values();

    private Quantities() {}

    static Values read(Wire.In in) {
        Values.Builder values = new Values.Builder();
        for (Quantity quantity : ALL) {
            if (in.present()) {
                values.set(quantity, in.real());
            }
        }
        return values.build();
    }

    static void write(Values values, Wire.Out out) {
        for (Quantity quantity : ALL) {
            out.present(values.has(quantity));
            if (values.has(quantity)) {
                out.real(values.orElse(quantity, 0));
            }
        }
    }
}
