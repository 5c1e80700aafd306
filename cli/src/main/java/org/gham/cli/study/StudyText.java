package org.gham.cli.study;

import static org.gham.cli.table.TextTable.NONE;
import static org.gham.cli.table.TextTable.number;

import java.io.PrintWriter;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gham.cli.table.TextTable;
import org.gham.formats.columns.Numbers;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.error.ErrorStatistics;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.model.Blend;
import org.gham.solar.model.Mode;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.study.Errors;
import org.gham.solar.study.MonthMeans;
import org.gham.solar.study.Ranking;
import org.gham.solar.study.Study;
import org.gham.solar.study.YearTotals;
import org.gham.solar.study.YearTotals.Totals;
import org.gham.solar.summary.PeriodKind;

/** A study for a terminal. The ranking is last, so that it stays on the screen. */
record StudyText(StationStudy fused, Study study, PeriodKind seasons, PrintWriter out) {

    private static final String STATISTICS = "Days|MBE|RMSE|MAE|MPE %|r|CRM|R²|ME|CV %|PI day|PI Tmin";

    void print() {
        heading();
        coefficients();
        totals();
        errors();
        monthMeans();
        SummaryTables.print(fused, seasons, out);
        ranking();
        satellite();
    }

    private void heading() {
        Place place = study.station().place();
        List<Estimate> days = study.estimates();
        DateRange trained = study.calibration().trained();
        out.println(study.station().name().replaceAll("\\p{Cc}", " ") + ": latitude " + Numbers.format(place.latitude())
                + ", longitude " + Numbers.format(place.longitude()) + ", " + Numbers.format(place.elevation()) + " m");
        out.println(days.size() + " days, "
                + new DateRange(days.get(0).date(), days.get(days.size() - 1).date()) + ", of which "
                + days.stream().filter(day -> day.trusted() != null).count() + " have trusted measured radiation");
        out.println((trained == null ? "Not calibrated here" : "Calibrated on " + trained) + "; estimates in "
                + word(study.mode()) + " mode; radiation in MJ/m²/day");
    }

    private void coefficients() {
        TextTable table = new TextTable(4).header("Model|Mode|Source|Coefficients");
        for (CalibratedModel model : study.models()) {
            CalibratedModel auto = in(Mode.AUTO, model);
            CalibratedModel fit = in(Mode.FIT, model);
            if (auto.coefficients().equals(fit.coefficients())) {
                table.row(model.model(), "both", source(fit), coefficients(fit));
            } else {
                table.row(model.model(), "auto", source(auto), coefficients(auto));
                table.row(model.model(), "fit", source(fit), coefficients(fit));
            }
        }
        table.print("Coefficients", out);
    }

    private CalibratedModel in(Mode mode, CalibratedModel model) {
        return study.calibration(mode).model(model.model()).orElseThrow();
    }

    private static String source(CalibratedModel model) {
        return model.trained() == null ? word(model.origin()) : model.days() + " days";
    }

    private static String coefficients(CalibratedModel model) {
        Map<String, Double> named = model.coefficients();
        if (model.model().equals(Blend.NAME)) {
            return "the pooled network" + (named.size() > 1 ? " and " + (named.size() - 1) + " weights (--json)" : "");
        }
        return named.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + Numbers.format(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private void totals() {
        TextTable table = new TextTable(2)
                .header("|||Average|||Maximum|||Total||")
                .header("Year|Model|Days" + "|auto|measured|fit".repeat(3));
        int year = 0;
        for (YearTotals row : study.totals()) {
            if (row.year() != year) {
                table.gap();
            }
            year = row.year();
            List<String> cells = new ArrayList<>(List.of("" + year, row.model(), "" + row.days()));
            cells.addAll(sideBySide(row, Totals::average, 2));
            cells.addAll(sideBySide(row, Totals::maximum, 2));
            cells.addAll(sideBySide(row, Totals::total, 0));
            table.row(cells);
        }
        table.print("Radiation by year, on the same days (totals in MJ/m²)", out);
    }

    private static List<String> sideBySide(YearTotals row, ToDoubleFunction<Totals> figure, int decimals) {
        Totals measured = row.measured();
        return List.of(
                number(figure.applyAsDouble(row.auto()), decimals),
                measured == null ? NONE : number(figure.applyAsDouble(measured), decimals),
                number(figure.applyAsDouble(row.fit()), decimals));
    }

    private void errors() {
        TextTable table = new TextTable(3).header("Year|Role|Model|" + STATISTICS);
        List<String> group = List.of();
        for (Errors row : study.errors()) {
            List<String> yearAndRole = List.of(Objects.toString(row.year(), "all"), word(row.role()));
            if (!yearAndRole.equals(group)) {
                table.gap();
            }
            group = yearAndRole;
            table.row(cells(row.statistics(), group.get(0), group.get(1), row.model()));
        }
        table.print("Errors by year, as estimated less measured (PI is the pattern index)", out);
    }

    private static List<String> cells(ErrorStatistics errors, String... words) {
        List<String> cells = new ArrayList<>(List.of(words));
        cells.addAll(List.of(
                "" + errors.days(),
                number(errors.mbe(), 2),
                number(errors.rmse(), 2),
                number(errors.mae(), 2),
                number(errors.mpe(), 1),
                number(errors.r(), 3),
                number(errors.crm(), 3),
                number(errors.r2(), 3),
                number(errors.me(), 3),
                number(errors.cv(), 1),
                number(errors.patternDay(), 2),
                number(errors.patternTmin(), 2)));
        return cells;
    }

    private void monthMeans() {
        List<String> models =
                study.models().stream().map(CalibratedModel::model).toList();
        TextTable table = new TextTable(1).header("Month|Days|Measured|" + String.join("|", models));
        for (MonthMeans month : study.monthMeans()) {
            List<String> cells = new ArrayList<>(List.of(
                    Month.of(month.month()).getDisplayName(TextStyle.SHORT, Locale.US),
                    "" + month.days(),
                    number(month.measured(), 1)));
            models.forEach(model -> cells.add(number(month.models().get(model), 1)));
            table.row(cells);
        }
        table.print("Each model's mean by month, over all years", out);
    }

    private void ranking() {
        Ranking ranking = study.ranking();
        Double coverage = ranking.coverage();
        if (coverage == null) {
            out.println();
            out.println("The models are not ranked: no trusted measurement lies outside the calibration period.");
            return;
        }
        TextTable table = new TextTable(2).header("Rank|Model|" + STATISTICS);
        int rank = 0;
        for (Ranking.Entry entry : ranking.ranked()) {
            table.row(cells(entry.statistics(), "" + ++rank, entry.model()));
        }
        table.print("Ranking by RMSE, on the same test days", out);
        out.println("The 90 % interval holds " + number(100 * coverage, 0) + " % of these days.");
        if (!ranking.unranked().isEmpty()) {
            out.println("Too few of the test days to rank: " + String.join(", ", ranking.unranked()) + ".");
        }
    }

    private void satellite() {
        TextTable table = new TextTable(1).header("Source|" + STATISTICS);
        fused.satelliteErrors().forEach(row -> table.row(cells(row.statistics(), row.source())));
        table.print("FUSED beside the satellite and the best model alone, on the same test days", out);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
