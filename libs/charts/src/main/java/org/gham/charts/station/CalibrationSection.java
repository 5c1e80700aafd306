package org.gham.charts.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Section;
import org.gham.charts.figure.Wording;
import org.gham.planning.PlanParameters;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Origin;
import org.gham.solar.drift.Alert;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.model.Models;
import org.jspecify.annotations.Nullable;

/** The coefficients, and their errors over the whole record. */
final class CalibrationSection {

    private record Row(@Nullable String from, CalibratedModel model) {}

    private record RefitNote(String from, String note) {}

    private CalibrationSection() {}

    static Section of(Selection selection) {
        History history = selection.history();
        List<Calibration> chain = history.chain();
        List<Block> blocks = new ArrayList<>();
        if (!chain.isEmpty()) {
            blocks.add(chain(chain));
            blocks.add(coefficients(selection, chain.subList(chain.size() - 1, chain.size()), true));
        }
        if (chain.size() > 1) {
            blocks.add(refits(chain.subList(1, chain.size())));
            blocks.add(coefficients(selection, chain.subList(0, chain.size() - 1), false));
        }
        Figure rolling = RollingFigure.of(selection);
        if (rolling.hasValues()) {
            blocks.add(rolling);
        }
        if (!history.alerts().isEmpty()) {
            blocks.add(alerts(history.alerts()));
        }
        blocks.removeIf(
                block -> block instanceof DataTable table && table.rows().isEmpty());
        return new Section(
                "calibration",
                "Calibration",
                "Where the coefficients come from, and how they have held over the whole record."
                        + (selection.available().contains(Estimate.FUSED) ? " FUSED has none: see Sources." : ""),
                blocks);
    }

    private static DataTable coefficients(Selection selection, List<Calibration> calibrations, boolean current) {
        List<Row> rows = calibrations.stream()
                .flatMap(each -> each.models().stream().map(model -> new Row(current ? null : from(each), model)))
                .filter(row -> selection.available().contains(row.model().model()))
                .toList();
        // A note that every model has is given once, beneath the table.
        List<String> common = rows.stream()
                .limit(1)
                .flatMap(row -> row.model().notes().stream())
                .filter(note ->
                        rows.stream().allMatch(row -> row.model().notes().contains(note)))
                .toList();
        return DataTable.of(rows)
                .words("From", Row::from)
                .words("Model", row -> row.model().model())
                .sentence("Coefficients", row -> coefficientsText(row.model()))
                .words("Source", row -> source(row.model()))
                .number(
                        "Expected RMSE",
                        DisplayUnit.DAILY,
                        row -> row.model().skill().rmse())
                .sentence(
                        "Notes",
                        row -> row.model().notes().stream()
                                .filter(note -> !common.contains(note))
                                .collect(Collectors.joining("; ")))
                .build(
                        current ? "coefficients" : "earlier-coefficients",
                        current ? "Coefficients in force" : "Earlier coefficients",
                        "The expected RMSE is that of days left out of the fit."
                                + (common.isEmpty() ? "" : " For every model: " + String.join("; ", common) + "."),
                        current ? DataTable.Style.OPEN : DataTable.Style.FOLDED);
    }

    private static DataTable chain(List<Calibration> chain) {
        return DataTable.of(chain)
                .words("From", CalibrationSection::from)
                .words("Coefficients", each -> Wording.source(each.reason()))
                .words("Donor", Calibration::donor)
                .words("Fitted on", each -> each.trained() == null ? null : Wording.dates(each.trained()))
                .words("Id", Calibration::id)
                .sentence("Notes", each -> each.validFrom() == null ? sentences(each.notes()) : null)
                .build("calibrations", "Calibrations", "Each holds until the next.", DataTable.Style.OPEN);
    }

    /** A refit has a note for every model, which is too much for one cell. */
    private static DataTable refits(List<Calibration> calibrations) {
        List<RefitNote> notes = calibrations.stream()
                .flatMap(each -> each.notes().stream().map(note -> new RefitNote(from(each), Wording.sentence(note))))
                .toList();
        return DataTable.of(notes)
                .words("From", RefitNote::from)
                .sentence("Finding", RefitNote::note)
                .build("refits", "What each refit found", "RMSE is in MJ/m²/day here.", DataTable.Style.FOLDED);
    }

    private static String sentences(List<String> notes) {
        return notes.stream().map(Wording::sentence).collect(Collectors.joining(" "));
    }

    private static DataTable alerts(List<Alert> alerts) {
        return DataTable.of(alerts)
                .words("Raised", Alert::date)
                .words("Kind", alert -> alert.kind() == Alert.Kind.SENSOR ? "Sensor fault" : "Drift")
                .words("Since", Alert::since)
                .words("Until", alert -> alert.until() == null ? "Open" : alert.until())
                .sentence("What was seen", alert -> Wording.sentence(alert.message()))
                .build("alerts", "Alerts", "", DataTable.Style.OPEN);
    }

    private static String from(Calibration calibration) {
        return calibration.validFrom() == null
                ? "The first day"
                : calibration.validFrom().toString();
    }

    private static String source(CalibratedModel model) {
        return switch (model.origin()) {
            case FITTED -> "Fitted on " + Wording.count(model.days(), "day");
            case TYPED -> "Typed in";
            case DONOR -> "Borrowed";
            case POOLED -> "Pooled";
        };
    }

    private static String coefficientsText(CalibratedModel model) {
        if (model.model().equals(Models.BLEND.name())) {
            return "A pooled neural network" + (model.origin() == Origin.POOLED ? "" : ", with a local correction");
        }
        return model.coefficients().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(each -> each.getKey() + "\u00a0=\u00a0" + PlanParameters.plain(each.getValue()))
                .collect(Collectors.joining(", "));
    }
}
