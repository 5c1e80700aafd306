package org.gham.formats.rows;

import java.io.IOException;
import java.util.List;

/** The rows of a sheet. Each call of {@link #read} starts at the first row, and closes whatever it opens. */
@FunctionalInterface
public interface RowSource {

    /** Takes one row, and returns whether it wants the next. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(Row row) throws IOException;
    }

    /** Returns false if the visitor stopped the reading. */
    boolean read(Visitor visitor) throws IOException;

    /** Rows that are in memory. */
    static RowSource of(List<Row> rows) {
        return visitor -> {
            for (Row row : rows) {
                if (!visitor.visit(row)) {
                    return false;
                }
            }
            return true;
        };
    }
}
