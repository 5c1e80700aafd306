package org.gham.cli.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gham.charts.station.PageQuery;
import org.gham.formats.columns.Numbers;
import org.gham.planning.EstimateJson;
import org.gham.solar.estimate.Estimate;
import org.jspecify.annotations.Nullable;

/** A study's days, with a column for each model that has any value. */
final class DailyCsv {

    private static final String FIELDS =
            "date extraterrestrial measured suspect transmissivity inSample model gsr low high";

    private DailyCsv() {}

    /** {@code named} adds the station's id as a first column. */
    static void write(Map<String, List<Estimate>> stations, boolean named, Writer out) throws IOException {
        Set<String> used = new HashSet<>();
        stations.values()
                .forEach(days -> days.forEach(day -> used.addAll(day.models().keySet())));
        List<String> columns = new ArrayList<>(List.of(((named ? "station " : "") + FIELDS).split(" ", -1)));
        PageQuery.EVERYTHING.models().stream().filter(used::contains).forEach(columns::add);
        if (used.contains(Estimate.FUSED)) {
            EstimateJson.SUPPORT.forEach(field -> columns.add("support." + field));
        }
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(columns);
        stations.forEach((id, days) -> days.forEach(day -> csv.writeRecord(cells(id, day, columns))));
        csv.flush();
    }

    private static List<String> cells(String station, Estimate day, List<String> columns) {
        ObjectNode json = EstimateJson.of(station, day).put("transmissivity", transmissivity(day));
        day.models().forEach(json::put);
        json.path("support").properties().forEach(field -> json.set("support." + field.getKey(), field.getValue()));
        return columns.stream()
                .map(json::path)
                .map(cell -> cell.isDouble() ? Numbers.format(cell.doubleValue()) : cell.asText(""))
                .toList();
    }

    private static @Nullable Double transmissivity(Estimate day) {
        Double measured = day.measured();
        return measured == null || day.extraterrestrial() == 0
                ? null
                : Double.valueOf(Math.rint(1000 * measured / day.extraterrestrial()) / 1000);
    }
}
