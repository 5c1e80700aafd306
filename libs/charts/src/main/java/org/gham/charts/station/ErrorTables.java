package org.gham.charts.station;

import java.time.Year;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gham.charts.figure.Table;
import org.gham.charts.figure.Unit;
import org.gham.solar.error.Comparison;
import org.gham.solar.error.ErrorStatistics;
import org.gham.solar.estimate.Estimate;
import org.jspecify.annotations.Nullable;

/** The papers' tables of errors, and of each year's mean, maximum and total. They list every model, chosen or not. */
final class ErrorTables {

    private static final String KEY =
            "MBE is the mean bias error, RMSE the root mean square error, MAE the mean absolute"
                    + " error, MPE the mean percentage error, CRM the coefficient of residual mass, ME the modelling efficiency"
                    + " and CV the RMSE over the measured mean. MBE and MPE are positive, and CRM negative, when a model reads"
                    + " high. A pattern index is the largest gap between the mean errors of four equal ranges.";

    private record Errors(
            @Nullable Integer year, String model, @Nullable Integer fitted, ErrorStatistics statistics) {}

    private record Totals(int year, String source, DoubleSummaryStatistics days) {}

    private ErrorTables() {}

    static List<Table> of(Selection selection, List<Compared> models) {
        boolean tested = models.stream().anyMatch(Compared::isTested);
        String years = ", " + selection.yearsInWords();
        return List.of(
                        errors(overall(models, Compared::test))
                                .build(
                                        "errors-test",
                                        "Errors on test days" + years,
                                        (tested ? "" : "These days are too few to judge the models by. ") + KEY,
                                        tested ? Table.Style.OPEN : Table.Style.FOLDED),
                        errors(overall(models, Compared::fitted))
                                .build(
                                        "errors-fitted",
                                        "Errors on the days fitted on" + years,
                                        "These flatter the models." + (tested ? "" : " " + KEY),
                                        tested ? Table.Style.FOLDED : Table.Style.OPEN),
                        errors(yearly(selection, models))
                                .build(
                                        "errors-by-year",
                                        "Errors by year",
                                        "Test days and days fitted on, together.",
                                        Table.Style.FOLDED),
                        totals(selection))
                .stream()
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static List<Errors> overall(List<Compared> models, Function<Compared, List<Comparison>> days) {
        return models.stream()
                .filter(model -> !days.apply(model).isEmpty())
                .map(model -> new Errors(null, model.name(), null, ErrorStatistics.of(days.apply(model))))
                .toList();
    }

    private static List<Errors> yearly(Selection selection, List<Compared> models) {
        List<Errors> rows = new ArrayList<>();
        for (int year : selection.years()) {
            for (Compared model : models) {
                List<Comparison> fitted = within(year, model.fitted());
                List<Comparison> days = new ArrayList<>(fitted);
                days.addAll(within(year, model.test()));
                if (!days.isEmpty()) {
                    rows.add(new Errors(year, model.name(), fitted.size(), ErrorStatistics.of(days)));
                }
            }
        }
        return rows;
    }

    private static List<Comparison> within(int year, List<Comparison> days) {
        return days.stream().filter(day -> day.date().getYear() == year).toList();
    }

    private static Table.Builder<Errors> errors(List<Errors> rows) {
        return Table.of(rows)
                .words("Year", Errors::year)
                .words("Model", Errors::model)
                .number("Days", Unit.COUNT, row -> row.statistics().days())
                .number("Fitted on", Unit.COUNT, Errors::fitted)
                .number("MBE", Unit.DAILY, row -> row.statistics().mbe())
                .number("RMSE", Unit.DAILY, row -> row.statistics().rmse())
                .number("MAE", Unit.DAILY, row -> row.statistics().mae())
                .number("MPE", Unit.PERCENT, row -> row.statistics().mpe())
                .number("CRM", Unit.RATIO, row -> row.statistics().crm())
                .number("r", Unit.RATIO, row -> row.statistics().r())
                .number("R²", Unit.RATIO, row -> row.statistics().r2())
                .number("ME", Unit.RATIO, row -> row.statistics().me())
                .number("CV", Unit.PERCENT, row -> row.statistics().cv())
                .number("Slope", Unit.RATIO, row -> row.statistics().slope())
                .number("Intercept", Unit.DAILY, row -> row.statistics().intercept())
                .number("Pattern by day", Unit.DAILY, row -> row.statistics().patternDay())
                .number("Pattern by Tmin", Unit.DAILY, row -> row.statistics().patternTmin());
    }

    private static Table totals(Selection selection) {
        List<Estimate> estimates = selection.estimates();
        List<Totals> rows = new ArrayList<>();
        for (int year : selection.years()) {
            List<Estimate> days = estimates.stream()
                    .filter(day -> day.date().getYear() == year)
                    .toList();
            rows.add(totals(year, "Measured", days, Estimate::trusted));
            rows.add(totals(year, "Best estimate", days, Estimate::gsr));
            for (String model : selection.available()) {
                rows.add(totals(year, model, days, day -> day.models().get(model)));
            }
        }
        rows.removeIf(row -> row.days().getCount() == 0);
        return Table.of(rows)
                .words("Year", Totals::year)
                .words("Source", Totals::source)
                .number("Days", Unit.COUNT, row -> row.days().getCount())
                .number("Mean", Unit.DAILY, row -> row.days().getAverage())
                .number("Maximum", Unit.DAILY, row -> row.days().getMax())
                .number(
                        "Total",
                        Unit.TOTAL,
                        row -> row.days().getCount() == Year.of(row.year()).length()
                                ? Double.valueOf(row.days().getSum())
                                : null)
                .build(
                        "totals",
                        "Mean, maximum and total by year",
                        "A total is given only for a year with every day.",
                        Table.Style.FOLDED);
    }

    private static Totals totals(
            int year, String source, List<Estimate> days, Function<Estimate, @Nullable Double> value) {
        return new Totals(
                year,
                source,
                days.stream()
                        .map(value)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .summaryStatistics());
    }
}
