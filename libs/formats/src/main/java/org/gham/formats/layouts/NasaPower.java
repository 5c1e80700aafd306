package org.gham.formats.layouts;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.gham.formats.columns.Field;
import org.gham.formats.hints.Stamp;
import org.gham.formats.tables.Column;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Table;

/** NASA POWER's daily and hourly series for a point, in CSV or JSON. An hour is stamped at its start. */
final class NasaPower implements Layout {

    private static final Conventions CONVENTIONS = new Conventions("NASA POWER", Stamp.START, null, false, false, true);

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        Headers.Found found = head.header().orElse(null);
        if (found == null
                || !(found.header().titleText().contains("NASA/POWER")
                        || found.columns().values().stream().anyMatch(NasaPower::isItsRadiation))) {
            return Optional.empty();
        }
        return Optional.of(TableContext.table(
                head, CONVENTIONS, found.header(), CombinedTables.resolve(head, found.header(), found.columns())));
    }

    /** JSON has no title, and many users delete the title of a CSV file. */
    private static boolean isItsRadiation(Column column) {
        return column.meaning().field() == Field.GSR
                && column.header().toUpperCase(Locale.ROOT).startsWith("ALLSKY_SFC_SW_DWN");
    }
}
