package org.gham.charts.station;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.Chart;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Note;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.Section;
import org.gham.charts.figure.UnitText;
import org.gham.charts.figure.Wording;
import org.gham.solar.error.Comparison;
import org.gham.solar.error.ErrorStatistics;
import org.gham.solar.error.RollingError;

/** Measured against estimated, for each model. */
final class AccuracySection {

    private static final String KEY =
            " Test days, which a model was not fitted on, are the fair measure. The dashed line"
                    + " is 1:1, the solid one the regression.";

    private AccuracySection() {}

    static Section of(Selection selection) {
        List<ModelComparison> models = ModelComparison.all(selection);
        List<Block> blocks = new ArrayList<>();
        if (models.isEmpty()) {
            blocks.add(new Note(whyNone(selection)));
        }
        // All plots have the same scale, so that they can be compared.
        double maximum = models.stream()
                .flatMap(comparison -> comparison.days().stream())
                .mapToDouble(day -> Math.max(day.measured(), day.estimated()))
                .max()
                .orElse(0);
        for (ModelComparison comparison : models) {
            if (comparison.model().equals(RollingError.BEST)
                    || selection.models().contains(comparison.model())) {
                blocks.add(scatter(comparison, maximum, selection.yearsInWords()));
            }
        }
        blocks.addAll(ErrorTables.of(selection, models));
        return new Section(
                "accuracy",
                "Accuracy",
                "Estimated against measured, " + selection.yearsInWords() + "." + (models.isEmpty() ? "" : KEY),
                blocks);
    }

    private static Figure scatter(ModelComparison comparison, double maximum, String years) {
        List<Comparison> days = comparison.days();
        Set<Comparison> fitted = new HashSet<>(comparison.fitted());
        boolean tested = comparison.isTested();
        ErrorStatistics errors = ErrorStatistics.of(tested ? comparison.test() : days);
        UnitText caption = (errors.r2() == null
                        ? UnitText.EMPTY
                        : UnitText.of("R²\u00a0")
                                .plus(DisplayUnit.RATIO.number(errors.r2()))
                                .plus(", "))
                .plus("RMSE\u00a0")
                .plus(DisplayUnit.DAILY.amount(errors.rmse()))
                .plus(" on " + Wording.count(errors.days(), tested ? "test day" : "day"))
                .plus(" of " + years + (tested ? "." : ", " + fitted.size() + " of them fitted on."));
        ChartBuilder<Comparison> chart = new ChartBuilder<>(days)
                .add("Fitted on", Mark.DOTS, Palette.ORANGE, day -> fitted.contains(day) ? day.estimated() : null)
                .add("Test days", Mark.DOTS, Palette.BLUE, day -> fitted.contains(day) ? null : day.estimated());
        Chart.Scatter measured = new Chart.Scatter(
                days.stream().map(day -> day.date().toEpochDay()).toList(),
                new Axis("Measured", DisplayUnit.DAILY, maximum),
                DataSeries.numbers(days, Comparison::measured),
                errors.slope(),
                errors.intercept());
        return new Figure(
                "scatter-" + comparison.model().toLowerCase(Locale.ROOT),
                comparison.name(),
                caption,
                Figure.Size.SQUARE,
                "",
                chart.at(measured, new Axis("Estimated", DisplayUnit.DAILY, maximum)));
    }

    private static String whyNone(Selection selection) {
        var years = selection.history().estimates().stream()
                .filter(day -> day.trusted() != null && day.gsr() != null)
                .mapToInt(day -> day.date().getYear())
                .summaryStatistics();
        return years.getCount() == 0
                ? "No day here has both a trusted measurement and an estimate, so the models cannot be checked at this"
                        + " station."
                : "There is no trusted measurement in " + selection.yearsInWords() + ". Choose years within "
                        + Wording.years(years.getMin(), years.getMax()) + " to check the models.";
    }
}
