package org.gham.solar.weather;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One day's value for any subset of the quantities. Immutable. */
public final class Values {

    public static final Values NONE = of(quantity -> null);

    private final double[] values;

    private Values(double[] values) {
        this.values = values;
    }

    /** Asks for each quantity in turn; null means absent. */
    public static Values of(Function<Quantity, @Nullable Double> source) {
        Builder values = new Builder();
        for (Quantity quantity : Quantity.ALL) {
            Double value = source.apply(quantity);
            if (value != null) {
                values.set(quantity, value);
            }
        }
        return values.build();
    }

    /** Starts with every quantity absent. */
    public static final class Builder {
        private double[] values = new double[Quantity.ALL.size()];
        private boolean shared;

        public Builder() {
            Arrays.fill(values, Double.NaN);
        }

        public void set(Quantity quantity, double value) {
            if (shared) {
                values = values.clone();
                shared = false;
            }
            values[quantity.ordinal()] = finite(quantity, value);
        }

        public Values build() {
            shared = true;
            return new Values(values);
        }
    }

    public boolean has(Quantity quantity) {
        return !Double.isNaN(values[quantity.ordinal()]);
    }

    public OptionalDouble get(Quantity quantity) {
        return has(quantity) ? OptionalDouble.of(values[quantity.ordinal()]) : OptionalDouble.empty();
    }

    public @Nullable Double orNull(Quantity quantity) {
        return has(quantity) ? Double.valueOf(values[quantity.ordinal()]) : null;
    }

    public double orElse(Quantity quantity, double fallback) {
        return has(quantity) ? values[quantity.ordinal()] : fallback;
    }

    /** The day's mean relative humidity in percent, or else the middle of its extremes. */
    public OptionalDouble humidity() {
        if (!has(Quantity.RH_MEAN) && has(Quantity.RH_MAX) && has(Quantity.RH_MIN)) {
            return OptionalDouble.of((values[Quantity.RH_MAX.ordinal()] + values[Quantity.RH_MIN.ordinal()]) / 2);
        }
        return get(Quantity.RH_MEAN);
    }

    public boolean isEmpty() {
        for (double value : values) {
            if (!Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    public Values with(Quantity quantity, double value) {
        return replacing(quantity, finite(quantity, value));
    }

    public Values without(Quantity quantity) {
        return has(quantity) ? replacing(quantity, Double.NaN) : this;
    }

    /** These values, each replaced by the later one where there is one. A blank erases nothing. */
    public Values overlaidBy(Values later) {
        double[] merged = values.clone();
        for (int i = 0; i < merged.length; i++) {
            if (!Double.isNaN(later.values[i])) {
                merged[i] = later.values[i];
            }
        }
        return new Values(merged);
    }

    private Values replacing(Quantity quantity, double value) {
        double[] changed = values.clone();
        changed[quantity.ordinal()] = value;
        return new Values(changed);
    }

    private static double finite(Quantity quantity, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(quantity.key() + " must be a finite number, not " + value);
        }
        // Adding zero turns -0.0 into 0.0, so that equal readings are equal bytes.
        return value + 0.0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Quantity.ALL.stream()
                .filter(this::has)
                .map(quantity -> quantity.key() + "=" + values[quantity.ordinal()])
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
