package org.gham.formats.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gham.formats.columns.ColumnNames;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Meaning;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.RowSource;
import org.gham.formats.rows.Sheet;
import org.gham.formats.tables.Column;
import org.gham.formats.tables.ColumnMapping;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Header;
import org.gham.formats.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Builds the table of a format whose definition says what each column holds. A hint, or a unit after a column's name,
 * overrules the definition.
 */
final class StandardTable {

    /** As for the plainest name in a general table. */
    private static final int CERTAINTY = 3;

    /** What may start the unit after a name. R writes "dayl (s)" as "dayl..s.". */
    private static final List<String> BEFORE_UNIT = List.of("(", "[", " - ", "..", "°");

    private final SheetHead head;
    private final List<String> names;
    private final Header header;
    private final Map<Integer, Meaning> defined = new TreeMap<>();
    private final Map<Field, Integer> keys = new HashMap<>();
    private final List<Integer> leftOut = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Sheet sheet;
    private @Nullable String station;

    /** Turns a line into rows, in one pass over a file. */
    @FunctionalInterface
    interface LineParser {
        List<Row> rows(int line, String text) throws RefusedFileException;
    }

    private StandardTable(SheetHead head, Sheet sheet, List<String> names, List<Row> title, List<Row> headerRows) {
        this.head = head;
        this.sheet = sheet;
        this.names = new ArrayList<>(names);
        this.header = new Header(this.names, title, headerRows);
    }

    /** The table under the first row that has all these names, in any order and spelling. */
    static Optional<StandardTable> headed(SheetHead head, String... required) {
        List<Row> rows = head.rows();
        for (int top = 0; top < rows.size(); top++) {
            List<String> cells = rows.get(top).cells();
            if (!Row.isNumeric(rows.get(top).cell(0))
                    && Arrays.stream(required).allMatch(name -> indexOf(cells, name) >= 0)) {
                // Rows of units may follow the names.
                int end = top + 1;
                while (end < Math.min(top + 3, rows.size()) && hasNoNumber(rows.get(end))) {
                    end++;
                }
                return Optional.of(
                        new StandardTable(head, head.sheet(), cells, rows.subList(0, top), rows.subList(top, end)));
            }
        }
        return Optional.empty();
    }

    private static boolean hasNoNumber(Row row) {
        return row.fault() == null && row.width() > 1 && !SheetHead.isData(row);
    }

    /** The rows from this one on, under names that the file does not give. */
    static StandardTable unheaded(SheetHead head, int first, List<String> names) {
        return new StandardTable(head, head.sheet(), names, head.rows().subList(0, first), List.of());
    }

    /** The rows that a parser makes of the file's lines. Each pass gets a new parser. */
    static StandardTable parsed(SheetHead head, List<String> names, Supplier<LineParser> parsers) {
        Sheet source = head.sheet();
        RowSource rows = visitor -> {
            LineParser parser = parsers.get();
            return source.lines()
                    .read(line -> line.fault() != null
                            ? visitor.visit(line)
                            : RowSource.of(parser.rows(line.line(), line.cell(0)))
                                    .read(visitor));
        };
        Sheet sheet = new Sheet(source.file(), source.name(), Sheet.Kind.DELIMITED, rows);
        return new StandardTable(head, sheet, names, List.of(), List.of());
    }

    private static int indexOf(List<String> names, String name) {
        String wanted = key(name);
        // The first letter rules out most cells at once.
        return Lists.indexOf(
                names,
                written -> written.regionMatches(true, 0, name, 0, 1)
                        && key(written).equals(wanted));
    }

