package org.gham.formats.layouts;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Unit;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Table;

/**
 * NOAA's Global Surface Summary of the Day, as CSV or in the older {@code .op} form, after its readme.txt. It is in °F,
 * inches and knots, and a field full of nines has no value.
 */
final class Gsod implements Layout {

    private static final Pattern OP_LINE = Pattern.compile("[A-Z\\d]\\d{4,5},? +\\d{1,5},? +\\d{8},? +-?\\d+[.,]\\d");
    private static final List<String> OP_NAMES = List.of("STATION", "DATE", "WDSP", "MAX", "MIN", "PRCP");
    private static final int OP_WIDTH = 22;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        boolean op = head.rows().stream()
                .limit(5)
                .anyMatch(row -> row.cell(0).startsWith("STN---")
                        || (row.width() == OP_WIDTH
                                && OP_LINE.matcher(row.text()).lookingAt()));
        StandardTable table = op
                ? StandardTable.parsed(head, OP_NAMES, () -> Gsod::opRow)
                : StandardTable.headed(head, "MAX", "MIN").filter(Gsod::isGsod).orElse(null);
        if (table == null) {
            return Optional.empty();
        }
        if (!op && !table.hasAny("FRSHTT", "MAX_ATTRIBUTES", "FLAG_MAX") && !table.isHinted(Field.TMAX)) {
            table.warn("the columns have GSOD's names, and are read in its °F, inches and knots; if they have been"
                    + " converted, give hints such as --column tmax=MAX:C");
        }
        int max = table.at("MAX");
        int min = table.at("MIN");
        int wind = table.at("WDSP");
        int rain = table.at("PRCP");
        int rainFlag = Math.max(table.at("PRCP_ATTRIBUTES"), table.at("FLAG_PRCP"));
        return table.define("STATION", Field.STATION, null)
                .define("YEARMODA", Field.DATE, null)
                .define("MAX", Field.TMAX, Unit.FAHRENHEIT)
                .define("MIN", Field.TMIN, Unit.FAHRENHEIT)
                .define("PRCP", Field.RAIN, Unit.INCHES)
                .define("WDSP", Field.WIND, Unit.KNOTS)
                .edit(row -> {
                    temperature(row, max);
                    temperature(row, min);
                    rain(row, rain, row.cell(rainFlag));
                    row.clearIf(wind, 999.9);
                })
                .build("GSOD");
    }

    /** The R package GSODR keeps the names but converts to metric units. It adds columns such as I_FOG. */
    private static boolean isGsod(StandardTable table) {
        return table.hasAny("FRSHTT", "MAX_ATTRIBUTES", "MXSPD", "MXPSD", "WDSP", "DEWP")
                && !table.hasAny("I_FOG", "STNID", "EA");
    }

    private static List<Row> opRow(int line, String text) {
        Row row = new Row(line, LineCells.of(text));
        if (row.cell(0).startsWith("STN---")) {
            return List.of();
        } else if (row.width() != OP_WIDTH) {
            return List.of(Row.faulty(line, "the line has " + row.width() + " fields where GSOD has " + OP_WIDTH));
        }
        // The CSV form joins the two station numbers in the same way.
        String station = padded(row.cell(0), 6) + padded(row.cell(1), 5);
        return List.of(
                new Row(line, List.of(station, row.cell(2), row.cell(13), row.cell(17), row.cell(18), row.cell(19))));
    }

    private static String padded(String number, int digits) {
        return "0".repeat(Math.max(0, digits - number.length())) + number;
    }

    /** A star marks an extreme that was taken from the hourly reports. It is kept, as most are. */
    private static void temperature(RowEdit row, int column) {
        row.set(column, row.cell(column).replace("*", ""));
        row.clearIf(column, 9999.9);
    }

    /** The flags A to G say how many reports were added up. I means that there was none, and H that one is missing. */
    private static void rain(RowEdit row, int column, String ownColumn) {
        String cell = row.cell(column);
        String flag = ownColumn;
        int last = cell.length() - 1;
        if (last > 0
                && cell.charAt(last) >= 'A'
                && cell.charAt(last) <= 'I'
                && Character.isDigit(cell.charAt(last - 1))) {
            flag = cell.substring(last);
            row.set(column, cell.substring(0, last));
        }
        row.clearIf(column, 99.99);
        if (flag.equals("I")) {
            row.set(column, "");
        } else if (flag.equals("H")) {
            row.flag(column, "is incomplete, since rain was seen in the hourly reports (flag 'H')");
        }
    }
}
