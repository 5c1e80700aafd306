package org.gham.formats.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.formats.dates.DateText;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.RefusedFileException;

/**
 * JSON that holds a table in another shape than a list of objects: a list for each column or row, or objects keyed by
 * date or row number. Data frames and weather APIs write these. Columns cannot be streamed, so the file is held whole.
 */
final class JsonFrame {

    private static final long LARGEST = 32L << 20;

    /** A century of ten columns, in about 80 MB of the heap. */
    private static final int MOST_VALUES = 400_000;

    /** A scalar has a text; an object its members; a list its members under their positions. */
    private record Node(int line, String text, Map<String, Node> members, boolean isList) {

        static final Node NONE = new Node(0, "", Map.of(), false);

        Node get(String name) {
            return members.getOrDefault(name, NONE);
        }

        boolean isFlat() {
            return !members.isEmpty()
                    && members.values().stream()
                            .allMatch(member -> member.members().isEmpty());
        }

        /** Whether its members are one for each row. */
        boolean isIndexed() {
            return !members.isEmpty() && (isList || members.containsKey("0") || isDated());
        }

        boolean isDated() {
            // Four digits would be a year or a station, and five more likely a station than a spreadsheet's date.
            return !isList
                    && !members.isEmpty()
                    && members.keySet().stream().allMatch(key -> key.length() > 5 && DateText.parse(key) != null);
        }

        List<String> texts() {
            return members.values().stream().map(Node::text).toList();
        }
    }

    private final Node root;
    private final String file;
    private final ReadLimits limits;
    private final List<List<Row>> tables = new ArrayList<>();
    private boolean dated;

    /** Members of the document that hold for every row, by name. */
    private final Map<String, String> constants = new LinkedHashMap<>();

    private JsonFrame(Node root, String file, ReadLimits limits) {
        this.root = root;
        this.file = file;
        this.limits = limits;
    }

    /** Empty if the file is large, is not one valid document, has a list of objects, or holds no such table. */
    static Optional<RowSource> read(Path path, String file, ReadLimits limits) throws IOException {
        if (Files.size(path) > LARGEST) {
            return Optional.empty();
        }
        Optional<Node> root;
        try (JsonParser parser = JsonRecords.factory(limits).createParser(new TextDecoder(path))) {
            root = parser.nextToken() == null ? Optional.empty() : node(parser, new AtomicInteger(), file);
            if (root.isEmpty() || parser.nextToken() != null) {
                return Optional.empty();
            }
        } catch (JsonProcessingException e) {
            // JsonTable reads the file next, and reports the fault.
            return Optional.empty();
        }
        JsonFrame frame = new JsonFrame(root.get(), file, limits);
        frame.search(root.get(), "");
        if (frame.tables.size() > 1) {
            throw RefusedFileException.faulty(
                    file,
                    0,
                    "the JSON holds " + frame.tables.size()
                            + " tables; send one a file, or a list of objects that each name their station");
        }
        return frame.tables.stream().findFirst().map(RowSource::of);
    }

