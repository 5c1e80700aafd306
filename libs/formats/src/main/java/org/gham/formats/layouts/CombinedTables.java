package org.gham.formats.layouts;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.receipt.Problem;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.ColumnMapping;
import org.gham.formats.tables.Header;

/** Finds the signs that a table is really several: a column of places, or a second date column. */
final class CombinedTables {

    private static final Set<String> PLACES = Set.of("location", "locationname", "place", "district", "city", "town");

    /** Such a column may also number the rows or name the observer. It is the station only if dates repeat. */
    private static final Set<String> LABELS = Set.of("id", "name", "code");

    private static final int ROWS = 100_000;

    private CombinedTables() {}

    /** Uses a column that names several places as the station column, and refuses tables that are side by side. */
    static ColumnMapping resolve(SheetHead head, Header header, ColumnMapping columns) throws IOException {
        int day = columns.dayColumn();
        List<Row> sample = head.sample(header.height());
        for (int i = 0; i < header.names().size(); i++) {
            int other = i;
            if (i > day
                    && header.label(i).equalsIgnoreCase(header.label(day))
                    && columns.values().stream().anyMatch(column -> column.index() > other)
                    && columns.values().stream().anyMatch(column -> column.index() < other)
                    && sample.stream().anyMatch(row -> !row.cell(other).equals(row.cell(day)))) {
                throw head.faulty(
                        header.line(),
                        "columns " + (day + 1) + " and " + (i + 1) + " are both "
                                + Problem.quote(header.label(i))
                                + " but differ, as if two tables stood side by side; put each in a file or sheet of its own");
            }
        }
        for (int i = 0; i < header.names().size() && !columns.has(Field.STATION); i++) {
            String name = KeyNames.lettersOf(header.names().get(i));
            if ((PLACES.contains(name) || LABELS.contains(name))
                    && namesStations(head, header, columns, i, PLACES.contains(name))) {
                Map<Field, Integer> keys = new EnumMap<>(columns.keys());
                keys.put(Field.STATION, i);
                return new ColumnMapping(keys, columns.values(), columns.hints(), columns.unknown());
            }
        }
        return columns;
    }

    private static boolean namesStations(SheetHead head, Header header, ColumnMapping columns, int at, boolean place)
            throws IOException {
        Set<String> names = new HashSet<>();
        Set<List<String>> stamps = new HashSet<>();
        AtomicInteger count = new AtomicInteger();
        head.sheet().readWhile(header.height(), row -> {
            if (SheetHead.isData(row)
                    && !row.cell(at).isEmpty()
                    && !row.cell(columns.dayColumn()).isEmpty()) {
                count.incrementAndGet();
                names.add(row.cell(at).toLowerCase(Locale.ROOT));
                stamps.add(columns.keys().values().stream().map(row::cell).toList());
            }
            return count.get() < ROWS;
        });
        return names.size() > 1 && (place || (names.size() * 2 <= count.get() && stamps.size() * 3 <= count.get() * 2));
    }
}
