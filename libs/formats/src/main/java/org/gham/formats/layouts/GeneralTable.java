package org.gham.formats.layouts;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gham.formats.rows.Sheet;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Table;

/** Any table with the usual names over its columns, and JSON objects with the same names. */
final class GeneralTable implements Layout {

    private static final Pattern NOT_WEATHER =
            Pattern.compile("(?i)^((soil|water)( ?temp|$)|estimate|predict|forecast)");

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        Headers.Found found = head.header().orElse(null);
        if (found == null) {
            return Optional.empty();
        } else if (NOT_WEATHER.matcher(head.sheet().name()).find()
                && found.columns().hints().isEmpty()) {
            throw head.unrecognised("by its name the sheet holds no measured weather; if it does, rename it");
        }
        Conventions conventions = Conventions.plain(head.sheet().kind() == Sheet.Kind.JSON ? "JSON" : "table");
        return Optional.of(TableContext.table(
                head, conventions, found.header(), CombinedTables.resolve(head, found.header(), found.columns())));
    }
}
