package org.gham.charts.station;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Chart;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.UnitText;
import org.gham.charts.figure.Wording;
import org.gham.solar.station.Place;
import org.gham.solar.summary.Figures;
import org.gham.solar.summary.Period;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/** The months or seasons of the chosen years, for charts that compare the years. */
final class PeriodCharts {

    static final String LEFT_OUT = "A period that lacks more than a third of its days is left out.";

    /** More bars than this would be too thin to read. */
    private static final int MOST_BARS = 48;

    private final PeriodKind kind;
    private final Place place;
    private final List<Integer> years;
    private final Map<Period, Summary> summaries = new HashMap<>();

    PeriodCharts(Selection selection, PeriodKind kind) {
        this.kind = kind;
        place = selection.history().station().place();
        years = selection.years();
        selection.summaries(kind).forEach(summary -> summaries.put(summary.period(), summary));
    }

    /** One for the papers' seasons and one for DHM's. The page's switch shows either. */
    static List<PeriodCharts> seasons(Selection selection) {
        return List.of(
                new PeriodCharts(selection, PeriodKind.SEASON), new PeriodCharts(selection, PeriodKind.DHM_SEASON));
    }

    Figure seasonalFigure(String id, String title, String caption, Chart chart) {
        String seasons = kind == PeriodKind.DHM_SEASON ? "dhm" : "papers";
        return new Figure(id + "-" + seasons, title, UnitText.of(caption), Figure.Size.HALF, seasons, chart);
    }

    /** A series for each year: the daily mean of a quantity, with its standard error. */
    Chart means(Axis axis, Function<Summary, @Nullable Figures> quantity) {
        return chart(axis, quantity, false);
    }

    /** A series for each year: a quantity's total, with missing days taken at the mean of the rest. */
    Chart totals(Axis axis, Function<Summary, @Nullable Figures> quantity) {
        return chart(axis, quantity, true);
    }

    private Chart chart(Axis axis, Function<Summary, @Nullable Figures> quantity, boolean totals) {
        List<String> labels = periods(years.get(0)).stream().map(this::label).toList();
        DataSeries.Mark mark =
                labels.size() * years.size() <= MOST_BARS ? DataSeries.Mark.BARS : DataSeries.Mark.POINTED_LINE;
        ChartBuilder<Integer> chart =
                new ChartBuilder<>(IntStream.range(0, labels.size()).boxed().toList());
        for (int year : years) {
            List<Period> periods = periods(year);
            chart.add(Integer.toString(year), mark, Palette.ordered(years.indexOf(year), years.size()), i -> {
                Figures figures = figures(periods.get(i), quantity);
                return figures == null
                        ? null
                        : figures.mean() * (totals ? periods.get(i).dates().days() : 1);
            });
            if (!totals) {
                chart.margins(i -> {
                    Figures figures = figures(periods.get(i), quantity);
                    return figures == null ? null : figures.standardError();
                });
            }
        }
        return chart.by(kind == PeriodKind.MONTH ? "Month" : "Season", labels::get, axis);
    }

    private @Nullable Figures figures(Period period, Function<Summary, @Nullable Figures> quantity) {
        Summary summary = summaries.get(period);
        Figures figures = summary == null ? null : quantity.apply(summary);
        return figures != null && 3 * figures.days() >= 2 * period.dates().days() ? figures : null;
    }

    /** The periods that end in the year. The season that includes December ends in the next year. */
    private List<Period> periods(int year) {
        List<Period> periods = new ArrayList<>();
        Period period = kind.containing(LocalDate.of(year, 1, 1), place);
        while (period.dates().to().getYear() == year) {
            periods.add(period);
            period = kind.containing(period.dates().to().plusDays(1), place);
        }
        return periods;
    }

    /** "Jan", or a season's name with its months on a second line. */
    private String label(Period period) {
        String first = Wording.MONTHS.get(period.dates().from().getMonthValue() - 1);
        if (kind == PeriodKind.MONTH) {
            return first;
        }
        String name = period.label().replaceFirst("^[0-9]+-(dhm-)?", "");
        return Wording.capitalised(name) + "\n" + first + "–"
                + Wording.MONTHS.get(period.dates().to().getMonthValue() - 1);
    }
}
