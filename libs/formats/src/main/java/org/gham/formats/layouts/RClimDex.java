package org.gham.formats.layouts;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Table;

/**
 * The input of RClimDex and Climpact, after Climpact's user guide: year, month, day, rain in mm, Tmax and Tmin in °C,
 * with no header, and -99.9 for no value.
 */
final class RClimDex implements Layout {

    private static final List<String> NAMES = List.of("year", "month", "day", "PR", "TX", "TN");
    private static final int RAIN = 3;
    private static final int TMAX = 4;
    private static final int TMIN = 5;
    private static final int DAYS_JUDGED = 1000;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        StandardTable table = StandardTable.headed(head, "PR", "TX", "TN", "year", "month", "day")
                .filter(headed -> headed.header().names().size() == NAMES.size())
                .orElse(null);
        if (table == null) {
            List<Row> rows = head.rows();
            int first = Lists.indexOf(rows.subList(0, Math.min(10, rows.size())), RClimDex::isDay);
            // Names, or hints that number the date's columns, may give another order.
            if (first < 0
                    || (first > 0
                            && (rows.get(first - 1).width() == NAMES.size()
                                    || head.header().isPresent()))
                    || head.hints().columns().stream().anyMatch(hint -> hint.field() == Field.DAY)
                    || !Lists.most(head.sample(first), RClimDex::isDay)) {
                return Optional.empty();
            }
            table = StandardTable.unheaded(head, first, NAMES);
            if (!isInItsOrder(table.firstRows(DAYS_JUDGED))) {
                return Optional.empty();
            }
        }
        return table.define("PR", Field.RAIN, Unit.MILLIMETRES)
                .define("TX", Field.TMAX, Unit.CELSIUS)
                .define("TN", Field.TMIN, Unit.CELSIUS)
                .build("RClimDex");
    }

    private static boolean isDay(Row row) {
        if (row.width() > NAMES.size() || row.cells().size() < NAMES.size()) {
            return false;
        }
        int year = Numbers.whole(row.cell(0));
        int month = Numbers.whole(row.cell(1));
        int day = Numbers.whole(row.cell(2));
        return year >= 1750 && year <= 2200 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
    }

    /** Other programs write six such columns too, most often with the rain last. */
    private static boolean isInItsOrder(List<Row> days) {
        List<Row> withRain = days.stream().filter(row -> has(row, RAIN)).toList();
        List<Row> withBoth =
                days.stream().filter(row -> has(row, TMAX) && has(row, TMIN)).toList();
        long dry = Lists.count(withRain, row -> value(row, RAIN) == 0);
        long negative = Lists.count(withRain, row -> value(row, RAIN) < 0);
        boolean rainFirst = withRain.isEmpty() || (dry > 0 && negative * 20 <= dry);
        return rainFirst && Lists.count(withBoth, row -> value(row, TMAX) <= value(row, TMIN)) * 5 <= withBoth.size();
    }

    private static boolean has(Row row, int column) {
        return value(row, column) > -99;
    }

    private static double value(Row row, int column) {
        return LineCells.number(row.cell(column));
    }
}
