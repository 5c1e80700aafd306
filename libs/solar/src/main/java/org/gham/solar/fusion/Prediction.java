package org.gham.solar.fusion;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.gham.solar.station.DateRange;

/**
 * How well a pyranometer is predicted by FUSED when none of its measurements is known. Errors are in MJ/m²/day.
 *
 * @param bias the mean of estimated less measured
 * @param coverage the share of days within the 90 % interval
 * @param rmseAlone that of the station's pooled BLEND, on the same days
 * @param twins other stations that have copies of its measurements. Those are withheld too
 */
public record Prediction(int days, double rmse, double bias, double coverage, double rmseAlone, List<String> twins) {

    /** Over the trusted days of the period that both estimate; empty if there are none. */
    public static Optional<Prediction> of(Neighbourhood site, StationNetwork network, DateRange period) {
        if (site.ownPeriod() == null) {
            return Optional.empty();
        }
        Fusion unmeasured = network.at(site.withoutOwnPeriod());
        Set<String> twins = new TreeSet<>();
        SummaryStatistics errors = new SummaryStatistics();
        SummaryStatistics errorsAlone = new SummaryStatistics();
        int covered = 0;
        for (YearMonth month : Neighbourhood.monthsOf(period)) {
            MonthTable table = unmeasured.table(month);
            double[] measured = table.ownMeasured();
            twins.addAll(table.twins());
            for (FusedDay day : measured.length == 0 ? List.<FusedDay>of() : unmeasured.days(table)) {
                int i = day.date().getDayOfMonth() - 1;
                double truth = measured[i] * day.extraterrestrial();
                double alone = ownBlend(table, i) * day.extraterrestrial();
                if (period.contains(day.date()) && !Double.isNaN(truth + alone)) {
                    errors.addValue(day.gsr() - truth);
                    errorsAlone.addValue(alone - truth);
                    covered += day.low() <= truth && truth <= day.high() ? 1 : 0;
                }
            }
        }
        int days = (int) errors.getN();
        return days == 0
                ? Optional.empty()
                : Optional.of(new Prediction(
                        days,
                        Fusion.rounded(errors.getQuadraticMean()),
                        Fusion.rounded(errors.getMean()),
                        Fusion.rounded((double) covered / days),
                        Fusion.rounded(errorsAlone.getQuadraticMean()),
                        List.copyOf(twins)));
    }

    /** With sunshine hours if the day has them; NaN if it has no BLEND. */
    private static double ownBlend(MonthTable table, int day) {
        return Stream.of(Source.SUNSHINE, Source.BLEND)
                .mapToInt(source -> table.series().indexOf(new Series(Series.OWN, source)))
                .filter(index -> index >= 0)
                .mapToDouble(index -> table.values(index)[day])
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(Double.NaN);
    }
}
