package org.gham.formats.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.receipt.Problem;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * The daily export of WMO's CLICOM, as Climsoft imports it. A line has a data set, a station, an element's number, an
 * unused field and a month, and then 31 values with a flag after each. -99999 is no value.
 */
final class Clicom implements Layout {

    private record Element(
            int number, Field field, @Nullable Unit unit) {
        String name() {
            return String.format(Locale.ROOT, "element %03d", number);
        }
    }

    /** From Climsoft's table of elements. It gives sunshine in minutes, but with limits that fit hours. */
    private static final List<Element> ELEMENTS = List.of(
            new Element(2, Field.TMAX, Unit.CELSIUS),
            new Element(3, Field.TMIN, Unit.CELSIUS),
            new Element(5, Field.RAIN, Unit.MILLIMETRES),
            new Element(15, Field.RH_MAX, Unit.PERCENT),
            new Element(16, Field.RH_MIN, Unit.PERCENT),
            new Element(17, Field.RH_MEAN, Unit.PERCENT),
            new Element(46, Field.GSR, Unit.MEGAJOULES),
            new Element(56, Field.WIND, Unit.METRES_A_SECOND),
            new Element(84, Field.SUNSHINE, null));

    /** A spreadsheet adds a first day to the month. */
    private static final Pattern MONTH = Pattern.compile("(\\d{4})[-/]?(\\d\\d)(?:-01)?");

    private static final int FIRST_VALUE = 5;
    private static final int DAYS = 31;
    private static final int SHORTEST_MONTH = 28;
    private static final int MOST_ELEMENTS = 1000;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        if (head.rows().stream().limit(5).noneMatch(Clicom::isMonth)) {
            return Optional.empty();
        }
        Set<Integer> numbers = new TreeSet<>();
        head.sheet().read(0, row -> {
            if (isMonth(row) && numbers.size() < MOST_ELEMENTS) {
                numbers.add(Numbers.whole(row.cell(2)));
            }
        });
        List<Element> elements = ELEMENTS.stream()
                .filter(element -> numbers.contains(element.number()))
                .toList();
        List<String> names = new ArrayList<>(List.of("station", "date"));
        elements.forEach(element -> names.add(element.name()));
        StandardTable table = StandardTable.parsed(head, names, () -> (line, text) -> days(line, text, elements));
        for (Element element : elements) {
            table.define(element.name(), element.field(), element.unit());
            numbers.remove(element.number());
        }
        if (!numbers.isEmpty()) {
            table.warn("these elements are no quantity that Gham uses, and are not read: "
                    + Problem.some(numbers, 8, "more"));
        }
        return table.build("CLICOM");
    }

    private static boolean isMonth(Row row) {
        return row.cells().size() >= FIRST_VALUE + 2 * SHORTEST_MONTH - 1
                && row.width() <= FIRST_VALUE + 2 * DAYS
                && Numbers.whole(row.cell(2)) > 0
                && MONTH.matcher(row.cell(4)).matches()
                && !LineCells.isNumber(row.cell(FIRST_VALUE + 1));
    }

    private static List<Row> days(int line, String text, List<Element> elements) {
        Row source = new Row(line, LineCells.of(text));
        Matcher month = MONTH.matcher(source.cell(4));
        if (!isMonth(source) || !month.matches()) {
            return SheetHead.isData(source)
                    ? List.of(Row.faulty(line, "the line is not a month of 31 values and their flags"))
                    : List.of();
        }
        int element = Lists.indexOf(elements, known -> known.number() == Numbers.whole(source.cell(2)));
        int column = 2 + element;
        List<Row> rows = new ArrayList<>();
        for (int day = 1; day <= DAYS && element >= 0; day++) {
            String date = month.group(1) + "-" + month.group(2) + (day < 10 ? "-0" : "-") + day;
            RowEdit row = new RowEdit(new Row(line, List.of(source.cell(1), date)));
            row.set(1 + elements.size(), "");
            int at = FIRST_VALUE + 2 * (day - 1);
            String flag = source.cell(at + 1);
            row.set(column, flag.equals("M") ? "" : flag.equals("T") ? "T" : source.cell(at));
            row.clearIf(column, -99999);
            if (!flag.isEmpty() && !flag.equals("T")) {
                row.flag(column, "has the flag " + Problem.quote(flag) + ", and so is no plain reading of that day");
            }
            rows.add(row.row());
        }
        return rows;
    }
}
