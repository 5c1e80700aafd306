package org.gham.charts.station;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.Chart;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Note;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.Section;
import org.gham.solar.summary.Figures;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/** Radiation against the weather that drives it. */
record WeatherSection(Selection selection, List<Summary> months) {

    private static final List<Month> MONTHS = List.of(Month.values());
    private static final int LEAST_DAYS = 20;

    static Section of(Selection selection) {
        WeatherSection section = new WeatherSection(selection, selection.summaries(PeriodKind.MONTH));
        List<Block> blocks = new ArrayList<>(
                section.figures().stream().filter(Figure::hasValues).toList());
        List<String> absent = Stream.of(
                        section.absent("rain", Summary::rain),
                        section.absent("humidity", Summary::humidity),
                        section.absent("wind", Summary::wind))
                .flatMap(List::stream)
                .toList();
        if (!absent.isEmpty()) {
            blocks.add(new Note("No readings in " + selection.yearsInWords() + ": " + String.join(", ", absent) + "."));
        }
        List<Summary> years = selection.summaries(PeriodKind.YEAR);
        if (!years.isEmpty()) {
            blocks.add(extremes(years));
        }
        return new Section(
                "weather",
                "Weather",
                "Clear days are warm by day and cool by night, so the daily range of temperature, ΔT, follows radiation.",
                blocks);
    }

    private List<Figure> figures() {
        Function<Month, @Nullable Double> range = month -> {
            Double high = mean(month, Summary::tmax);
            Double low = mean(month, Summary::tmin);
            return high == null || low == null ? null : high - low;
        };
        Function<Month, @Nullable Double> rain = month -> {
            Double daily = mean(month, Summary::rain);
            return daily == null ? null : daily * month.length(false);
        };
        List<Figure> figures = new ArrayList<>();
        figures.add(monthly(
                "temperature",
                new Axis("Temperature", DisplayUnit.CELSIUS),
                radiationAnd("Tmax", Palette.INK, month -> mean(month, Summary::tmax))
                        .add("ΔT", Mark.POINTED_LINE, Palette.BLUE, range)));
        figures.add(monthly(
                "humidity",
                new Axis("Humidity", DisplayUnit.WHOLE_PERCENT),
                radiationAnd("Relative humidity", Palette.BLUE, month -> mean(month, Summary::humidity))));
        figures.add(monthly(
                "rain", new Axis("Rain", DisplayUnit.of("mm/month", 0)), radiationAnd("Rain", Palette.BLUE, rain)));
        for (PeriodCharts seasons : PeriodCharts.seasons(selection)) {
            figures.add(seasons.seasonalFigure(
                    "seasonal-rain",
                    "Seasonal rain, by year",
                    "Totals, with missing days taken at the mean of the rest. " + PeriodCharts.LEFT_OUT,
                    seasons.totals(new Axis("Rain", DisplayUnit.MILLIMETRES), Summary::rain)));
            figures.add(seasons.seasonalFigure(
                    "seasonal-wind",
                    "Seasonal wind, by year",
                    "Means, with their standard error. " + PeriodCharts.LEFT_OUT,
                    seasons.means(new Axis("Wind speed", DisplayUnit.SPEED), Summary::wind)));
        }
        return figures;
    }

    private Figure monthly(String what, Axis axis, ChartBuilder<Month> chart) {
        return new Figure(
                "monthly-" + what,
                "Radiation and " + what,
                "Monthly means of " + selection.yearsInWords() + ".",
                hasAny(Summary::tmax) && hasAny(Summary::humidity) && hasAny(Summary::rain)
                        ? Figure.Size.THIRD
                        : Figure.Size.HALF,
                chart.at(Chart.Categories.MONTHS, Axis.RADIATION, axis));
    }

    /** Has no values unless the line has. */
    private ChartBuilder<Month> radiationAnd(String name, String colour, Function<Month, @Nullable Double> line) {
        boolean any = MONTHS.stream().anyMatch(month -> line.apply(month) != null);
        return new ChartBuilder<>(MONTHS)
                .add("Radiation", Mark.BARS, Palette.ORANGE, month -> any ? mean(month, Summary::radiation) : null)
                .onRightAxis()
                .add(name, Mark.POINTED_LINE, colour, line);
    }

    /** Over all the days of that month in the chosen years. */
    private @Nullable Double mean(Month month, Function<Summary, @Nullable Figures> quantity) {
        double sum = 0;
        int days = 0;
        for (Summary summary : months) {
            Figures figures = quantity.apply(summary);
            if (figures != null && summary.period().dates().from().getMonth() == month) {
                sum += figures.sum();
                days += figures.days();
            }
        }
        return days < LEAST_DAYS ? null : sum / days;
    }

    private List<String> absent(String name, Function<Summary, @Nullable Figures> quantity) {
        return hasAny(quantity) ? List.of() : List.of(name);
    }

    private boolean hasAny(Function<Summary, @Nullable Figures> quantity) {
        return months.stream().anyMatch(month -> quantity.apply(month) != null);
    }

    private static DataTable extremes(List<Summary> years) {
        DataTable.Builder<Summary> table =
                DataTable.of(years).words("Year", year -> year.period().label());
        extreme(table, "Brightest", DisplayUnit.DAILY, Summary::radiation, true);
        extreme(table, "Darkest", DisplayUnit.DAILY, Summary::radiation, false);
        extreme(table, "Hottest", DisplayUnit.CELSIUS, Summary::tmax, true);
        extreme(table, "Coldest", DisplayUnit.CELSIUS, Summary::tmin, false);
        extreme(table, "Wettest", DisplayUnit.of("mm", 1), Summary::rain, true);
        extreme(table, "Windiest", DisplayUnit.SPEED, Summary::wind, true);
        return table.build(
                "extremes", "Each year's extreme days", "Of equal days, the earliest.", DataTable.Style.FOLDED);
    }

    private static void extreme(
            DataTable.Builder<Summary> table,
            String name,
            DisplayUnit unit,
            Function<Summary, @Nullable Figures> quantity,
            boolean highest) {
        table.number(name, unit, year -> {
                    Figures figures = quantity.apply(year);
                    return figures == null ? null : Double.valueOf(highest ? figures.max() : figures.min());
                })
                .words(name + " day", year -> {
                    Figures figures = quantity.apply(year);
                    return figures == null ? null : highest ? figures.maxDate() : figures.minDate();
                });
    }
}
