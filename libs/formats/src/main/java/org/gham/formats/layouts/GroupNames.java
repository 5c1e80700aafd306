package org.gham.formats.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.gham.formats.columns.ColumnNames;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.columns.Measure;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;

/**
 * Gives a group's name, such as "Temperature" over "Max" and "Min", to each of its columns, if it stands above the last or
 * a middle one. A spreadsheet saves it above the first, which {@link Headers} takes for granted.
 */
final class GroupNames {
    private static final Set<Measure> WITHOUT_EXTREMES =
            Set.of(Measure.RAIN, Measure.SPEED, Measure.RADIATION, Measure.DURATION);

    private GroupNames() {}

    /** The rows of a header, with the names of the first one spread. */
    static List<Row> spread(List<Row> rows) {
        if (rows.size() < 2) {
            return rows;
        }
        List<String> groups = new ArrayList<>();
        List<String> members = new ArrayList<>();
        int size = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        for (int i = 0; i < size; i++) {
            groups.add(rows.get(0).cell(i));
            members.add(member(rows, i));
        }
        int start = 0;
        for (int end = 0; end <= size; end++) {
            if (end == size || members.get(end).isEmpty()) {
                if (start < end && groups.get(start).isEmpty()) {
                    spread(groups.subList(start, end), members.subList(start, end));
                }
                start = end + 1;
            }
        }
        List<Row> spread = new ArrayList<>(rows);
        spread.set(0, new Row(rows.get(0).line(), groups));
        return spread;
    }

    /** A column's lower names, if they need a group to say what they are of; otherwise empty. */
    private static String member(List<Row> rows, int column) {
        String name = rows.stream()
                .skip(1)
                .map(row -> row.cell(column))
                .collect(Collectors.joining(" "))
                .replaceFirst("[(\\[].*", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        boolean key = KeyNames.recognise(rows.get(0).cell(column)).isPresent()
                || (KeyNames.recognise(name).isPresent() && !name.startsWith("min"));
        return key || name.chars().noneMatch(Character::isLetterOrDigit) || ColumnNames.namesSubject(name) ? "" : name;
    }

    /** For adjacent members, the first of which has no name above it. */
    private static void spread(List<String> groups, List<String> members) {
        int start = 0;
        for (int end = 1; end <= groups.size(); end++) {
            if (end == groups.size() || startsGroup(groups, members, start, end)) {
                name(groups.subList(start, end), members.subList(start, end));
                start = end;
            }
        }
    }

    /** If the last name is above its last member, all are. Otherwise a group ends where a member's name comes again. */
    private static boolean startsGroup(List<String> groups, List<String> members, int start, int column) {
        boolean namesLast = !groups.get(groups.size() - 1).isEmpty();
        return (namesLast && !groups.get(column - 1).isEmpty())
                || members.subList(start, column).contains(members.get(column));
    }

    private static void name(List<String> group, List<String> members) {
        List<String> names =
                group.stream().filter(name -> !name.isEmpty()).distinct().toList();
        if (names.size() != 1) {
            return;
        }
        String name = names.get(0);
        // Max and Min with nothing above them are temperatures, and no part of the rain or wind beside them.
        boolean apart = group.indexOf(name) >= 2
                && Lists.count(members.subList(0, 2), member -> member.matches("(max|min).*")) == 2
                && !Collections.disjoint(ColumnNames.measuresIn(name), WITHOUT_EXTREMES);
        for (int i = apart ? 2 : 0; i < group.size(); i++) {
            if (ColumnNames.isAllKnown(members.get(i))) {
                group.set(i, name);
            }
        }
    }
}
