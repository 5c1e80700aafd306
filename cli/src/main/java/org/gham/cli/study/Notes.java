package org.gham.cli.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gham.charts.network.NetworkStudy;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.calibration.Origin;
import org.gham.solar.drift.Alert;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Models;
import org.gham.solar.study.Study;

/** What the reader of a study should know before relying on it. */
final class Notes {

    private Notes() {}

    static List<String> of(StationStudy fused) {
        Study study = fused.study();
        List<String> notes = new ArrayList<>(study.calibration().notes());
        study.alerts().forEach(alert -> notes.add(describe(alert)));
        long suspect = study.estimates().stream().filter(Estimate::suspect).count();
        if (suspect > 0) {
            notes.add(suspect + " measured days are neither fitted nor tested on"
                    + (study.alerts().isEmpty() ? "" : "; --trust PERIOD overrules a sensor alert"));
        }
        modelsByNote(study).forEach((note, models) -> notes.add(String.join(", ", models) + ": " + note));
        if (fused.hasFused()) {
            notes.add("FUSED joins the satellite with the station's readings, and gives the best estimate on "
                    + fused.estimates().stream().filter(Estimate::isFused).count()
                    + " days; it has no coefficients, and so is not in the ranking");
        }
        return notes;
    }

    /** Each station's alerts and whether it stands alone. */
    static List<String> of(NetworkStudy study) {
        List<String> notes = new ArrayList<>();
        study.histories().forEach((id, history) -> {
            history.alerts().forEach(alert -> notes.add("station " + id + ": " + describe(alert)));
            study.view().twinNote(id).ifPresent(notes::add);
            if (history.estimates().stream().allMatch(day -> day.gsr() == null)) {
                notes.add("station " + id + ": no day has an estimate");
            } else if (history.estimates().stream().allMatch(day -> day.support() == null)) {
                notes.add("station " + id + ": no neighbour or satellite covers its days, so it is estimated alone");
            }
        });
        return notes;
    }

    private static String describe(Alert alert) {
        return (alert.kind() == Alert.Kind.SENSOR ? "sensor alert" : "drift") + " from " + alert.since()
                + (alert.until() == null ? "" : " to " + alert.until()) + ": " + alert.message();
    }

    private static Map<String, List<String>> modelsByNote(Study study) {
        Map<String, List<String>> models = new LinkedHashMap<>();
        List<String> lacking =
                new ArrayList<>(Models.ALL.stream().map(ModelKind::name).toList());
        for (CalibratedModel model : study.models()) {
            lacking.remove(model.model());
            List<String> notes = new ArrayList<>(model.notes());
            if (model.origin() == Origin.POOLED && study.calibration().trained() != null) {
                notes.add("too few calibration days have the inputs, so pooled coefficients stand in");
            }
            notes.forEach(note ->
                    models.computeIfAbsent(note, key -> new ArrayList<>()).add(model.model()));
        }
        if (!lacking.isEmpty()) {
            models.put("no day has the inputs", lacking);
        }
        return models;
    }
}
