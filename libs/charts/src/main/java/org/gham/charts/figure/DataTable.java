package org.gham.charts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rows under headed columns. The first cell of a row names it.
 *
 * @param id unique on its page; it also names the file that the table is saved as
 */
public record DataTable(
        String id, String title, String caption, Style style, List<Column> columns, List<List<Cell>> rows)
        implements Block {

    /** How the table is first shown. */
    public enum Style {
        OPEN,
        /** Open, with a last row that sums up the others. */
        SUMMED,
        /** Closed until the reader opens it. */
        FOLDED,
        /** Open, with sorting and a search box. */
        SEARCHABLE
    }

    /** A heading. {@code kind} is the class of its cells: {@code number}, {@code words} or {@code sentence}. */
    public record Column(String name, UnitText unit, String kind) {}

    /** A value, with a link target and the CSS class of a badge. Each of those is empty if there is none. */
    public record Cell(UnitText text, String href, String badge) {

        public static Cell of(UnitText text) {
            return new Cell(text, "", "");
        }
    }

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(List<T> items) {
        return new Builder<>(items);
    }

    /** Adds a column at a time, with its heading and its values together. An empty column is left out. */
    public static final class Builder<T> {

        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<Cell>> rows = new ArrayList<>();

        private Builder(List<T> items) {
            this.items = items;
            items.forEach(item -> rows.add(new ArrayList<>()));
        }

        public Builder<T> words(String name, Function<T, @Nullable Object> value) {
            return cells(new Column(name, UnitText.EMPTY, "words"), item -> textCell(value.apply(item)));
        }

        /** Words long enough to wrap. */
        public Builder<T> sentence(String name, Function<T, @Nullable Object> value) {
            return cells(new Column(name, UnitText.EMPTY, "sentence"), item -> textCell(value.apply(item)));
        }

        public Builder<T> number(String name, DisplayUnit unit, Function<T, ? extends @Nullable Number> value) {
            return cells(new Column(name, unit.symbol(), "number"), item -> Cell.of(unit.number(value.apply(item))));
        }

        /** Words that lead to an address. */
        public Builder<T> link(String name, Function<T, String> words, Function<T, String> href) {
            Column column = new Column(name, UnitText.EMPTY, "sentence");
            return cells(column, item -> new Cell(UnitText.of(words.apply(item)), href.apply(item), ""));
        }

        /** A badge in each row whose data is simulated. */
        public Builder<T> simulated(Predicate<T> test) {
            Cell badge = new Cell(UnitText.of("Simulated"), "", "simulated");
            return cells(new Column("Data", UnitText.EMPTY, "words"), item -> test.test(item) ? badge : textCell(null));
        }

        public Builder<T> cells(Column column, Function<T, Cell> cell) {
            List<Cell> cells = items.stream().map(cell).toList();
            if (cells.stream().anyMatch(each -> !each.text().equals(UnitText.EMPTY))) {
                columns.add(column);
                for (int row = 0; row < cells.size(); row++) {
                    rows.get(row).add(cells.get(row));
                }
            }
            return this;
        }

        public DataTable build(String id, String title, String caption, Style style) {
            return new DataTable(id, title, caption, style, columns, rows);
        }

        private static Cell textCell(@Nullable Object value) {
            return Cell.of(value == null ? UnitText.EMPTY : UnitText.of(value.toString()));
        }
    }
}