    private static Optional<Node> node(JsonParser parser, AtomicInteger count, String file) throws IOException {
        if (count.incrementAndGet() > MOST_VALUES) {
            throw tooLarge(file);
        }
        JsonToken start = parser.currentToken();
        int line = parser.currentTokenLocation().getLineNr();
        if (start.isScalarValue()) {
            return Optional.of(
                    new Node(line, start == JsonToken.VALUE_NULL ? "" : Row.strip(parser.getText()), Map.of(), false));
        }
        boolean isList = start == JsonToken.START_ARRAY;
        Map<String, Node> members = new LinkedHashMap<>();
        for (JsonToken token = parser.nextValue(); !token.isStructEnd(); token = parser.nextValue()) {
            String name = isList ? Integer.toString(members.size()) : parser.currentName();
            Optional<Node> member =
                    isList && token == JsonToken.START_OBJECT ? Optional.empty() : node(parser, count, file);
            if (member.isEmpty() || members.put(name, member.get()) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(new Node(line, "", members, isList));
    }

    private void search(Node node, String name) throws RefusedFileException {
        Map<String, Node> columns = new LinkedHashMap<>(node.members());
        columns.values().removeIf(column -> !column.isFlat() || !column.isIndexed());
        boolean ofRows = node.isIndexed() && node.members().values().stream().allMatch(Node::isFlat);
        if (node.get("columns").isList() && node.get("data").isList()) {
            addRows(node.get("columns").texts(), node.get("data"), 0, node.get("index"));
        } else if (ofRows && node.isList()) {
            if (node.get("0").texts().stream().noneMatch(Row::isNumeric)) {
                addRows(node.get("0").texts(), node, 1, Node.NONE);
            }
        } else if (ofRows) {
            addKeyed(node, name);
        } else if (columns.values().stream()
                        .anyMatch(column -> column.isDated()
                                || DateText.parse(column.get("0").text()) != null)
                || (columns.size() > 3 && !node.isList())) {
            addColumns(columns, name);
        } else {
            for (Map.Entry<String, Node> member : node.members().entrySet()) {
                search(member.getValue(), member.getKey());
            }
        }
    }

    /** A list for each row. The index, if there is one, has the rows' keys. */
    private void addRows(List<String> names, Node list, int skipped, Node index) throws RefusedFileException {
        List<Row> rows = startTable(names, "", index.get("0").text().length() > 5);
        for (int i = skipped; i < list.members().size(); i++) {
            Node row = list.get(Integer.toString(i));
            int size = row.members().size();
            String fault = "the list has " + size + " values where there are " + names.size() + " names";
            String key = index.get(Integer.toString(i)).text();
            rows.add(
                    size == names.size()
                            ? row(row.line(), key, row.members().values())
                            : Row.faulty(row.line(), fault));
        }
    }

    /** An object for each row. */
    private void addKeyed(Node node, String table) throws RefusedFileException {
        List<String> names = keysWithin(node.members().values());
        List<Row> rows = startTable(names, table, node.isDated());
        checkSize(names.size(), node.members().size());
        node.members()
                .forEach((key, row) -> rows.add(
                        row(row.line(), key, names.stream().map(row::get).toList())));
    }

    /** A list or an object for each column. */
    private void addColumns(Map<String, Node> byName, String table) throws RefusedFileException {
        Collection<Node> columns = byName.values();
        Stream<Integer> lengths =
                columns.stream().filter(Node::isList).map(list -> list.members().size());
        if (lengths.distinct().count() > 1) {
            throw RefusedFileException.faulty(
                    file, 0, "the JSON's lists are not equally long; write null for a missing value");
        }
        List<String> keys = keysWithin(columns);
        List<Row> rows = startTable(byName.keySet(), table, columns.stream().anyMatch(Node::isDated));
        checkSize(columns.size(), keys.size());
        for (String key : keys) {
            List<Node> cells = columns.stream().map(column -> column.get(key)).toList();
            IntStream lines = cells.stream().mapToInt(Node::line).filter(line -> line > 0);
            rows.add(row(lines.min().orElse(0), key, cells));
        }
    }

    private static List<String> keysWithin(Collection<Node> nodes) {
        return nodes.stream()
                .flatMap(node -> node.members().keySet().stream())
                .distinct()
                .toList();
    }

    /** If the members have different keys, the table is mostly blank and can be far larger than its file. */
    private void checkSize(int columns, int rows) throws RefusedFileException {
        if ((long) columns * rows > 10L * MOST_VALUES) {
            throw tooLarge(file);
        }
    }

    private static RefusedFileException tooLarge(String file) {
        return RefusedFileException.overLimit(
                file,
                0,
                "the JSON has more than the limit of " + MOST_VALUES
                        + " values; write it as a list of objects, which has no such limit");
    }

    /** Starts a table with its header, plus columns for the rows' dates, station and zone if those are known. */
    private List<Row> startTable(Collection<String> names, String table, boolean keysAreDates)
            throws RefusedFileException {
        limits.checkColumns(file, 0, names.size());
        dated = keysAreDates;
        constants.put("station", station(table));
        // Open-Meteo's hours are in UTC unless a zone was asked for.
        constants.put("utc_offset_seconds", root.get("utc_offset_seconds").text());
        constants.values().removeIf(String::isEmpty);
        // NASA POWER names the zone of its hours in a member of its own.
        String date = root.get("header").get("time_standard").text().equals("UTC") ? "date (UTC)" : "date";
        Row header = row(0, names.stream().map(name -> withUnit(name, table)), date, constants.keySet());
        tables.add(new ArrayList<>(List.of(header)));
        return tables.get(tables.size() - 1);
    }

    private Row row(int line, String key, Collection<Node> cells) {
        return row(line, cells.stream().map(Node::text), key, constants.values());
    }

    private Row row(int line, Stream<String> cells, String dateCell, Collection<String> last) {
        Stream<String> all = dated ? Stream.concat(cells, Stream.of(dateCell)) : cells;
        return new Row(line, Stream.concat(all, last.stream()).toList());
    }

    /** A member of the document, or a DHM index as the table's name. */
    private String station(String table) {
        for (Node named : List.of(
                root.get("station"), root.get("station_id"), root.get("station").get("id"))) {
            if (!named.text().isEmpty()) {
                return named.text();
            }
        }
        return table.matches("(0\\d|1[0-4])\\d\\d") ? table : "";
    }

    /** Open-Meteo has {@code daily_units} beside {@code daily}, and NASA POWER has {@code parameters}. */
    private String withUnit(String name, String table) {
        return Stream.of(
                        root.get(table + "_units").get(name),
                        root.get("units").get(name),
                        root.get(name + "_unit"),
                        root.get("parameters").get(name).get("units"))
                .map(Node::text)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .map(unit -> name + " (" + unit + ")")
                .orElse(name);
    }
}
