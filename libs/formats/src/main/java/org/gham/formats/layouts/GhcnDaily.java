package org.gham.formats.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Table;

/**
 * The files of NOAA's Global Historical Climatology Network - Daily. A {@code .dly} file has a line for each month and
 * element, with 31 values of five characters, each followed by a measurement, a quality and a source flag. The CSV files
 * "by year" and "by station" have a line for each value. The R package rnoaa saves a {@code .dly} file as CSV.
 */
final class GhcnDaily implements Layout {

    private static final String ID = "(" + GhcnElement.STATION + ")";
    private static final Pattern CODE = Pattern.compile("[A-Z][A-Z0-9]{3}");
    private static final Pattern MONTH = Pattern.compile(ID + "(\\d{4})(\\d\\d)(" + CODE + ")");
    private static final Pattern DAY =
            Pattern.compile(ID + " (\\d{8}|\\d{4}-\\d\\d-\\d\\d) " + CODE + " -?\\d{1,5}([.,]0+)?(?!\\S)");

    private static final int VALUE_WIDTH = 5;
    private static final int DAY_WIDTH = 8;
    private static final int DAYS = 31;

    /** The cells of a CSV line up to its source flag. */
    private static final int CSV_WIDTH = 7;

    private static final int CSV_MONTH_WIDTH = 4 + 4 * DAYS;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        List<Row> top = head.rows().subList(0, Math.min(5, head.rows().size()));
        boolean monthly =
                top.stream().anyMatch(row -> MONTH.matcher(row.cell(0)).lookingAt());
        if (!monthly && top.stream().noneMatch(row -> isValue(row) || isMonth(row))) {
            return Optional.empty();
        }
        Set<GhcnElement> found = EnumSet.noneOf(GhcnElement.class);
        head.sheet().lines().read(line -> {
            GhcnElement.withCode(code(line.cell(0), monthly)).ifPresent(found::add);
            return true;
        });
        List<GhcnElement> elements = List.copyOf(found);
        List<String> names = new ArrayList<>(List.of("station", "date"));
        elements.forEach(element -> names.add(element.name()));
        StandardTable table = StandardTable.parsed(
                head, names, () -> (line, text) -> monthly ? month(line, text, elements) : day(line, text, elements));
        elements.forEach(element -> table.define(element.name(), element.field, element.archived));
        return table.build("GHCN-Daily");
    }

    private static boolean isValue(Row row) {
        return row.cells().size() >= CSV_WIDTH
                && row.width() <= CSV_WIDTH + 1
                && DAY.matcher(row.text()).lookingAt();
    }

    /** Whether a row has a station, a year, a month, an element, and four cells for each day. */
    private static boolean isMonth(Row row) {
        return row.cells().size() == CSV_MONTH_WIDTH
                && GhcnElement.STATION.matcher(row.cell(0)).matches()
                && CODE.matcher(row.cell(3)).matches();
    }

    private static String code(String text, boolean monthly) {
        if (!monthly) {
            Row row = new Row(0, LineCells.of(text));
            return row.cell(isMonth(row) ? 3 : 2);
        }
        Matcher month = MONTH.matcher(text.strip());
        return month.lookingAt() ? month.group(4) : "";
    }

    private static List<Row> month(int line, String written, List<GhcnElement> elements) {
        String text = written.strip();
        Matcher month = MONTH.matcher(text);
        if (!month.lookingAt()) {
            return List.of(Row.faulty(line, "the line does not start with a station, a month and an element"));
        }
        GhcnElement element = GhcnElement.withCode(month.group(4)).orElse(null);
        if (element == null) {
            return List.of();
        }
        // Editors remove the blank flags at the end of a line.
        int spare = month.end() + DAYS * DAY_WIDTH - text.length();
        String padded = text + " ".repeat(Math.max(0, spare));
        List<Row> rows = new ArrayList<>();
        for (int day = 1; day <= DAYS; day++) {
            int end = month.end() + (day - 1) * DAY_WIDTH + VALUE_WIDTH;
            if (spare < 0 || !Character.isDigit(padded.charAt(end - 1))) {
                return List.of(Row.faulty(line, "the line does not have 31 values in their fixed positions"));
            }
            String date = month.group(2) + "-" + month.group(3) + (day < 10 ? "-0" : "-") + day;
            List<String> cells = List.of(
                    month.group(1),
                    date,
                    element.name(),
                    padded.substring(end - VALUE_WIDTH, end).strip(),
                    padded.substring(end, end + 1).strip(),
                    padded.substring(end + 1, end + 2).strip());
            rows.addAll(value(new Row(line, cells), elements));
        }
        return rows;
    }

    private static List<Row> day(int line, String text, List<GhcnElement> elements) {
        Row row = new Row(line, LineCells.of(text));
        if (!GhcnElement.STATION.matcher(row.cell(0)).matches() && !SheetHead.isData(row)) {
            return List.of();
        } else if (isMonth(row)) {
            return days(row, elements);
        }
        return row.cells().size() < CSV_WIDTH || !CODE.matcher(row.cell(2)).matches()
                ? List.of(Row.faulty(line, "the line is not a station, a date, an element, a value and three flags"))
                : value(row, elements);
    }

    private static List<Row> days(Row month, List<GhcnElement> elements) {
        List<Row> rows = new ArrayList<>();
        for (int day = 1; day <= DAYS; day++) {
            String date = month.cell(1) + "-" + month.cell(2) + "-" + day;
            List<String> cells = new ArrayList<>(List.of(month.cell(0), date, month.cell(3)));
            cells.addAll(month.cells().subList(4 * day, 4 * day + 3));
            rows.addAll(value(new Row(month.line(), cells), elements));
        }
        return rows;
    }

    /** Takes a station, date, element, value and two flags, and puts the value in its element's column. */
    private static List<Row> value(Row source, List<GhcnElement> elements) {
        GhcnElement element = GhcnElement.withCode(source.cell(2)).orElse(null);
        if (element == null || source.cell(3).equals("-9999")) {
            return List.of();
        }
        RowEdit row = new RowEdit(new Row(source.line(), source.cells().subList(0, 2)));
        int column = 2 + elements.indexOf(element);
        row.set(1 + elements.size(), "");
        row.set(column, source.cell(3));
        element.keepMinus99(row, column);
        element.applyFlags(row, column, source.cell(4), source.cell(5));
        return List.of(row.row());
    }
}
