package org.gham.solar.calibration;

import java.util.Arrays;
import java.util.List;
import org.gham.solar.model.Sample;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Weather;

/** Finds the inputs that never change on a calibration's days: a stuck instrument, or a filler for missing values. */
final class ConstantInputs {

    private ConstantInputs() {}

    /** A note for each. */
    static List<String> notes(Sample sample) {
        return Quantity.ALL.stream()
                .filter(quantity -> isConstant(quantity, sample))
                .map(quantity -> quantity.key() + " is the same on every calibration day, so the fits cannot show its"
                        + " effect; if it was not measured, leave it blank")
                .toList();
    }

    private static boolean isConstant(Quantity quantity, Sample sample) {
        Weather weather = sample.weather();
        double[] values = Arrays.stream(sample.days())
                .filter(day -> weather.has(quantity, day))
                .mapToDouble(day -> weather.value(quantity, day))
                .toArray();
        return values.length >= BaseCalibration.LEAST_PINNED_DAYS
                && Arrays.stream(values).allMatch(value -> value == values[0]);
    }
}
