package org.gham.solar.fusion;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.gham.solar.fusion.Analysis.Day;
import org.jspecify.annotations.Nullable;

/** Works out what a station has {@link Learned}. */
final class Learning {

    /** A situation that the learning months show on fewer days gets no correction. */
    private static final int LEAST_DAYS = 30;

    private static final int NEARLY_A_YEAR = 330;

    // Standard uncertainties of a yearly total, as shares of it; docs/accuracy.md has the measured ones.
    private static final double BIAS_AFTER_A_YEAR = 0.04;
    private static final double BIAS_AFTER_LESS = 0.07;
    private static final double BIAS_OF_OTHER_YEARS = 0.035;

    private final List<MonthTable> networkTables;
    private final Separations separations;
    private final Covariance covariance;
    private final Analysis analysis;

    /** The months of the site's own pyranometer. */
    private final List<MonthTable> ownTables;

    Learning(Neighbourhood site, StationYears years, Covariance prior) {
        Map<YearMonth, MonthTable> tables = new TreeMap<>();
        site.learningMonths().forEach(month -> tables.put(month, new MonthTable(site, years, month)));
        networkTables = ended(
                Neighbourhood.monthsOf(site.networkPeriod()).stream()
                        .map(tables::get)
                        .filter(table -> table.of(Source.MEASURED) != 0)
                        .toList(),
                table -> (table.present()[table.month().lengthOfMonth() - 1] & table.of(Source.MEASURED)) != 0);
        ownTables = ended(
                tables.values().stream()
                        .filter(table -> site.ownPeriod() != null && table.ownMeasured().length > 0)
                        .filter(table -> !site.neighbours().isEmpty() || table.of(Source.SATELLITE) != 0)
                        .toList(),
                table -> !Double.isNaN(table.ownMeasured()[table.month().lengthOfMonth() - 1]));
        separations = new Separations(site);
        covariance = CovarianceFit.of(separations, networkTables, prior);
        analysis = new Analysis(site, separations, covariance);
    }

    /** Without a last month that is still filling, so that a young record is learned once a month and not daily. */
    static <T> List<T> ended(List<T> months, Predicate<T> hasItsLastDay) {
        return months.isEmpty() || hasItsLastDay.test(months.get(months.size() - 1))
                ? months
                : months.subList(0, months.size() - 1);
    }

    Learned learned() {
        List<@Nullable Day[]> bestKnown =
                networkTables.stream().map(analysis::days).toList();
        Map<Situation, List<SiteCorrection>> corrections = new LinkedHashMap<>();
        for (Situation situation : Situation.ALL) {
            SiteCorrection fromNeighbours =
                    situation.withPyranometer() ? SiteCorrection.NONE : fromNeighbours(situation, bestKnown);
            List<SiteCorrection> byFold = fromOwnPyranometer(situation, fromNeighbours);
            if (byFold.stream().distinct().count() > 1) {
                corrections.put(situation, byFold);
            } else if (!fromNeighbours.equals(SiteCorrection.NONE)) {
                corrections.put(situation, List.of(fromNeighbours));
            }
        }
        return new Learned(covariance, corrections);
    }

    /** For the years before any pyranometer: learns the estimate with pyranometers from that with them hidden. */
    private SiteCorrection fromNeighbours(Situation situation, List<@Nullable Day[]> bestKnown) {
        SiteRegression regression = new SiteRegression();
        double errors = 0;
        for (int month = 0; month < networkTables.size(); month++) {
            MonthTable table = networkTables.get(month);
            int firstDay = table.month().atDay(1).getDayOfYear();
            @Nullable Day[] days = daysIn(situation, table);
            for (int i = 0; i < days.length; i++) {
                Day day = days[i];
                Day best = bestKnown.get(month)[i];
                if (day != null && best != null && best.weighting().situation().withPyranometer()) {
                    regression.add(
                            day,
                            firstDay + i,
                            best.clearness(),
                            best.weighting().variance());
                    errors += best.weighting().yearlyError();
                }
            }
        }
        if (regression.days() < LEAST_DAYS) {
            return SiteCorrection.NONE;
        }
        double drift = regression.days() < NEARLY_A_YEAR ? BIAS_AFTER_LESS : BIAS_OF_OTHER_YEARS;
        return regression.solve(FastMath.hypot(errors / regression.days(), drift), false);
    }

    /** One correction for each {@link Learned#fold}, fitted without its months, and last one fitted on them all. */
    private List<SiteCorrection> fromOwnPyranometer(Situation situation, SiteCorrection fallback) {
        List<SiteRegression> folds =
                Stream.generate(SiteRegression::new).limit(Learned.FOLDS).toList();
        ownTables.forEach(table -> {
            double[] truth = table.ownMeasured();
            int firstDay = table.month().atDay(1).getDayOfYear();
            @Nullable Day[] days = daysIn(situation, table);
            for (int i = 0; i < days.length; i++) {
                Day day = days[i];
                if (day != null && !Double.isNaN(truth[i])) {
                    folds.get(Learned.fold(table.month())).add(day, firstDay + i, truth[i], 0);
                }
            }
        });
        List<SiteCorrection> corrections = new ArrayList<>();
        for (int leftOut = 0; leftOut <= Learned.FOLDS; leftOut++) {
            SiteRegression rest = new SiteRegression();
            for (int fold = 0; fold < Learned.FOLDS; fold++) {
                if (fold != leftOut) {
                    rest.add(folds.get(fold));
                }
            }
            double bias = rest.days() < NEARLY_A_YEAR ? BIAS_AFTER_LESS : BIAS_AFTER_A_YEAR;
            corrections.add(rest.days() < LEAST_DAYS ? fallback : rest.solve(bias, true));
        }
        return corrections;
    }

    /** The month's days as they would be in a situation; null for those that lack what it needs. */
    private @Nullable Day[] daysIn(Situation situation, MonthTable table) {
        Predicate<Series> admitted = series -> situation.admits(series, separations);
        if (!Situation.of(table.series().stream().filter(admitted).toList(), separations)
                .equals(situation)) {
            return new Day[0];
        }
        @Nullable Day[] days = analysis.days(table, table.where(admitted));
        for (int i = 0; i < days.length; i++) {
            Day day = days[i];
            days[i] = day != null && day.weighting().situation().equals(situation) ? day : null;
        }
        return days;
    }
}
