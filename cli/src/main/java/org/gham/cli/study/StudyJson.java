package org.gham.cli.study;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gham.charts.neighbours.NetworkJson;
import org.gham.charts.network.NetworkStudy;
import org.gham.charts.station.History;
import org.gham.planning.EstimateJson;
import org.gham.solar.error.ErrorStatistics;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.model.Mode;
import org.gham.solar.resource.Normal;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.Station;
import org.gham.solar.study.Errors;
import org.gham.solar.study.Ranking;
import org.gham.solar.study.Study;
import org.gham.solar.summary.Figures;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;

/** A study as one JSON object. docs/study.md describes it. */
final class StudyJson {

    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .addMixIn(Ranking.class, RankingOrder.class)
            .addMixIn(Errors.class, FlatStatistics.class)
            .addMixIn(Ranking.Entry.class, FlatStatistics.class)
            .registerModule(new SimpleModule().addSerializer(LocalDate.class, ToStringSerializer.instance));

    /** Writes the statistics as members of their row. */
    interface FlatStatistics {
        @JsonUnwrapped
        ErrorStatistics statistics();
    }

    @JsonPropertyOrder({"days", "coverage", "ranked", "unranked"})
    interface RankingOrder {}

    private StudyJson() {}

    static void write(StationStudy fused, PrintWriter out) throws IOException {
        Study study = fused.study();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("station", station(study.station()));
        json.put("mode", study.mode());
        json.put("notes", Notes.of(fused));
        json.put("alerts", study.alerts());
        json.put(
                "calibrations",
                JSON.createObjectNode()
                        .putPOJO("auto", study.calibration(Mode.AUTO))
                        .putPOJO("fit", study.calibration(Mode.FIT)));
        json.put("totals", study.totals());
        json.put("errors", study.errors());
        json.put("ranking", study.ranking());
        if (fused.hasFused()) {
            json.put("satellite", fused.satelliteErrors());
        }
        json.put("monthMeans", study.monthMeans());
        json.putAll(summaries(fused::summaries));
        json.put("days", days(study.station(), fused.estimates()));
        JSON.writeValue(out, json);
        out.println();
    }

    static void write(NetworkStudy study, List<String> notes, PrintWriter out) throws IOException {
        NetworkJson network = new NetworkJson(study.view());
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("notes", notes);
        json.put("predictions", network.predictions());
        json.put("sitings", network.sitings(study.sitings()));
        json.put(
                "stations",
                study.histories().values().stream()
                        .map(history -> member(study, history))
                        .toList());
        JSON.writeValue(out, json);
        out.println();
    }

    private static ObjectNode member(NetworkStudy study, History history) {
        Station station = history.station();
        Resource resource = study.resource(station.id());
        Normal year = resource.year();
        ObjectNode json = station(station)
                .put("dailyKwh", year == null ? null : Double.valueOf(year.dailyKwh()))
                .putPOJO("neighbours", new NetworkJson(study.view()).weights(station.id()))
                .putPOJO("resource", resource)
                .putPOJO("alerts", history.alerts())
                .putPOJO("calibrations", history.chain());
        summaries(kind -> Summaries.of(kind, station.place(), history.observations(), history.estimates()))
                .forEach(json::putPOJO);
        return json.putPOJO("days", days(station, history.estimates()));
    }

    /** Each is made only when it is written. */
    private static Iterator<ObjectNode> days(Station station, List<Estimate> estimates) {
        return estimates.stream().map(day -> EstimateJson.of(station.id(), day)).iterator();
    }

    private static ObjectNode station(Station station) {
        return JSON.createObjectNode()
                .put("id", station.id())
                .put("name", station.name())
                .put("latitude", station.place().latitude())
                .put("longitude", station.place().longitude())
                .put("elevation", station.place().elevation());
    }

    private static Map<String, List<ObjectNode>> summaries(Function<PeriodKind, List<Summary>> of) {
        Function<PeriodKind, List<ObjectNode>> rows =
                kind -> of.apply(kind).stream().map(StudyJson::summary).toList();
        Map<String, List<ObjectNode>> json = new LinkedHashMap<>();
        json.put("months", rows.apply(PeriodKind.MONTH));
        json.put("seasons", rows.apply(PeriodKind.SEASON));
        json.put("dhmSeasons", rows.apply(PeriodKind.DHM_SEASON));
        json.put("years", rows.apply(PeriodKind.YEAR));
        return json;
    }

    private static ObjectNode summary(Summary summary) {
        Figures radiation = summary.radiation();
        return JSON.createObjectNode()
                .put("period", summary.period().label())
                .put("days", summary.days())
                .put("measuredDays", summary.measuredDays())
                .putPOJO("mean", radiation == null ? null : radiation.mean())
                .putPOJO("meanKwh", radiation == null ? null : radiation.mean() / Summary.MJ_PER_KWH)
                .putPOJO("total", summary.total())
                .putPOJO("clearness", summary.clearness())
                .putPOJO("radiation", radiation)
                .putPOJO("tmax", summary.tmax())
                .putPOJO("tmin", summary.tmin())
                .putPOJO("rain", summary.rain())
                .putPOJO("humidity", summary.humidity())
                .putPOJO("wind", summary.wind());
    }
}
