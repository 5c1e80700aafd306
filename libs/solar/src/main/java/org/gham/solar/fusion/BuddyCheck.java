package org.gham.solar.fusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.gham.solar.station.Place;

/**
 * Finds a pyranometer that reads low through a month, as a dirty or wrongly scaled one does, by comparing it with the
 * others (the buddy check of Lorenc 1981). A cloudy site is low too, so two signs must agree: its mean is low against
 * its own BLEND, and even its clearest day is dim.
 */
final class BuddyCheck {

    private static final int LEAST_DAYS = 5;

    /** As logarithms of a ratio. Mending starts at the first shortfall and is complete at the second. */
    private static final double DOUBTFUL = 0.12;

    private static final double FAULTY = 0.24;

    /** Pyranometers are compared only within this many metres of height, since a summit's days say little of a valley's. */
    private static final double LIKE_METRES = 1000;

    /**
     * One month at one station, as logarithms.
     *
     * @param level its mean over its BLEND's; NaN if it has too few days to be judged
     * @param clearest its clearest day over the clear sky
     */
    record Pyranometer(double elevation, double level, double clearest, double clearestByBlend) {

        static Pyranometer of(Place place, double[] measured, double[] blend) {
            int both = 0;
            double sum = 0;
            double blendSum = 0;
            double top = 0;
            double blendTop = 0;
            for (int day = 0; day < blend.length; day++) {
                if (!Double.isNaN(measured[day] + blend[day])) {
                    both++;
                    sum += measured[day];
                    blendSum += blend[day];
                    top = Math.max(top, measured[day]);
                    blendTop = Math.max(blendTop, blend[day]);
                }
            }
            return new Pyranometer(
                    place.elevation(),
                    both >= LEAST_DAYS && sum > 0 && blendSum > 0 ? FastMath.log(sum / blendSum) : Double.NaN,
                    FastMath.log(top / place.clearSkyTransmissivity()),
                    FastMath.log(blendTop / place.clearSkyTransmissivity()));
        }
    }

    private BuddyCheck() {}

    /** What makes the clearest day of one that reads low like the others'; 1 for a sound one. It is itself among them all. */
    static double factor(Pyranometer one, Collection<Pyranometer> all) {
        if (Double.isNaN(one.level)) {
            return 1;
        }
        List<Pyranometer> others = new ArrayList<>(all);
        others.remove(one);
        others.removeIf(other -> Double.isNaN(other.level) || Math.abs(other.elevation - one.elevation) > LIKE_METRES);
        double low = median(others, Pyranometer::level, 0) - one.level;
        if (low <= DOUBTFUL) {
            return 1;
        }
        double dim = median(others, Pyranometer::clearest, one.clearestByBlend) - one.clearest;
        return FastMath.exp(dim * Bounds.clamp((Math.min(low, dim) - DOUBTFUL) / (FAULTY - DOUBTFUL), 0, 1));
    }

    /** What the station's own BLEND expects takes its place, so that even a lone pyranometer is checked. */
    private static double median(List<Pyranometer> others, ToDoubleFunction<Pyranometer> figure, double byBlend) {
        double[] figures = new double[others.size() + 1];
        Arrays.setAll(figures, i -> i == others.size() ? byBlend : figure.applyAsDouble(others.get(i)));
        Arrays.sort(figures);
        return (figures[figures.length / 2] + figures[(figures.length - 1) / 2]) / 2;
    }
}
