package org.gham.formats.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.rows.Lists;

/** How a column writes a time of day as a number. Only the whole column shows whether 10 is 10:00 or 00:10. */
enum ClockNumbers {
    /** Each cell can be read on its own: 08:45, 8, or a spreadsheet's fraction of a day. */
    PLAIN,
    /** 845 */
    HOURS_AND_MINUTES,
    /** 8.45 */
    DOTTED,
    /** 8.75 */
    DECIMAL_HOURS;

    private static final int ROWS = 2000;

    static ClockNumbers of(Table table) throws IOException {
        int at = table.columns().at(table.columns().has(Field.TIME) ? Field.TIME : Field.HOUR);
        if (at < 0) {
            return PLAIN;
        }
        List<Double> numbers = new ArrayList<>();
        table.sheet()
                .readWhile(table.header().height(), row -> numbers.add(number(row.cell(at))) && numbers.size() < ROWS);
        numbers.removeIf(number -> number < 0);
        List<Long> hundredths =
                numbers.stream().map(number -> Math.round(number * 100) % 100).toList();
        if (Lists.most(numbers, number -> number > 24)
                || table.header().label(at).toLowerCase(Locale.ROOT).contains("hhmm")) {
            return HOURS_AND_MINUTES;
        } else if (numbers.stream().noneMatch(number -> number > 1 && number != Math.rint(number))) {
            return PLAIN;
        }
        return hundredths.stream().allMatch(part -> part < 60)
                        && hundredths.stream().anyMatch(part -> part % 25 != 0)
                ? DOTTED
                : DECIMAL_HOURS;
    }

    /** A number as hours and minutes, and any other cell as it is. */
    String toClockTime(String cell) {
        double number = this == PLAIN ? -1 : number(cell);
        if (number < 0) {
            return cell;
        } else if (this == DECIMAL_HOURS) {
            long minutes = Math.round(number * 60);
            return clock(minutes / 60, minutes % 60);
        }
        long digits = Math.round(this == DOTTED ? number * 100 : number);
        return clock(digits / 100, digits % 100);
    }

    private static String clock(long hours, long minutes) {
        return hours + (minutes < 10 ? ":0" : ":") + minutes;
    }

    private static double number(String cell) {
        String text = Numbers.ascii(cell).replace(',', '.');
        return text.indexOf(':') < 0 && text.matches("\\d{1,4}(\\.\\d{1,20})?") ? Double.parseDouble(text) : -1;
    }
}
