package org.gham.report.summary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.gham.avro.ExceedanceValue;
import org.gham.avro.ResourceValue;
import org.gham.platform.http.Json;

/** A long-term resource as CSV has it. */
public final class ResourceTable {

    private ResourceTable() {}

    /** A row for each month, and one for the year, which also has the bias, P50, P90 and notes. */
    public static List<JsonNode> rows(ResourceValue resource) {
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
}