    /** A name's letters and digits before its unit, so that "Tmax Attributes" is TMAX_ATTRIBUTES. */
    private static String key(String name) {
        String text = Numbers.ascii(name);
        StringBuilder key = new StringBuilder();
        for (char c : text.substring(0, unitStart(text)).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    private static int unitStart(String name) {
        int start = name.length();
        for (String mark : BEFORE_UNIT) {
            start = name.contains(mark) ? Math.min(start, name.indexOf(mark)) : start;
        }
        return start;
    }

    /** The unit of this field that follows a column's name. */
    Optional<Unit> namedUnit(String name, Field field) {
        String written = at(name) < 0 ? "" : Numbers.ascii(names.get(at(name)));
        return ColumnNames.unit(field, written.substring(unitStart(written)));
    }

    Header header() {
        return header;
    }

    /** The column with this name; -1 if there is none. */
    int at(String name) {
        return indexOf(names, name);
    }

    boolean hasAny(String... wanted) {
        return Arrays.stream(wanted).anyMatch(name -> at(name) >= 0);
    }

    /** Whether a hint says which column holds this field. */
    boolean isHinted(Field field) {
        return head.hints().columns().stream().anyMatch(hint -> hint.field() == field);
    }

    /** The first rows of data. */
    List<Row> firstRows(int count) throws IOException {
        List<Row> rows = new ArrayList<>();
        sheet.readWhile(header.height(), row -> !SheetHead.isData(row) || (rows.add(row) && rows.size() < count));
        return rows;
    }

    /** The first of a column's cells that are numbers, and are not flagged. */
    List<String> firstNumbers(String name, int count) throws IOException {
        return firstNumbers(name, count, row -> true);
    }

    List<String> firstNumbers(String name, int count, Predicate<Row> wanted) throws IOException {
        int at = at(name);
        List<String> cells = new ArrayList<>();
        sheet.readWhile(header.height(), row -> {
            if (LineCells.isNumber(row.cell(at)) && !row.flags().containsKey(at) && wanted.test(row)) {
                cells.add(row.cell(at));
            }
            return at >= 0 && cells.size() < count;
        });
        return cells;
    }

    /**
     * Says what a column holds, if the table has it.
     *
     * @param unit null if the format leaves it open
     */
    StandardTable define(String name, Field field, @Nullable Unit unit) {
        int at = at(name);
        if (at >= 0 && !field.isValue()) {
            keys.put(field, at);
        } else if (at >= 0) {
            Unit named = namedUnit(name, field).orElse(unit);
            defined.put(at, new Meaning(field, named, CERTAINTY, false, false));
        }
        return this;
    }

    /** Keeps a column from being read for the sake of its name. */
    void leaveOut(String name) {
        leftOut.add(at(name));
    }

    /** Says that the times in a column are in this zone, such as UTC. */
    void zone(String name, String zone) {
        names.set(at(name), name + " (" + zone + ")");
    }

    /** Adds a column at the end, which {@link #edit} can fill. */
    int add(String name) {
        names.add(name);
        return names.size() - 1;
    }

    void station(@Nullable String written) {
        station = written;
    }

    void warn(String message) {
        warnings.add(message);
    }

    /** Changes each row under the header. */
    StandardTable edit(Consumer<RowEdit> change) {
        sheet = sheet.reshaped(sheet.kind(), (position, row) -> {
            if (position < header.height() || row.fault() != null) {
                return List.of(row);
            }
            RowEdit edit = new RowEdit(row);
            change.accept(edit);
            return List.of(edit.row());
        });
        return this;
    }

    Optional<Table> build(String layout) throws IOException {
        return build(Conventions.plain(layout));
    }

    /** Empty if no column gives the day. */
    Optional<Table> build(Conventions conventions) throws IOException {
        SheetHead top = head.of(sheet);
        ColumnMapping byName = ColumnMapping.of(header, top.sample(header.height()), head.hints());
        Map<Field, Integer> allKeys = new TreeMap<>(byName.keys());
        keys.forEach((field, at) -> allKeys.merge(field, at, (named, own) -> isHinted(field) ? named : own));
        ColumnMapping columns = new ColumnMapping(allKeys, values(byName), byName.hints());
        if (!columns.isDated()) {
            return Optional.empty();
        }
        Table table = TableContext.table(top, conventions, header, columns);
        String named = station != null ? station : table.station();
        return Optional.of(
                new Table(sheet, conventions, header, columns, table.year(), table.month(), named, warnings));
    }

    private List<Column> values(ColumnMapping byName) {
        List<Column> values = new ArrayList<>();
        for (Column column : byName.values()) {
            Meaning own = defined.get(column.index());
            Meaning meaning = column.meaning();
            if (column.hint() != null) {
                boolean alike =
                        own != null && own.field().measure() == meaning.field().measure();
                Unit unit = own != null && alike ? own.unit() : meaning.unit();
                Meaning hinted = new Meaning(meaning.field(), unit, meaning.certainty(), false, false);
                values.add(new Column(column.index(), column.header(), hinted, column.hint(), null));
            } else if (own == null && isAddition(column)) {
                values.add(column);
            }
        }
        defined.forEach((at, meaning) -> {
            if (Lists.indexOf(values, column -> column.index() == at) < 0) {
                values.add(new Column(at, header.label(at), meaning, null, null));
            }
        });
        return values;
    }

    /** Whether a column is not the format's, but plainly names a further quantity and its unit. */
    private boolean isAddition(Column column) {
        return column.meaning().unit() != null
                && !leftOut.contains(column.index())
                && defined.values().stream()
                        .noneMatch(
                                meaning -> meaning.field() == column.meaning().field());
    }
}
