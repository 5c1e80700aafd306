package org.gham.formats.rows;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.RefusedFileException;

/** Reads text with a separator between its cells, such as CSV and TSV. */
final class DelimitedRows {

    private static final Pattern ROW_INSIDE_QUOTES =
            Pattern.compile("[\r\n][^\r\n]*[,;|\t] ?-?[\\d.]++(?:[,;|\t\r\n]|$)");

    private final String file;
    private final ReadLimits limits;

    private int line;
    private int lastSize;
    private int widest;
    private boolean even = true;

    DelimitedRows(String file, ReadLimits limits) {
        this.file = file;
        this.limits = limits;
    }

    boolean read(Path path, char separator, RowSource.Visitor visitor) throws IOException {
        try (TextDecoder text = new TextDecoder(path, file, limits.lineLength());
                CsvReader<CsvRecord> reader = CsvReader.builder()
                        .fieldSeparator(separator)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .allowExtraCharsAfterClosingQuote(true)
                        .maxBufferSize(Math.max(1 << 16, 4 * limits.lineLength()))
                        .ofCsvRecord(text)) {
            for (Iterator<CsvRecord> records = reader.iterator(); records.hasNext(); ) {
                Row row = row(records.next());
                if (isFirstShortRow(row) && text.endsWithinLine() && !records.hasNext()) {
                    row = new Row(line, row.cells(), "the file ends within this row, and may have been cut short");
                }
                if (row.width() > 0 && !visitor.visit(row)) {
                    return false;
                }
            }
            return true;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            throw RefusedFileException.overLimit(
                    file,
                    line + 1,
                    "the row has a quotation mark that is never closed, or more than the limit of " + limits.columns()
                            + " columns");
        }
    }

    private Row row(CsvRecord record) throws RefusedFileException {
        line = (int) record.getStartingLineNumber();
        String[] cells = new String[record.getFieldCount()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cell(record.getField(i));
        }
        return new Row(line, Arrays.asList(cells)).within(limits, file);
    }

    /** If a file ends with such a row, its last cell may have lost digits. Where other rows are short too, that is normal. */
    private boolean isFirstShortRow(Row row) {
        if (!Row.isNumeric(row.cell(0)) && !Row.isNumeric(row.cell(1))) {
            return false;
        }
        int size = row.cells().size();
        boolean first = even && size < widest && row.width() == size;
        even &= lastSize == 0 || size == lastSize;
        lastSize = size;
        widest = Math.max(widest, row.width());
        return first;
    }

    private String cell(String field) throws RefusedFileException {
        if (needsNoStripping(field)) {
            return field;
        } else if ((field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
                && ROW_INSIDE_QUOTES.matcher(field).find()) {
            throw RefusedFileException.faulty(
                    file, line, "a quotation mark is not closed, and takes in the rows after it");
        }
        String cell = Row.strip(field);
        // Quotes after a space, and the ="0814" that keeps a spreadsheet from dropping a zero.
        int from = cell.startsWith("=\"") ? 2 : cell.startsWith("\"") ? 1 : 0;
        return from > 0 && cell.length() > from && cell.endsWith("\"")
                ? Row.strip(cell.substring(from, cell.length() - 1))
                : cell;
    }

    /**
     * Whether a field has no space or quotation mark. This is the fast path, for numbers and dates.
     */
    private static boolean needsNoStripping(String field) {
        for (int i = field.length() - 1; i >= 0; i--) {
            char c = field.charAt(i);
            if (c <= '"' || c > '~') {
                return false;
            }
        }
        return true;
    }
}
