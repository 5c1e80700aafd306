package org.gham.solar.offgrid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gham.solar.pv.Rounding;
import org.jspecify.annotations.Nullable;

/** The least battery for each size of array, at a wanted reliability. */
public record BatterySizes(List<Size> sizes, List<String> notes) {

    /** No battery is tried that holds the load of more days than this. */
    private static final int MOST_DAYS = 30;

    /** The arrays that are tried unless others are named, as multiples of one that delivers the load on average. */
    private static final double[] MULTIPLES = {1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 7, 10};

    /** The search ends within this share of the answer. */
    private static final double TOLERANCE = 1e-4;

    /**
     * One array with its battery.
     *
     * @param batteryKwh the rated capacity, rounded up to three digits; null if no battery is enough
     * @param autonomyDays for how many days its usable part serves the load
     * @param batteryKwhP90 the capacity if the long-term yield is as low as its bias allows with odds of one in ten
     */
    public record Size(
            double kwp,
            @Nullable Double batteryKwh,
            @Nullable Double autonomyDays,
            @Nullable Double batteryKwhP90) {}

    /**
     * Searches by bisection, since a larger battery never serves less.
     *
     * @param arrays in kWp; empty for a range that suits the load
     * @param kind the battery's cutoff and efficiency
     */
    public static BatterySizes of(Supply supply, List<Double> arrays, Battery kind, Load load, double unservedPercent) {
        Double low = supply.p90Share();
        List<Size> sizes = new ArrayList<>();
        for (double kwp : arrays.isEmpty() ? usualArrays(supply, load) : arrays) {
            Double kwh = least(supply, kwp, kind, load, unservedPercent);
            sizes.add(new Size(
                    kwp,
                    kwh,
                    kwh == null ? null : Math.round(100 * kind.withKwh(kwh).usableKwh() / load.dailyKwh()) / 100.0,
                    low == null || kwh == null ? null : least(supply, low * kwp, kind, load, unservedPercent)));
        }
        List<String> notes = supply.notes();
        if (sizes.isEmpty()) {
            notes.add("The array delivers nothing on the days on record, so no size is enough.");
        } else if (sizes.stream().anyMatch(size -> size.batteryKwh() == null)) {
            notes.add("An array with no battery given is too small, even with one for " + MOST_DAYS + " days.");
        }
        return new BatterySizes(sizes, notes);
    }

    private static List<Double> usualArrays(Supply supply, Load load) {
        double even = load.dailyKwh() / supply.dailyMean();
        return DoubleStream.of(MULTIPLES)
                .map(multiple -> multiple * even)
                .filter(Double::isFinite)
                .mapToObj(kwp -> Rounding.up(kwp, 2))
                .distinct()
                .toList();
    }

    static double largest(Battery kind, Load load) {
        return MOST_DAYS * load.dailyKwh() / kind.withKwh(1).usableKwh();
    }

    static @Nullable Double least(Supply supply, double kwp, Battery kind, Load load, double unservedPercent) {
        List<Supply.Steps> changes = supply.changes(kwp, kind, load);
        double tooSmall = 0;
        double enough = largest(kind, load);
        if (supply.unservedPercent(changes, kind.withKwh(enough), load) > unservedPercent) {
            return null;
        }
        if (supply.unservedPercent(changes, kind.withKwh(0), load) <= unservedPercent) {
            return 0.0;
        }
        while (enough - tooSmall > TOLERANCE * Math.max(enough, TOLERANCE * load.dailyKwh())) {
            double middle = (tooSmall + enough) / 2;
            if (supply.unservedPercent(changes, kind.withKwh(middle), load) <= unservedPercent) {
                enough = middle;
            } else {
                tooSmall = middle;
            }
        }
        return Rounding.up(enough, 3);
    }
}
