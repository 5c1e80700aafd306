package org.gham.formats.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gham.formats.columns.ColumnNames;
import org.gham.formats.dates.MonthNames;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;

/** Presents JSON objects as a table: a first pass finds the names, which become the header. */
final class JsonTable implements RowSource {

    private static final Pattern UNIT_OF = Pattern.compile("(?:.* )?units? (.+)|(.+)[ _]units?");

    private static final String STATION = "station";

    private final Path path;
    private final String file;
    private final List<String> head;
    private final ReadLimits limits;
    private final Map<Integer, Map<String, String>> wrappers = new TreeMap<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, String> units = new HashMap<>();
    private final Map<String, Set<String>> namesByList = new HashMap<>();
    private boolean listsAreStations;

    JsonTable(Path path, String file, List<String> head, ReadLimits limits) throws IOException {
        this.path = path;
        this.file = file;
        this.limits = limits;
        this.head = head;
        findNames();
    }

    static boolean matches(List<String> head) {
        String start = String.join("", content(head).stream().limit(3).toList());
        return Pattern.compile("\\{\\s*(?:[\"'}/]|$)|\\[\\s*(?:[\\[{\\]/]|$)")
                .matcher(start)
                .lookingAt();
    }

    /** The lines that are not blank, comments or Markdown marks. */
    static List<String> content(List<String> head) {
        return head.stream()
                .filter(line ->
                        !line.isEmpty() && !line.startsWith("//") && !line.startsWith("#") && !line.startsWith("```"))
                .toList();
    }

    private void findNames() throws IOException {
        try (JsonRecords records = new JsonRecords(path, file, head, limits)) {
            for (JsonRecords.Item item = records.next(); item != null; item = records.next()) {
                if (item.isWrapper) {
                    wrappers.put(item.id, item.members);
                } else {
                    names.addAll(item.members.keySet());
                    if (!item.list.isEmpty() && namesByList.size() < limits.columns()) {
                        namesByList
                                .computeIfAbsent(item.list, unused -> new HashSet<>())
                                .addAll(item.members.keySet());
                    }
                }
                for (Map.Entry<String, String> member : item.members.entrySet()) {
                    noteUnit(member.getKey(), member.getValue(), item.line);
                }
                limits.checkColumns(file, item.line, Math.max(names.size(), units.size()));
                if (wrappers.size() > limits.days()) {
                    throw RefusedFileException.overLimit(
                            file, item.line, "the JSON passes the limit of " + limits.days() + " lists");
                }
            }
        }
        // A record's own members come first, so that its date is used and not a wrapper's time of export.
        wrappers.values().forEach(members -> names.addAll(members.keySet()));
        listsAreStations = listsAreStations() && names.add(STATION);
        limits.checkColumns(file, 0, names.size());
    }

    /** Whether the lists are named after stations, as in {@code {"1307": [...], "Lumle": [...]}}. */
    private boolean listsAreStations() {
        Set<String> lists = namesByList.keySet();
        return !lists.isEmpty()
                && names.stream().noneMatch(name -> name.matches("(station|site|index).*"))
                && lists.stream()
                        .noneMatch(list -> list.matches("(19|20)\\d\\d.*|\\d\\d?")
                                || MonthNames.english(list) > 0
                                || ColumnNames.resembles(list).isPresent())
                && (lists.stream().allMatch(list -> list.matches("\\d{3,4}"))
                        || new HashSet<>(namesByList.values()).size() < lists.size());
    }

    /** {@code "units": {"gsr": "kWh/m2"}} and {@code "gsr_unit": "kWh/m2"} belong in the header. */
    private void noteUnit(String name, String unit, int line) throws RefusedFileException {
        Matcher matcher = UNIT_OF.matcher(name);
        if (name.contains("unit") && !unit.isEmpty() && matcher.matches()) {
            String subject = matcher.group(matcher.group(1) == null ? 2 : 1);
            String before = units.put(subject, unit);
            if (before != null && !before.equals(unit)) {
                throw RefusedFileException.faulty(
                        file,
                        line,
                        "the unit of " + Problem.quote(subject) + " changes from " + Problem.quote(before) + " to "
                                + Problem.quote(unit) + "; send one unit a file");
            }
        }
    }

    private String header(String name) {
        String subject = name.replaceFirst(" value$", "");
        return units.containsKey(subject) ? subject + " (" + units.get(subject) + ")" : name;
    }

    @Override
    public boolean read(Visitor visitor) throws IOException {
        List<String> columns =
                names.stream().filter(name -> !UNIT_OF.matcher(name).matches()).toList();
        boolean more = columns.isEmpty()
                || visitor.visit(new Row(0, columns.stream().map(this::header).toList()));
        try (JsonRecords records = new JsonRecords(path, file, head, limits)) {
            for (JsonRecords.Item item; more && (item = records.next()) != null; ) {
                if (item.fault != null || (!item.isWrapper && !item.members.isEmpty())) {
                    more = visitor.visit(new Row(item.line, cells(item, columns), item.fault));
                }
            }
        }
        return more;
    }

    private List<String> cells(JsonRecords.Item item, List<String> columns) {
        Map<String, String> members = new HashMap<>(item.members);
        for (JsonRecords.Item outer = item.wrapper; outer != null; outer = outer.wrapper) {
            wrappers.getOrDefault(outer.id, Map.of()).forEach(members::putIfAbsent);
        }
        if (listsAreStations) {
            members.put(STATION, item.list);
        }
        return columns.stream().map(name -> members.getOrDefault(name, "")).toList();
    }
}
