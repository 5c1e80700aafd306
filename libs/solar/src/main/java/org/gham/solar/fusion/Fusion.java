package org.gham.solar.fusion;

import static org.gham.solar.error.Quantiles.Z95;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Origin;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.estimate.Support;
import org.gham.solar.fusion.Analysis.Day;
import org.gham.solar.station.DateRange;
import org.gham.solar.sun.SunTable;
import org.jspecify.annotations.Nullable;

/** FUSED at one site: a station, or a place as a station with no readings. It remembers the weights that it has solved, and is not thread-safe. */
public final class Fusion {

    /** The mean of √(p (1 - p)) over real days, where p is the clearness as a share of the ceiling. */
    private static final double USUAL_WIDTH = 0.45;

    /** No estimate comes closer than this clearness to 0 or to the ceiling. */
    private static final double MARGIN = 0.02;

    private final Neighbourhood neighbourhood;
    private final Learned learned;
    private final StationYears years;
    private final Separations separations;
    private final Analysis analysis;
    private final SunTable sun;

    /** The clearness that no day exceeds, as for BLEND. */
    private final double ceiling;

    /** The root mean square of PotRad over a year. */
    private final double usualPotential;

    public Fusion(Neighbourhood neighbourhood, Learned learned, StationYears years) {
        this.neighbourhood = neighbourhood;
        this.learned = learned;
        this.years = years;
        separations = new Separations(neighbourhood);
        analysis = new Analysis(neighbourhood, separations, learned.covariance());
        sun = new SunTable(neighbourhood.place().latitude());
        ceiling = Math.min(1, neighbourhood.place().clearSkyTransmissivity() + 0.1);
        double squares = 0;
        for (Month month : Month.values()) {
            double potential = sun.potential(month.firstDayOfYear(false) + 14);
            squares += potential * potential;
        }
        usualPotential = Math.sqrt(squares / Month.values().length);
    }

    public Neighbourhood neighbourhood() {
        return neighbourhood;
    }

    public Learned learned() {
        return learned;
    }

    /**
     * The site's estimates in a period, with FUSED among their models, and as their {@code gsr} where it is the better. A day
     * with no observation is added where a neighbour within reach covers it.
     *
     * @param alone the {@link Estimator}'s estimates for the period; none for a place
     * @param chain the calibrations behind them
     * @param record from the site's first observation to its last
     */
    public List<Estimate> estimates(List<Estimate> alone, List<Calibration> chain, DateRange period, DateRange record) {
        if (!period.overlaps(record)) {
            return alone;
        }
        DateRange wanted = new DateRange(
                Collections.max(List.of(period.from(), record.from())),
                Collections.min(List.of(period.to(), record.to())));
        Preference preference = new Preference(chain, record);
        List<Estimate> estimates = new ArrayList<>(alone.size());
        int next = 0;
        for (YearMonth month : Neighbourhood.monthsOf(wanted)) {
            for (FusedDay day : days(table(month))) {
                while (next < alone.size() && alone.get(next).date().isBefore(day.date())) {
                    estimates.add(alone.get(next++));
                }
                if (next < alone.size() && alone.get(next).date().equals(day.date())) {
                    estimates.add(preference.better(alone.get(next++), day));
                } else if (wanted.contains(day.date())) {
                    estimates.add(preference.unobserved(day));
                }
            }
        }
        estimates.addAll(alone.subList(next, alone.size()));
        return estimates;
    }

    /** In and near polar night no station has a clearness. A place then gets half of its PotRad, which is next to nothing. */
    public static Estimate inTheDark(LocalDate date, double potential) {
        double all = rounded(potential);
        Support none = new Support(false, false, 0, 0, 0, 0);
        FusedDay day = new FusedDay(date, all, rounded(all / 2), 0, all, 0, Origin.POOLED, false, none);
        return new Preference(List.of(), DateRange.ALL).unobserved(day);
    }

    MonthTable table(YearMonth month) {
        return new MonthTable(neighbourhood, years, month);
    }

    /** The days of a month on which a neighbour or the satellite has a value, in order. */
    List<FusedDay> days(MonthTable table) {
        if (table.where(one -> !one.isOwn() || one.source() == Source.SATELLITE) == 0) {
            return List.of();
        }
        YearMonth month = table.month();
        @Nullable Day[] analysed = analysis.days(table);
        Map<Weighting, DayMaker> makers = new HashMap<>();
        List<FusedDay> days = new ArrayList<>(analysed.length);
        for (int i = 0; i < analysed.length; i++) {
            Day day = analysed[i];
            LocalDate date = month.atDay(i + 1);
            if (day != null && sun.potential(date.getDayOfYear()) >= StationYear.LEAST_POTENTIAL) {
                DayMaker maker = makers.computeIfAbsent(day.weighting(), weighting -> new DayMaker(weighting, month));
                if (maker.applies) {
                    days.add(maker.of(day, date));
                }
            }
        }
        return days;
    }

