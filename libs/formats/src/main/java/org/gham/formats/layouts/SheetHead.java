package org.gham.formats.layouts;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gham.formats.hints.Hints;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.Sheet;
import org.gham.formats.stations.StationResolver;
import org.jspecify.annotations.Nullable;

/** The first rows of a sheet, with the hints and known stations: all that a layout needs to recognise it. */
public final class SheetHead {

    private static final int HEAD = 150;
    private static final int SAMPLE = 30;
    private static final int LONGEST_LINE = 1000;

    private final Sheet sheet;
    private final List<Row> rows;
    private final Map<Integer, String> lines = new HashMap<>();
    private final Hints hints;
    private final StationResolver resolver;
    private boolean searched;
    private Headers.@Nullable Found header;

    public SheetHead(Sheet sheet, Hints hints, StationResolver resolver) throws IOException {
        this.sheet = sheet;
        this.rows = sheet.head(HEAD);
        this.hints = hints;
        this.resolver = resolver;
        if (sheet.kind() == Sheet.Kind.SPACED) {
            sheet.lines().read(line -> {
                lines.put(line.line(), line.cell(0).length() > LONGEST_LINE ? "" : line.cell(0));
                return lines.size() < HEAD;
            });
        }
    }

    /** The top of a sheet that is made from this one. */
    SheetHead of(Sheet other) throws IOException {
        return new SheetHead(other, hints, resolver);
    }

    public List<Row> rows() {
        return rows;
    }

    /** One of the first rows as it is written, if spaces part its cells. Empty for a very long line. */
    String line(Row row) {
        return lines.getOrDefault(row.line(), "").replace('\u00a0', ' ');
    }

    Sheet sheet() {
        return sheet;
    }

    Hints hints() {
        return hints;
    }

    StationResolver resolver() {
        return resolver;
    }

    /** The header with the usual names, if there is one. */
    Optional<Headers.Found> header() {
        if (!searched) {
            searched = true;
            header = Headers.find(this).orElse(null);
        }
        return Optional.ofNullable(header);
    }

    /** Some rows of data from this row on. */
    List<Row> sample(int from) {
        return rows.stream().skip(from).filter(SheetHead::isData).limit(SAMPLE).toList();
    }

    /** Whether a row has a number or a date in a cell of its own. */
    static boolean isData(Row row) {
        return !row.cell(0).startsWith("#") && row.cells().stream().anyMatch(Row::isNumeric);
    }

    RefusedFileException faulty(int line, String cause) {
        return sheet.faulty(line, cause);
    }

    RefusedFileException unrecognised(String cause) {
        return sheet.unrecognised(cause);
    }
}
