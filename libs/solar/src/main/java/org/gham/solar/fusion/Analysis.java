package org.gham.solar.fusion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cokriges a station's days, month by month. With D and M the estimates by the daily and the monthly weights, a day's
 * clearness is {@code D + mean(M - D)}, the mean being over its month: so the month's level follows the monthly
 * weights, and its days the daily ones. Remembers the weights that it has solved.
 */
final class Analysis {

    /** The mean is taken as if the month had this many more days with M = D, since a few days are not yet a level. */
    private static final double PRIOR_DAYS = 3;

    /**
     * One day before any {@link SiteCorrection}.
     *
     * @param own the station's best own series, or {@code clearness} if it has none
     */
    record Day(double clearness, double own, Weighting weighting) {}

    private final Neighbourhood neighbourhood;
    private final Separations separations;
    private final Covariance withPyranometer;
    private final Covariance withoutPyranometer;
    private final Map<List<Series>, Solver> solvers = new HashMap<>();

    Analysis(Neighbourhood neighbourhood, Separations separations, Covariance covariance) {
        this.neighbourhood = neighbourhood;
        this.separations = separations;
        withPyranometer = covariance;
        withoutPyranometer = covariance.withoutPyranometer();
    }

    /** The month's days from its first, using only the usable series; null for a day that has none of them. */
    @Nullable
    Day[] days(MonthTable table, long usable) {
        Solver solver = solver(table);
        long satellites = table.of(Source.SATELLITE) & usable;
        StartingMean byStations = new StartingMean(neighbourhood, separations, withPyranometer, table, 0);
        StartingMean bySatellite = satellites == 0
                ? byStations
                : new StartingMean(neighbourhood, separations, withPyranometer, table, satellites);
        long[] present = table.present();
        @Nullable Weighting[] weightings = new Weighting[present.length];
        double[] byDaily = new double[present.length];
        double shift = 0;
        int count = 0;
        for (int day = 0; day < present.length; day++) {
            long set = present[day] & usable;
            if (set != 0) {
                Weighting weighting = solver.weighting(set);
                StartingMean start = (set & satellites) == 0 ? byStations : bySatellite;
                weightings[day] = weighting;
                byDaily[day] = weighting.byDailyWeights(table, start, day);
                shift += weighting.byMonthlyWeights(table, start, day) - byDaily[day];
                count++;
            }
        }
        @Nullable Day[] days = new Day[present.length];
        for (int day = 0; day < days.length; day++) {
            Weighting weighting = weightings[day];
            if (weighting != null) {
                double clearness = byDaily[day] + shift / (count + PRIOR_DAYS);
                double own = weighting.own(table, day);
                days[day] = new Day(clearness, Double.isNaN(own) ? clearness : own, weighting);
            }
        }
        return days;
    }

    /** With every series usable. */
    @Nullable
    Day[] days(MonthTable table) {
        return days(table, -1L);
    }

    /** The weights of a day that has every series of the table. */
    Weighting complete(MonthTable table) {
        return solver(table).weighting(table.where(series -> true));
    }

    private Solver solver(MonthTable table) {
        return solvers.computeIfAbsent(table.series(), absent -> new Solver(table));
    }

    /** For the months that have the same series. */
    private final class Solver {
        private final List<Series> series;

        private final long ownSunshine;
        private final long ownBlend;
        private final Map<Long, Weighting> solved = new HashMap<>();
        private final IdentityHashMap<Variation, Cokriging> systems = new IdentityHashMap<>();

        Solver(MonthTable table) {
            series = table.series();

            ownSunshine = table.where(one -> one.isOwn() && one.source() == Source.SUNSHINE);
            ownBlend = table.where(one -> one.isOwn() && one.source() == Source.BLEND);
        }

        Weighting weighting(long set) {
            // BLEND from sunshine has read the station's other values already.
            return solved.computeIfAbsent((set & ownSunshine) == 0 ? set : set & ~ownBlend, this::solve);
        }

        private Weighting solve(long set) {
            int[] used = new int[Long.bitCount(set)];
            List<Series> chosen = new ArrayList<>(used.length);
            for (long rest = set; rest != 0; rest &= rest - 1) {
                int index = Long.numberOfTrailingZeros(rest);
                used[chosen.size()] = index;
                chosen.add(series.get(index));
            }
            Covariance covariance =
                    Situation.of(chosen, separations).withPyranometer() ? withPyranometer : withoutPyranometer;
            return new Weighting(
                    chosen, used, covariance, separations, system(covariance.daily()), system(covariance.monthly()));
        }

        private Cokriging system(Variation variation) {
            return systems.computeIfAbsent(variation, absent -> new Cokriging(variation, separations, series));
        }
    }
}