    /** Each station's weight on a day when all of that month's series have a value: its own, then nearest first. */
    public List<Weight> weights(YearMonth month) {
        Weighting weighting = analysis.complete(table(month));
        SortedMap<Integer, Set<Source>> sources = new TreeMap<>();
        double[] shares = new double[neighbourhood.neighbours().size() + 1];
        for (int i = 0; i < weighting.series().size(); i++) {
            Series series = weighting.series().get(i);
            sources.computeIfAbsent(series.station(), absent -> EnumSet.noneOf(Source.class))
                    .add(series.source());
            shares[series.station()] += weighting.share(i);
        }
        List<Weight> weights = new ArrayList<>();
        sources.forEach((station, used) -> {
            Neighbour neighbour =
                    station == Series.OWN ? null : neighbourhood.neighbours().get(station - 1);
            Separation separation =
                    Separation.of(neighbourhood.place(), neighbour == null ? neighbourhood.place() : neighbour.place());
            String id = neighbour == null ? neighbourhood.station() : neighbour.station();
            weights.add(
                    new Weight(id, rounded(separation.distance()), separation.rise(), used, rounded(shares[station])));
        });
        return weights;
    }

    /** Correction, interval and support, which are the same for a month's days that have the same series. */
    private final class DayMaker {
        private final SiteCorrection correction;
        private final Support support;
        private final boolean checked;
        private final boolean applies;
        private final double rmse;

        // Of half the interval's width, as an angle.
        private final double sine;
        private final double cosine;

        DayMaker(Weighting weighting, YearMonth month) {
            correction =
                    learned.correction(weighting.situation(), month, neighbourhood.learnsFrom(DateRange.of(month)));
            checked = weighting.situation().withPyranometer() || !correction.equals(SiteCorrection.NONE);

            double error = correction.scale() * Math.sqrt(weighting.variance());
            rmse = rounded(error * usualPotential);
            double halfAngle = Math.min(Math.PI / 2, Z95 * error / (2 * USUAL_WIDTH * ceiling));
            sine = FastMath.sin(halfAngle);
            cosine = FastMath.cos(halfAngle);
            support = support(weighting.series(), rounded(Math.min(correction.bias(), weighting.yearlyError())));
            applies = (support.satellite() || support.neighbours() > 0)
                    && weighting.series().stream()
                            .anyMatch(one -> separations.to(one.station()).distance() <= Neighbourhood.PLACE_REACH_KM);
        }

        /**
         * The interval is even in the angle asin √p (Bartlett 1947). So it is narrow near a clear or an overcast sky,
         * and reaches farther toward the middle.
         */
        FusedDay of(Day day, LocalDate date) {
            double potential = sun.potential(date.getDayOfYear());
            double clearness = Bounds.clamp(correction.clearness(day, date.getDayOfYear()), MARGIN, ceiling - MARGIN);
            double bright = Math.sqrt(clearness / ceiling);
            double dark = Math.sqrt(1 - clearness / ceiling);
            double low = Math.max(0, bright * cosine - dark * sine);
            double high = dark * cosine > bright * sine ? bright * cosine + dark * sine : 1;
            return new FusedDay(
                    date,
                    rounded(potential),
                    rounded(clearness * potential),
                    rounded(low * low * ceiling * potential),
                    rounded(high * high * ceiling * potential),
                    rmse,
                    correction.measured() ? Origin.FITTED : Origin.POOLED,
                    checked,
                    support);
        }
    }

    /** Counts each neighbour once, by the best of its sources on the ground. */
    private static Support support(List<Series> used, double bias) {
        boolean own = false;
        boolean satellite = false;
        BitSet all = new BitSet();
        BitSet pyranometers = new BitSet();
        BitSet sunshine = new BitSet();
        for (Series series : used) {
            satellite |= series.source() == Source.SATELLITE;
            if (series.isOwn()) {
                own |= series.source() != Source.SATELLITE;
            } else {
                all.set(series.station());
                if (series.source() == Source.MEASURED) {
                    pyranometers.set(series.station());
                } else if (series.source() == Source.SUNSHINE) {
                    sunshine.set(series.station());
                }
            }
        }
        sunshine.andNot(pyranometers);
        int others = all.cardinality() - pyranometers.cardinality() - sunshine.cardinality();
        return new Support(own, satellite, pyranometers.cardinality(), sunshine.cardinality(), others, bias);
    }

    /** To three decimals, like every estimate. */
    static double rounded(double figure) {
        return Math.rint(figure * 1000) / 1000 + 0.0;
    }
}
