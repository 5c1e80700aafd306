package org.gham.formats.layouts;

import java.io.IOException;
import java.util.Optional;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.tables.Table;

/** One way to arrange readings in a sheet. To add one, implement this and list it in {@link Layouts}. */
@FunctionalInterface
interface Layout {

    /**
     * Empty if the sheet is not in this layout.
     *
     * @throws RefusedFileException if it is, but lacks something or is ambiguous
     */
    Optional<Table> recognise(SheetHead head) throws IOException;
}
