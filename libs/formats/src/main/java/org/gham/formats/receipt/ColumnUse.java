package org.gham.formats.receipt;

import org.jspecify.annotations.Nullable;

/**
 * How one column was understood.
 *
 * @param field what it was read as, such as {@code tmax} or {@code date}; null if it was ignored
 * @param note the unit it was read in, or why it was ignored; may be empty
 */
public record ColumnUse(String header, @Nullable String field, String note) {

    @Override
    public String toString() {
        return Problem.quote(header)
                + (field == null ? "" : " as " + field)
                + (note.isEmpty() ? "" : " (" + note + ")");
    }
}
