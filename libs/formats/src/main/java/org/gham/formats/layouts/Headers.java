package org.gham.formats.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gham.formats.columns.ColumnNames;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.columns.Numbers;
import org.gham.formats.dates.DateText;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.Sheet;
import org.gham.formats.tables.ColumnMapping;
import org.gham.formats.tables.Header;

/** Finds a table's names under its title. They may take up to three rows: a group, a name and a unit. */
final class Headers {

    private static final int MOST_ROWS = 3;
    private static final int MOST_NAMES_TRIED = 20_000;

    private static final Pattern READING_HOUR =
            Pattern.compile("([01]?\\d|2[0-4]):[0-5]\\d(:00)?|0?8\\.?45|17\\.?45|0[369]00|1[258]00|0830|1730");

    private static final Pattern EXTREME = Pattern.compile("(?i)(max|min)(imum)?\\b");

    private Headers() {}

    /** A header and what its columns hold. */
    record Found(Header header, ColumnMapping columns) {

        boolean dates(Row row) {
            String day = row.cell(columns.dayColumn());
            return columns.has(Field.DATE) ? DateText.parse(day) != null : Numbers.whole(day) > 0;
        }

        /** More recognised columns score higher. If those are equal, more named units do. */
        int score() {
            long units =
                    Lists.count(columns.values(), column -> column.meaning().unit() != null);
            return 100 * (columns.keys().size() + columns.values().size()) + (int) units;
        }
    }

    /** The first header that names a day and at least one value, and has a dated row under it. */
    static Optional<Found> find(SheetHead head) {
        List<Row> firstRows = head.rows();
        int last = head.sheet().kind() == Sheet.Kind.JSON ? Math.min(1, firstRows.size()) : firstRows.size();
        Found undated = null;
        int tried = 0;
        for (int end = 1; end <= last && tried < MOST_NAMES_TRIED; end++) {
            if (!isNames(firstRows.get(end - 1)) || (end < last && isNames(firstRows.get(end)))) {
                continue;
            }
            Found best = null;
            for (int start = end - 1;
                    start >= Math.max(0, end - MOST_ROWS - 2) && isNames(firstRows.get(start));
                    start--) {
                tried += firstRows.get(start).cells().size();
                Found found = read(head, start, Math.min(end, start + MOST_ROWS));
                if (found.columns().isDated()
                        && !found.columns().values().isEmpty()
                        && (best == null || found.score() > best.score() || isUpperRow(firstRows.get(start)))) {
                    best = found;
                }
            }
            // A title can look like a header, but no dated row follows it before the real header.
            if (best != null
                    && firstRows.stream()
                            .skip(end)
                            .takeWhile(row -> !isNames(row))
                            .anyMatch(best::dates)) {
                return Optional.of(best);
            }
            undated = undated == null || (best != null && best.score() > undated.score()) ? best : undated;
        }
        return Optional.ofNullable(undated);
    }

    /** Names may hold a few numbers, such as a year, but no date and not mostly numbers. */
    private static boolean isNames(Row row) {
        // The hours of the readings may head columns, under their quantity's name.
        boolean underNames = !Row.isNumeric(row.cell(0))
                && row.cells().stream()
                        .allMatch(cell -> !Row.isNumeric(cell)
                                || READING_HOUR.matcher(cell).matches());
        long numbers = underNames && isHeadedByHours(row) ? 0 : Lists.count(row.cells(), Row::isNumeric);
        long words = Lists.count(row.cells(), cell -> !Numbers.isMissing(cell)) - numbers;
        return row.fault() == null
                && (numbers == 0 || (numbers * 3 < words && !Row.isNumeric(row.cell(0))))
                && row.cells().stream().noneMatch(cell -> DateText.parse(cell) != null);
    }

    /** A row of data has one time of day, or some that follow its date. */
    private static boolean isHeadedByHours(Row row) {
        long hours = Lists.count(row.cells(), Row::isNumeric);
        return hours > 1 || row.cells().stream().anyMatch(cell -> cell.matches("(?i)(max|min)\\w*\\.?|\\(.*\\)"));
    }

    private static Found read(SheetHead head, int start, int end) {
        List<Row> rows = head.rows().subList(start, end);
        boolean spaced = head.sheet().kind() == Sheet.Kind.SPACED;
        Found byOrder = read(head, start, rows, spaced);
        return !spaced || rows.size() == 1
                ? byOrder
                : SpacedHeader.aligned(head, rows, head.sample(end))
                        .map(aligned -> read(head, start, aligned, false))
                        .filter(byPosition -> byPosition.score() >= byOrder.score())
                        .orElse(byOrder);
    }

    /** Reads the rows of a header. If they are ragged, they have no cell where a column has no name. */
    private static Found read(SheetHead head, int start, List<Row> rows, boolean ragged) {
        int end = start + rows.size();
        List<Row> title = head.rows().subList(0, start);
        List<Row> sample = head.sample(end);
        // A remark under the names is not a row of units.
        List<Row> named = rows.stream()
                .filter(row -> row.width() > 1
                        && (row.line() == rows.get(0).line()
                                || !row.cell(0).startsWith("#")
                                || row.cells().size() == rows.get(0).cells().size()))
                .toList();
        if (named.isEmpty()
                || (named.size() > 1 && isTitle(named.get(0), named.get(1), ragged))
                || (ragged && named.size() > 1 && hasGroups(named.get(0), named.get(1)))) {
            named = List.of();
        }
        List<String> names = join(ragged ? named : GroupNames.spread(named), ragged);
        List<Row> above = named.isEmpty() ? title : head.rows().subList(0, start + rows.indexOf(named.get(0)));
        names = NameCompletion.apply(aligned(names, sample, head.sheet()), head, above);
        Header header = new Header(names, title, head.rows().subList(start, end));
        return new Found(header, ColumnMapping.of(header, sample, head.hints()));
    }

