package org.gham.formats.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.formats.columns.Numbers;
import org.gham.formats.dates.DateStyle;
import org.gham.formats.layouts.GridKeys.Role;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.Sheet;

/** Moves the columns that follow a grid's values to the front, if they give a row's date, station or quantity. */
final class TrailingKeys {
    private static final int TITLE_ROWS = 20;

    private TrailingKeys() {}

    /** The same sheet if it has no such columns. */
    static SheetHead moved(SheetHead head) throws IOException {
        Sheet sheet = head.sheet();
        // Between spaces, a short row does not show where its last columns are.
        int rows = sheet.kind() == Sheet.Kind.SPACED ? 0 : head.rows().size();
        for (int i = 0; i < Math.min(TITLE_ROWS, rows); i++) {
            int top = i;
            List<Integer> keys = keys(head, top);
            if (!keys.isEmpty()) {
                return head.of(sheet.reshaped(
                        sheet.kind(),
                        (position, row) -> List.of(position < top || row.fault() != null ? row : moved(row, keys))));
            }
        }
        return head;
    }

    private static List<Integer> keys(SheetHead head, int top) {
        Row row = head.rows().get(top);
        if (row.width() < 3 || Row.isNumeric(row.cell(row.width() - 1))) {
            return List.of();
        }
        // A header needs a key before its values.
        List<String> keyed =
                Stream.concat(Stream.of("Day"), row.cells().stream()).toList();
        GridHeader grid =
                GridHeader.of(null, new Row(row.line(), keyed), null, false).orElse(null);
        if (grid == null) {
            return List.of();
        }
        List<Role> roles = GridKeys.roles(new GridHeader(grid.axis(), row.cells(), grid.slots(), grid.size()));
        List<Role> before = roles.subList(0, grid.keys().size() - 1);
        List<Row> sample = head.sample(top + 1);
        return IntStream.range(grid.slots().get(grid.slots().size() - 1).index(), row.width())
                .filter(i -> !before.contains(roles.get(i)))
                .filter(i -> isKey(roles.get(i), before.contains(Role.UNNAMED), cells(sample, i)))
                .boxed()
                .toList();
    }

    private static List<String> cells(List<Row> sample, int column) {
        return sample.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** "Year", "Month" and "Days" may also head totals. */
    private static boolean isKey(Role role, boolean dated, List<String> cells) {
        return !cells.isEmpty()
                && switch (role) {
                    case STATION, ELEMENT, UNIT -> true;
                    case YEAR -> cells.stream().allMatch(cell -> Numbers.whole(cell) >= DateStyle.FIRST_YEAR);
                    case MONTH -> !dated && Lists.most(cells, cell -> GridHeader.monthOf(cell) > 0);
                    case DAY -> !dated && Lists.most(cells, cell -> !Row.isNumeric(cell) || Numbers.whole(cell) > 0);
                    case UNNAMED, OTHER -> false;
                };
    }

    private static Row moved(Row row, List<Integer> keys) {
        List<String> cells = new ArrayList<>(keys.stream().map(row::cell).toList());
        IntStream.range(0, row.cells().size()).filter(i -> !keys.contains(i)).forEach(i -> cells.add(row.cell(i)));
        return new Row(row.line(), cells);
    }
}
