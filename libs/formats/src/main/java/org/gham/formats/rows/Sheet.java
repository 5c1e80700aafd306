package org.gham.formats.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.jspecify.annotations.Nullable;

/**
 * A text table, a JSON file or one sheet of a workbook. It can be read many times, so that none need be held in memory.
 *
 * @param name of a workbook's sheet; otherwise empty
 * @param lines the same rows, each as one cell that is not stripped, for the formats that have fixed positions
 */
public record Sheet(String file, String name, Kind kind, RowSource rows, RowSource lines) {

    /** A sheet that is no text file. Its lines have tabs between the cells. */
    public Sheet(String file, String name, Kind kind, RowSource rows) {
        this(file, name, kind, rows, visitor -> rows.read(row -> visitor.visit(joined(row))));
    }

    private static Row joined(Row row) {
        return new Row(row.line(), List.of(String.join("\t", row.cells())), row.fault());
    }

    /** How cells are told apart. */
    public enum Kind {
        DELIMITED,
        SPACED,
        WORKBOOK,
        JSON
    }

    /** What messages call it. */
    public String label() {
        return name.isEmpty() ? file : file + " [" + name + "]";
    }

    /** The file's name without its folders. */
    public String fileName() {
        return file.substring(file.lastIndexOf('/') + 1);
    }

    /** The file's name without its folders and its extension. CABO's extension is a year, as in NL1.994. */
    public String stem() {
        return fileName().replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,5}$|(?<=^[A-Za-z]{1,8}\\d{1,3})\\.\\d{3}$", "");
    }

    /** The folder or archive that the file lies in, without an archive's extension; empty if there is none. */
    public String folderName() {
        String[] parts = file.split("/", -1);
        return parts.length < 2 ? "" : parts[parts.length - 2].replaceFirst("(?i)\\.(zip|tar|tgz)$", "");
    }

    public Problem problem(int line, @Nullable String field, String message) {
        return new Problem(label(), line, field, message);
    }

    public RefusedFileException faulty(int line, String cause) {
        return RefusedFileException.faulty(label(), line, cause);
    }

    public RefusedFileException unrecognised(String cause) {
        return RefusedFileException.unrecognised(label(), cause);
    }

    /** Skips some rows, and reads the others until the visitor returns false. */
    public void readWhile(int skipped, RowSource.Visitor visitor) throws IOException {
        int[] position = {0};
        rows.read(row -> position[0]++ < skipped || visitor.visit(row));
    }

    /** Skips some rows, and reads all the others. */
    public void read(int skipped, IOConsumer<Row> action) throws IOException {
        readWhile(skipped, row -> {
            action.accept(row);
            return true;
        });
    }

    /** The same sheet with each row replaced by any number of others. The function also gets the row's position, from 0. */
    public Sheet reshaped(Kind newKind, BiFunction<Integer, Row, List<Row>> change) {
        return new Sheet(file, name, newKind, visitor -> {
            int[] position = {0};
            return rows.read(
                    row -> RowSource.of(change.apply(position[0]++, row)).read(visitor));
        });
    }

    /** Splits the rows again if each is all in its first cell, as when a spreadsheet expected another separator. */
    public Optional<Sheet> resplit(List<Row> head) {
        char separator = head.stream().anyMatch(row -> row.width() > 1)
                ? Separator.SPACES
                : Separator.of(head.stream().map(row -> row.cell(0)).toList());
        if (separator == Separator.SPACES) {
            return Optional.empty();
        }
        Pattern between = Pattern.compile(Pattern.quote(String.valueOf(separator)));
        return Optional.of(reshaped(Kind.DELIMITED, (position, row) -> List.of(split(row, between))));
    }

    private static Row split(Row row, Pattern separator) {
        if (row.width() > 1) {
            return new Row(
                    row.line(), row.cells(), "the row has several cells, where the others have all in the first");
        }
        Stream<String> cells = separator.splitAsStream(row.cell(0) + " ");
        return new Row(
                row.line(), cells.map(cell -> Row.strip(cell.replace("\"", ""))).toList());
    }

    /** The first rows. */
    public List<Row> head(int count) throws IOException {
        List<Row> head = new ArrayList<>();
        readWhile(0, row -> head.add(row.clipped()) && head.size() < count);
        return head;
    }
}
