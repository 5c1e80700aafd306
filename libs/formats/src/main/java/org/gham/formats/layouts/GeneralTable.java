package org.gham.formats.layouts;

import java.util.Optional;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Sheet;
import org.gham.formats.tables.Habits;
import org.gham.formats.tables.Table;

/** Any table with the usual names over its columns, and JSON objects with the same names. */
final class GeneralTable implements Layout {

    @Override
    public Optional<Table> recognise(Page page) throws RefusedFileException {
        Headers.Found found = page.header().orElse(null);
        if (found == null) {
            return Optional.empty();
        }
        Habits habits = Habits.plain(page.sheet().kind() == Sheet.Kind.JSON ? "JSON" : "table");
        return Optional.of(Clues.table(page, habits, found.header(), found.columns()));
    }
}
