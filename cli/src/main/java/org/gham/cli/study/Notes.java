package org.gham.cli.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    static List<String> of(Study study) {
        List<String> notes = new ArrayList<>(study.calibration().notes());
        for (Alert alert : study.alerts()) {
            notes.add("sensor alert from " + alert.since() + (alert.until() == null ? "" : " to " + alert.until())
                    + ": " + alert.message());
        }
        long suspect = study.estimates().stream().filter(Estimate::suspect).count();
        if (suspect > 0) {
            notes.add(suspect + " measured days are neither fitted nor tested on"
                    + (study.alerts().isEmpty() ? "" : "; --trust PERIOD overrules a sensor alert"));
        }
        modelsByNote(study).forEach((note, models) -> notes.add(String.join(", ", models) + ": " + note));
        return notes;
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
