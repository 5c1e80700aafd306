package org.gham.formats.receipt;

import java.util.List;
import java.util.stream.Collectors;

/**
 * How one file or sheet was understood.
 *
 * @param layout the layout's name and what was concluded about its dates
 */
public record TableReport(String file, String layout, List<ColumnUse> columns) {

    public TableReport {
        columns = List.copyOf(columns);
    }

    @Override
    public String toString() {
        return file + ": " + layout + listed("; read ", true) + listed("; ignored ", false);
    }

    private String listed(String heading, boolean read) {
        String list = columns.stream()
                .filter(column -> (column.field() != null) == read)
                .map(ColumnUse::toString)
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : heading + list;
    }
}
