package org.gham.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Support;
import org.jspecify.annotations.Nullable;

/** An estimate as JSON, for stations, places and studies alike. Its fields are those of {@code gham.estimates}. */
public final class EstimateJson {

    /** These models and the support came after release 0.1.0, whose columns in CSV stay where they were. */
    private static final List<String> LATER_MODELS = List.of("HS", Estimate.FUSED);

    /** The fields of the support. */
    public static final List<String> SUPPORT =
            List.of("own", "satellite", "pyranometers", "sunshineRecorders", "otherStations", "bias");

    private EstimateJson() {}

    /** A day of a station, or of a place, whose {@code station} and calibration are null. */
    public static ObjectNode of(@Nullable String station, Estimate day) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("station", station)
                .put("date", day.date().toString())
                .put("extraterrestrial", day.extraterrestrial())
                .put("measured", day.measured())
                .put("suspect", day.suspect())
                .put("model", day.model())
                .put("origin", Objects.toString(day.origin(), null))
                .put("gsr", day.gsr())
                .put("low", day.low())
                .put("high", day.high());
        new TreeMap<>(day.models()).forEach(json.putObject("models")::put);
        json.put("reference", day.reference())
                .put("calibration", station == null ? null : day.calibration())
                .put("inSample", day.inSample())
                .put("provisional", day.provisional())
                .put("modelAlone", day.modelAlone())
                .putNull("support");
        Support support = day.support();
        if (support != null) {
            json.putObject("support")
                    .put("own", support.own())
                    .put("satellite", support.satellite())
                    .put("pyranometers", support.pyranometers())
                    .put("sunshineRecorders", support.sunshineRecorders())
                    .put("otherStations", support.otherStations())
                    .put("bias", support.bias());
        }
        return json;
    }

    /** Lays it out for CSV: the support and the later models come last, and are there even if no day has them. */
    public static ObjectNode columns(ObjectNode estimate) {
        ObjectNode row = estimate.deepCopy();
        JsonNode support = row.remove("support");
        SUPPORT.forEach(field -> row.set("support." + field, support.get(field)));
        LATER_MODELS.forEach(model ->
                row.set("models." + model, row.withObjectProperty("models").remove(model)));
        return row;
    }
}
