package org.gham.solar.resource;

import static org.gham.solar.summary.Summary.MJ_PER_KWH;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.util.Precision;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Reason;
import org.gham.solar.error.RollingError;
import org.gham.solar.station.Place;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summary;
import org.gham.solar.sun.Sun;
import org.jspecify.annotations.Nullable;

/** Works out a {@link Resource}. Radiation is in MJ/m²/day until it enters a {@link Normal}. */
final class LongTerm {

    /** The usual reflectance of ground without snow. */
    private static final double ALBEDO = 0.2;

    private static final int STEEPEST = 90;
    private static final int NEARLY_ALL_MONTHS = 10;
    private static final int YEAR_DAYS = 365;
    private static final List<Integer> HORIZONS = List.of(1, 20);
    private static final double LOW_SUN_LATITUDE = 60;

    /** See "No pyranometer" in docs/accuracy.md. */
    private static final double HIGH_METRES = 3000;

    private final Place place;
    private final List<CalendarMonth> known;
    private final Bias.Shares shares;
    private final boolean hasDays;
    private final Map<Month, double[]> byTilt = new EnumMap<>(Month.class);

    LongTerm(Place place, List<Summary> summaries) {
        this.place = place;
        Sun sun = Sun.at(place.latitude());
        List<CalendarMonth> all = Arrays.stream(Month.values())
                .map(month -> new CalendarMonth(month, sun))
                .toList();
        List<Summary> months = summaries.stream()
                .filter(summary -> summary.period().kind() == PeriodKind.MONTH && summary.days() > 0)
                .sorted(Comparator.comparing(summary -> summary.period().dates().from()))
                .toList();
        months.forEach(summary ->
                all.get(summary.period().dates().from().getMonthValue() - 1).add(summary));
        shares = Bias.Shares.of(months);
        hasDays = !months.isEmpty();
        known = all.stream().filter(month -> !month.byYear().isEmpty()).toList();
        for (CalendarMonth month : known) {
            TiltedPlane plane = new TiltedPlane(place.latitude(), month.month(), month.radiation(), ALBEDO);
            byTilt.put(
                    month.month(),
                    IntStream.rangeClosed(0, STEEPEST)
                            .mapToDouble(plane::radiation)
                            .toArray());
        }
    }

    Resource resource(List<Calibration> chain, List<RollingError> errors) {
        return resource(chain, errors, known.size() == Month.values().length ? sources(chain) : List.of());
    }

    Resource ofPlace(List<String> sources) {
        return resource(List.of(), List.of(), sources);
    }

    private Resource resource(List<Calibration> chain, List<RollingError> errors, List<String> sources) {
        boolean whole = known.size() == Month.values().length;
        int tilt = whole ? bestTilt(known) : (int) Math.round(Math.abs(place.latitude()));
        Map<Month, Normal> months = new EnumMap<>(Month.class);
        for (CalendarMonth month : known) {
            months.put(month.month(), normal(List.of(month), tilt));
        }
        double onRecord =
                known.stream().mapToInt(month -> month.byYear().size()).sum() / 12.0;
        double bias = Precision.round(
                StrictMath.hypot(Bias.of(shares, measuredAllYear(), chain, errors), Bias.ofShortRecord(onRecord)), 4);
        if (!whole) {
            List<String> notes =
                    new ArrayList<>(List.of("The year, P50 and P90 need " + MonthRules.lacking(months.keySet()) + "."));
            notes.addAll(sources);
            return new Resource(months, null, tilt, hasDays ? bias : null, List.of(), notes);
        }
        double radiation = mean(known, CalendarMonth::radiation);
        double[] years = completeYears(known);
        List<Exceedance> exceedances = new ArrayList<>();
        if (years.length >= Resource.LEAST_YEARS) {
            double spread = new StandardDeviation().evaluate(years) * YEAR_DAYS / MJ_PER_KWH;
            for (int horizon : HORIZONS) {
                exceedances.add(Exceedance.of(horizon, radiation * YEAR_DAYS / MJ_PER_KWH, bias, spread, years.length));
            }
        }
        return new Resource(months, normal(known, tilt), tilt, bias, exceedances, notes(years.length, sources));
    }

    /** Whether neighbours or a satellite have taken away half the bias of pooled coefficients. */
    private boolean isMostlyWellSupported() {
        return shares.fused() > 0.5 && shares.fusedBias() < Bias.NOT_FITTED / 2;
    }

