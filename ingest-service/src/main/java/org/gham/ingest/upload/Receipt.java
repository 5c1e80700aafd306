package org.gham.ingest.upload;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.TableReport;
import org.jspecify.annotations.Nullable;

/**
 * What became of a delivery.
 *
 * @param accepted days that were kept, over all stations
 * @param rejected rows, cells and columns that were not taken because of a fault
 * @param withheld values that were kept but fail a quality rule, and so enter no result
 * @param registered the stations that were added or changed
 * @param tables how each file or sheet was understood
 * @param days in a dry run, the observations that the delivery alone gives
 */
public record Receipt(
        int accepted,
        int rejected,
        int withheld,
        List<Problem> problems,
        List<Share> stations,
        List<String> registered,
        List<TableReport> tables,
        boolean dryRun,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Iterable<JsonNode> days) {

    /**
     * One station's part of a delivery.
     *
     * @param waiting whether the station is not registered, so that its readings give no result until it is
     */
    public record Share(String id, int days, LocalDate from, LocalDate to, boolean waiting) {}
}
