package org.gham.formats.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the rows of a small sheet after the first complete pass, so that later passes need not parse the file. */
final class RowCache implements RowSource {

    /** Enough for fifty years of days. */
    private static final long MOST_BYTES = 12 << 20;

    private static final int BYTES_OF_AN_EMPTY_CELL = 64;

    private final RowSource source;
    private @Nullable RowSource cached;
    private long bytes;

    RowCache(RowSource source) {
        this.source = source;
    }

    @Override
    public boolean read(Visitor visitor) throws IOException {
        if (cached != null || bytes > MOST_BYTES) {
            return (cached != null ? cached : source).read(visitor);
        }
        bytes = 0;
        List<Row> rows = new ArrayList<>();
        boolean complete = source.read(row -> {
            if (bytes > MOST_BYTES) {
                rows.clear();
            } else {
                rows.add(row);
                for (String cell : row.cells()) {
                    bytes += BYTES_OF_AN_EMPTY_CELL + cell.length();
                }
            }
            return visitor.visit(row);
        });
        cached = complete && bytes <= MOST_BYTES ? RowSource.of(rows) : null;
        return complete;
    }
}