    private boolean measuredAllYear() {
        return known.stream().filter(month -> month.measuredShare() > 0).count() >= NEARLY_ALL_MONTHS;
    }

    private List<String> notes(int years, List<String> sources) {
        List<String> notes = new ArrayList<>();
        if (years < Resource.LEAST_YEARS) {
            notes.add("P50 and P90 need " + Resource.LEAST_YEARS + " complete years; the record has "
                    + (years == 0 ? "none" : Integer.toString(years)) + ".");
        }
        notes.addAll(sources);
        if (Math.abs(place.latitude()) > LOW_SUN_LATITUDE) {
            notes.add("The tilted figures are likely too high: the method overstates what a low sun gives, and this"
                    + " station is more than 60° from the equator.");
        }
        return notes;
    }

    /** What a station's figures rest on. */
    private List<String> sources(List<Calibration> chain) {
        List<String> notes = new ArrayList<>();
        List<Month> unmeasured = known.stream()
                .filter(month -> month.measuredShare() == 0)
                .map(CalendarMonth::month)
                .toList();
        if (unmeasured.size() == known.size()) {
            notes.add("No figure here is measured: all are estimated from the station's weather readings"
                    + (shares.fused() > 0 ? ", its neighbours' or a satellite's." : "."));
        } else if (!unmeasured.isEmpty()) {
            notes.add("The figures of " + MonthRules.names(unmeasured) + " rest on estimates alone.");
        }
        if (place.elevation() > HIGH_METRES
                && !isMostlyWellSupported()
                && !chain.isEmpty()
                && chain.get(0).reason() == Reason.POOLED) {
            notes.add("The estimates may be too low: above 3,000 m, pooled coefficients have read about 6 % low, and"
                    + " a quarter low on one summit. A few months of measurements would correct most of that.");
        }
        return notes;
    }

    /** The figures of one month, or of twelve. */
    private Normal normal(List<CalendarMonth> months, int tilt) {
        int days = months.stream().mapToInt(CalendarMonth::length).sum();
        double radiation = mean(months, CalendarMonth::radiation);
        double potential = mean(months, CalendarMonth::potential);
        double tilted = tilted(months, tilt);
        double[] years = completeYears(months);
        return new Normal(
                Precision.round(radiation / MJ_PER_KWH, 3),
                Precision.round(radiation * days / MJ_PER_KWH, 1),
                potential > radiation ? Double.valueOf(Precision.round(radiation / potential, 3)) : null,
                temperature(months),
                years.length > 1
                        ? Double.valueOf(Precision.round(new StandardDeviation().evaluate(years) / MJ_PER_KWH, 3))
                        : null,
                years.length,
                Precision.round(mean(months, CalendarMonth::measuredShare), 3),
                Precision.round(tilted / MJ_PER_KWH, 3),
                Precision.round(tilted * days / MJ_PER_KWH, 1),
                bestTilt(months));
    }

    private static @Nullable Double temperature(List<CalendarMonth> months) {
        if (months.stream().anyMatch(month -> month.temperature() == null)) {
            return null;
        }
        return Precision.round(mean(months, month -> Objects.requireNonNull(month.temperature())), 1) + 0.0;
    }

    /** The mean over these months in each year that has them all. */
    private static double[] completeYears(List<CalendarMonth> months) {
        return months.get(0).byYear().keySet().stream()
                .filter(year -> months.stream().allMatch(month -> month.byYear().containsKey(year)))
                .mapToDouble(year -> mean(
                        months, month -> Objects.requireNonNull(month.byYear().get(year))))
                .toArray();
    }

    private int bestTilt(List<CalendarMonth> months) {
        int best = 0;
        double most = tilted(months, 0);
        for (int tilt = 1; tilt <= STEEPEST; tilt++) {
            double radiation = tilted(months, tilt);
            if (radiation > most) {
                best = tilt;
                most = radiation;
            }
        }
        return best;
    }

    private double tilted(List<CalendarMonth> months, int tilt) {
        return mean(months, month -> Objects.requireNonNull(byTilt.get(month.month()))[tilt]);
    }

    /** Weighted by the months' lengths. */
    private static double mean(List<CalendarMonth> months, ToDoubleFunction<CalendarMonth> figure) {
        double sum = 0;
        int days = 0;
        for (CalendarMonth month : months) {
            sum += figure.applyAsDouble(month) * month.length();
            days += month.length();
        }
        return sum / days;
    }
}
