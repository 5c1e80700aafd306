package org.gham.charts.station;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.Chart;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Note;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.Section;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/** Radiation by month and season, and each model's months beside the measured ones. */
final class SeasonsSection {

    private static final String ERROR_BARS = "Error bars are the standard error of the mean. " + PeriodCharts.LEFT_OUT;

    /** With more models than this, the Lumle regressions get a figure of their own. */
    private static final int MOST_MODELS = 7;

    private static final int LEAST_DAYS = 20;

    /** A model's mean is shown only if it has a value on this share of the compared days. */
    private static final double LEAST_SHARE = 0.8;

    private SeasonsSection() {}

    static Section of(Selection selection) {
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                "monthly",
                "Monthly radiation, by year",
                ERROR_BARS,
                Figure.Size.FULL,
                new PeriodCharts(selection, PeriodKind.MONTH).means(Axis.RADIATION, Summary::radiation)));
        for (PeriodCharts seasons : PeriodCharts.seasons(selection)) {
            figures.add(seasons.seasonalFigure(
                    "seasonal",
                    "Seasonal radiation, by year",
                    ERROR_BARS + " December counts to the next year.",
                    seasons.means(Axis.RADIATION, Summary::radiation)));
        }
        List<String> models = selection.models();
        List<String> regressions = models.stream()
                .filter(model -> models.size() > MOST_MODELS && Selection.isRegression(model))
                .toList();
        List<String> others =
                models.stream().filter(model -> !regressions.contains(model)).toList();
        figures.add(byModel(selection, "monthly-models", "each model", Figure.Size.HALF, others));
        if (!regressions.isEmpty()) {
            figures.add(byModel(selection, "monthly-regressions", "each regression", Figure.Size.FULL, regressions));
        }
        List<Block> blocks =
                new ArrayList<>(figures.stream().filter(Figure::hasValues).toList());
        if (blocks.isEmpty()) {
            blocks.add(new Note("No month of " + selection.yearsInWords() + " has enough days."));
        }
        return new Section(
                "seasons",
                "Months and seasons",
                "Daily means of the measurement where it is trusted, and of the best estimate elsewhere.",
                blocks);
    }

    private static Figure byModel(Selection selection, String id, String which, Figure.Size size, List<String> models) {
        List<Estimate> estimates = selection.estimates();
        List<List<Estimate>> months = Arrays.stream(Month.values())
                .map(month -> compared(estimates, month))
                .toList();
        ChartBuilder<List<Estimate>> chart =
                new ChartBuilder<>(months).add("Measured", Mark.BARS, Palette.PALE_GREY, mean(Estimate::trusted));
        boolean measured = chart.hasValues();
        for (String model : models) {
            String colour = Palette.distinct(models.indexOf(model));
            chart.add(model, Mark.POINTED_LINE, colour, mean(day -> day.models().get(model)));
        }
        return new Figure(
                id,
                "Monthly radiation, " + (measured ? "measured and by " : "by ") + which,
                "Means of " + selection.yearsInWords()
                        + (measured ? ", over the measured days where a month has them." : "."),
                size,
                chart.at(Chart.Categories.MONTHS, Axis.RADIATION));
    }

    private static List<Estimate> compared(List<Estimate> estimates, Month month) {
        List<Estimate> days = estimates.stream()
                .filter(day -> day.date().getMonth() == month && day.gsr() != null)
                .toList();
        List<Estimate> measured =
                days.stream().filter(day -> day.trusted() != null).toList();
        return measured.size() >= LEAST_DAYS ? measured : days;
    }

    private static Function<List<Estimate>, @Nullable Double> mean(Function<Estimate, @Nullable Double> value) {
        return days -> {
            var values = DataSeries.statistics(days, value);
            return values.getCount() < Math.max(LEAST_DAYS, LEAST_SHARE * days.size()) ? null : values.getAverage();
        };
    }
}
