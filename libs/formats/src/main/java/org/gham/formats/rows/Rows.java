package org.gham.formats.rows;

import java.io.Closeable;
import java.io.IOException;
import org.gham.formats.receipt.RefusedFileException;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet. */
public interface Rows extends Closeable {

    /** Null after the last row. */
    @Nullable
    Row next() throws IOException, RefusedFileException;
}
