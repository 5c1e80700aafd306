package org.gham.formats.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Table;

/**
 * The CABO weather file of the Wageningen crop models, as PCSE reads it. After comments that start with {@code *}, a
 * line gives the place and two Ångström coefficients. If both are positive, the fourth column holds hours of sunshine.
 */
final class Cabo implements Layout {

    private static final List<String> NAMES =
            List.of("number", "year", "doy", "irradiation", "Tmin", "Tmax", "vapour pressure", "wind", "rain");

    private static final int FIRST_VALUE = 3;
    private static final int PLACE_WIDTH = 5;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        List<Row> rows = head.rows();
        int top = Lists.indexOf(
                rows,
                row -> !row.cell(0).startsWith("*") && Row.isNumeric(row.text().split(" ", 2)[0]));
        if (top < 0 || top + 1 == rows.size()) {
            return Optional.empty();
        }
        Row place = words(rows.get(top));
        if (!isPlace(place) || !isDay(words(rows.get(top + 1)))) {
            return Optional.empty();
        }
        boolean sunshine = hasSunshine(place);
        List<String> names = new ArrayList<>(NAMES);
        names.set(FIRST_VALUE, sunshine ? "sunshine" : NAMES.get(FIRST_VALUE));
        return StandardTable.parsed(head, names, () -> new CaboLines(head, place))
                .define("irradiation", Field.GSR, Unit.KILOJOULES)
                .define("sunshine", Field.SUNSHINE, Unit.HOURS)
                .define("Tmin", Field.TMIN, Unit.CELSIUS)
                .define("Tmax", Field.TMAX, Unit.CELSIUS)
                .define("wind", Field.WIND, Unit.METRES_A_SECOND)
                .define("rain", Field.RAIN, Unit.MILLIMETRES)
                .build("CABO");
    }

    private static Row words(Row row) {
        return new Row(row.line(), LineCells.texts(LineCells.words(row.text())));
    }

    private static boolean isPlace(Row row) {
        return row.width() == PLACE_WIDTH
                && row.cells().stream().limit(PLACE_WIDTH).allMatch(LineCells::isNumber)
                && Math.abs(LineCells.number(row.cell(1))) <= 90;
    }

    private static boolean isDay(Row row) {
        return row.width() == NAMES.size() && Numbers.whole(row.cell(1)) >= 1000 && Numbers.whole(row.cell(2)) > 0;
    }

    private static boolean hasSunshine(Row place) {
        return LineCells.number(place.cell(3)) > 0 && LineCells.number(place.cell(4)) > 0;
    }

    /** A status line gives a code for each value, which holds until the next such line or year. 1 means measured. */
    private static final class CaboLines implements StandardTable.LineParser {

        private final SheetHead head;
        private final Row place;
        private Row status = new Row(0, List.of());

        CaboLines(SheetHead head, Row place) {
            this.head = head;
            this.place = place;
        }

        @Override
        public List<Row> rows(int line, String text) throws RefusedFileException {
            Row row = new Row(line, LineCells.of(text));
            if (line <= place.line() || row.width() == 0 || row.cell(0).startsWith("*")) {
                return List.of();
            } else if (isPlace(row)) {
                checkSamePlace(row);
                return List.of();
            } else if (row.width() != NAMES.size()) {
                return List.of(Row.faulty(line, "the line has " + row.width() + " values where CABO has 9"));
            } else if (isStatus(row)) {
                status = row;
                return List.of();
            }
            RowEdit day = new RowEdit(row);
            boolean described =
                    status.cell(1).equals(row.cell(1)) && Numbers.whole(status.cell(2)) <= Numbers.whole(row.cell(2));
            for (int i = FIRST_VALUE; i < NAMES.size(); i++) {
                day.clearIf(i, -99);
                if (described && Numbers.whole(status.cell(i)) != 1) {
                    day.flag(i, "has the status " + Problem.quote(status.cell(i)) + ", and so was not measured there");
                }
            }
            return List.of(day.row());
        }

        /** Its station number should be -999, but is not in all of Wageningen's own files. */
        private static boolean isStatus(Row row) {
            return row.cell(0).equals("-999")
                    || row.cells().subList(FIRST_VALUE, NAMES.size()).stream()
                            .map(Numbers::whole)
                            .allMatch(code -> code >= 1 && code <= 4);
        }

        private void checkSamePlace(Row other) throws RefusedFileException {
            double distance = Math.hypot(
                    LineCells.number(other.cell(0)) - LineCells.number(place.cell(0)),
                    LineCells.number(other.cell(1)) - LineCells.number(place.cell(1)));
            if (distance > 0.01 || hasSunshine(other) != hasSunshine(place)) {
                throw head.faulty(
                        other.line(), "another place or kind of radiation starts here; send each as a file of its own");
            }
        }
    }
}
