package org.gham.solar.sun;

import java.util.function.IntToDoubleFunction;

/** {@link Sun}'s figures for one latitude, each worked out once, for loops over long records. Not thread-safe. */
public final class SunTable {

    private final Column potential;
    private final Column extraterrestrial;
    private final Column dayLength;

    public SunTable(double latitude) {
        Sun sun = Sun.at(latitude);
        potential = new Column(sun::potential);
        extraterrestrial = new Column(sun::extraterrestrial);
        dayLength = new Column(sun::dayLength);
    }

    public double potential(int dayOfYear) {
        return potential.at(dayOfYear);
    }

    public double extraterrestrial(int dayOfYear) {
        return extraterrestrial.at(dayOfYear);
    }

    public double dayLength(int dayOfYear) {
        return dayLength.at(dayOfYear);
    }

    private static final class Column {
        private final IntToDoubleFunction formula;
        private final double[] values = new double[367];

        Column(IntToDoubleFunction formula) {
            this.formula = formula;
        }

        double at(int dayOfYear) {
            // Zero doubles as "not yet known"; polar night is merely worked out again.
            if (values[dayOfYear] == 0) {
                values[dayOfYear] = formula.applyAsDouble(dayOfYear);
            }
            return values[dayOfYear];
        }
    }
}