    /** Whether the upper row is a title that contains a separator, and so not part of the header. */
    private static boolean isTitle(Row upper, Row lower, boolean ragged) {
        boolean keyed = namesDate(upper);
        return ragged
                ? upper.width() < lower.width() || !keyed
                : !keyed && !upper.cell(0).isEmpty();
    }

    /** Whether Max and Min share a name above them, so that ragged rows cannot be paired by their order. */
    private static boolean hasGroups(Row upper, Row lower) {
        int shift = upper.cells().size() - lower.cells().size();
        return IntStream.range(1, lower.cells().size())
                .anyMatch(i -> EXTREME.matcher(lower.cell(i - 1)).lookingAt()
                        && EXTREME.matcher(lower.cell(i)).lookingAt()
                        && !upper.cell(shift + i - 1).equalsIgnoreCase(upper.cell(shift + i)));
    }

    /** Such a row is part of the header even if it makes columns unusable, as "Soil" above "Max" does. */
    private static boolean isUpperRow(Row row) {
        return Lists.count(row.cells(), cell -> !cell.isEmpty()) > 1
                && !row.cell(0).startsWith("#")
                && (namesDate(row) || row.cell(0).isEmpty());
    }

    private static boolean namesDate(Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.endsWith(":"))
                .flatMap(cell -> KeyNames.recognise(cell).stream())
                .anyMatch(key -> key.field() != Field.STATION);
    }

    private static List<String> join(List<Row> rows, boolean ragged) {
        int size = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<String> names = new ArrayList<>();
        String group = "";
        for (int i = 0; i < size; i++) {
            List<String> parts = new ArrayList<>();
            for (Row row : rows) {
                // With spaces as separators, a row of units has no cell under the date, so it is aligned to the right.
                String cell = row.cell(ragged ? i - (size - row.cells().size()) : i);
                boolean rule = cell.chars().allMatch(c -> c == '-' || c == ':' || c == '=');
                parts.add(rule ? "" : cell.replaceFirst("^# *", "").replaceAll("\\s+", " "));
            }
            String own = String.join(" ", parts).strip().replaceAll(" +", " ");
            // A merged cell, such as "Temperature" over "Max" and "Min", is saved in its first column.
            boolean underGroup = parts.get(0).isEmpty() && !own.isEmpty() && !ColumnNames.namesSubject(own);
            group = parts.get(0).isEmpty()
                    ? group
                    : KeyNames.recognise(parts.get(0)).isPresent() ? "" : parts.get(0);
            Optional<String> key = parts.stream()
                    .filter(part -> KeyNames.recognise(part).isPresent() && !KeyNames.names(part, Field.MINUTE))
                    .filter(part -> !part.matches("(?i)\\W*(mm|hr|hours?|days?)\\W*"))
                    .reduce((upper, lower) -> KeyNames.isFormat(lower) ? upper + " (" + lower + ")" : lower);
            boolean isKey = KeyNames.recognise(own).isPresent() && !own.matches("(?i)min");
            String grouped = underGroup ? (group + " " + own).strip() : own;
            String name = key.isPresent() && ColumnNames.recognise(own).isEmpty() ? key.get() : grouped;
            names.add(rows.size() == 1 || isKey ? own : name);
        }
        return names;
    }

    /** Adds a missing name: R writes none above its row numbers, and a space splits a timestamp into two columns. */
    private static List<String> aligned(List<String> names, List<Row> sample, Sheet sheet) {
        if (names.isEmpty() || !Lists.most(sample, row -> row.cells().size() == names.size() + 1)) {
            return names;
        }
        Row first = sample.get(0);
        List<String> completed = new ArrayList<>(names);
        for (int i = 0; i < names.size(); i++) {
            if (sheet.kind() == Sheet.Kind.SPACED
                    && DateText.parse(first.cell(i)) != null
                    && first.cell(i + 1).matches("\\d{1,2}:\\d\\d.*")) {
                completed.set(i, "date " + names.get(i).replaceFirst("^[^(]*", ""));
                completed.add(i + 1, "time");
                return completed;
            }
        }
        boolean dateFirst = KeyNames.names(names.get(0), Field.DATE);
        boolean rowNumbers = first.cell(0).matches("\\d{1,4}")
                && first.cell(1).length() > 5
                && DateText.parse(first.cell(1)) != null;
        boolean rowDates = DateText.parse(first.cell(0)) != null
                && names.stream().allMatch(name -> KeyNames.recognise(name).isEmpty());
        if ((dateFirst && rowNumbers)
                || (rowDates && ColumnNames.recognise(names.get(0)).isPresent())) {
            completed.add(0, "");
        }
        return completed;
    }
}
