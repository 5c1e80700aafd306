package org.gham.report.summary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gham.avro.ExceedanceValue;
import org.gham.avro.NormalValue;
import org.gham.avro.ResourceValue;
import org.gham.platform.http.Json;
import org.gham.solar.resource.Normal;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** Maps a long-term resource to the Avro value of its topic and its route. */
public final class ResourceValues {

    private ResourceValues() {}

    public static ResourceValue write(Station station, Resource resource) {
        return write(station.id(), station.settings().simulated(), resource);
    }

    public static ResourceValue write(String station, boolean simulated, Resource resource) {
        return ResourceValue.newBuilder()
                .setStation(station)
                .setSimulated(simulated)
                .setMonths(Arrays.stream(Month.values())
                        .map(month -> write(month.getValue(), resource.months().get(month)))
                        .toList())
                .setYear(write(null, resource.year()))
                .setTilt(resource.tilt())
                .setBias(resource.bias())
                .setExceedances(resource.exceedances().stream()
                        .map(each -> new ExceedanceValue(each.years(), each.p50Kwh(), each.p90Kwh()))
                        .toList())
                .setNotes(resource.notes())
                .build();
    }

    /** A row for each month, and one for the year, which also has the bias, P50, P90 and notes. */
    public static List<JsonNode> table(ResourceValue resource) {
        List<JsonNode> rows = new ArrayList<>();
        resource.getMonths().forEach(month -> rows.add(Json.of(month).put("tilt", resource.getTilt())));
        ObjectNode year = Json.of(resource.getYear())
                .put("month", "year")
                .put("tilt", resource.getTilt())
                .put("bias", resource.getBias());
        for (ExceedanceValue exceedance : resource.getExceedances()) {
            year.put("p50Kwh", exceedance.getP50Kwh())
                    .put("p90Kwh" + exceedance.getYears() + "y", exceedance.getP90Kwh());
        }
        rows.add(year.put("simulated", resource.getSimulated()).put("notes", String.join(" ", resource.getNotes())));
        return rows;
    }

    private static NormalValue write(@Nullable Integer month, @Nullable Normal normal) {
        NormalValue.Builder value = NormalValue.newBuilder().setMonth(month);
        if (normal == null) {
            return value.build();
        }
        return value.setDailyKwh(normal.dailyKwh())
                .setTotalKwh(normal.totalKwh())
                .setClearness(normal.clearness())
                .setTemperature(normal.temperature())
                .setSpreadKwh(normal.spreadKwh())
                .setYears(normal.years())
                .setMeasuredShare(normal.measuredShare())
                .setTiltedDailyKwh(normal.tiltedDailyKwh())
                .setTiltedTotalKwh(normal.tiltedTotalKwh())
                .setBestTilt(normal.bestTilt())
                .build();
    }
}
