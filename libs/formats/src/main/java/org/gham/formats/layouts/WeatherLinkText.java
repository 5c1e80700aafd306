package org.gham.formats.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Unit;
import org.gham.formats.hints.Stamp;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Table;

/**
 * The text export of Davis's WeatherLink program, with tabs or in fixed widths. Each name takes two lines, and a record is
 * stamped at the end of its interval. The file names no units, so they are found from the values.
 */
final class WeatherLinkText implements Layout {

    private static final Conventions CONVENTIONS = new Conventions("Davis WeatherLink", Stamp.END, null, false, true);
    private static final Pattern LOWER_LINE = Pattern.compile("\\W*+Date\\W++Time\\W");
    private static final List<String> USED =
            List.of("Temp Out", "Hi Temp", "Low Temp", "Out Hum", "Wind Speed", "Bar", "Rain", "Solar Rad.", "In Temp");
    private static final int RECORDS_JUDGED = 5000;

    /** Between the warmest room in °C and the coldest in °F. */
    private static final double ROOM = 42;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        List<Row> rows = head.rows();
        int lower = Lists.indexOf(rows, row -> row.cell(0).startsWith("Date"));
        if (lower < 1 || !LOWER_LINE.matcher(rows.get(lower).text()).lookingAt()) {
            return Optional.empty();
        }
        int headerEnd = rows.get(lower).line();
        List<String> lines = new ArrayList<>(List.of("", ""));
        head.sheet().lines().read(line -> lines.add(line.cell(0)) && line.line() < headerEnd);
        String upperLine = lines.get(lines.size() - 2);
        String lowerLine = lines.get(lines.size() - 1);
        List<String> names = names(upperLine, lowerLine);
        if (!names.contains("Temp Out") && !names.containsAll(List.of("Hi Temp", "Low Temp"))) {
            return Optional.empty();
        }
        StandardTable table = StandardTable.parsed(head, names, () -> (line, text) -> {
            if (line <= headerEnd || text.equals(lowerLine)) {
                return List.of();
            } else if (LOWER_LINE.matcher(text).lookingAt()) {
                throw head.faulty(line, "a second header has other columns; send each export as a file of its own");
            }
            return record(new Row(line, LineCells.of(text)), names.size());
        });
        define(table);
        return table.build(CONVENTIONS);
    }

    /** The names up to the last that is used. Those of further sensors may have spaces in their lower line. */
    private static List<String> names(String upperLine, String lowerLine) {
        List<String> lower = LineCells.of(lowerLine);
        Row upper = new Row(0, LineCells.separated(upperLine).orElseGet(() -> above(upperLine, lowerLine)));
        List<String> names = IntStream.range(0, lower.size())
                .mapToObj(i -> (upper.cell(i) + " " + lower.get(i)).strip())
                .toList();
        return names.subList(0, USED.stream().mapToInt(names::indexOf).max().orElseThrow() + 1);
    }

    /** An upper word belongs to the first lower word that ends after it starts. */
    private static List<String> above(String upperLine, String lowerLine) {
        List<MatchResult> lower = LineCells.words(lowerLine);
        List<String> cells = new ArrayList<>(Collections.nCopies(lower.size() + 1, ""));
        int column = 0;
        for (MatchResult word : LineCells.words(upperLine)) {
            while (column < lower.size() && lower.get(column).end() <= word.start()) {
                column++;
            }
            cells.set(column, (cells.get(column) + " " + word.group()).strip());
        }
        return cells;
    }

    private static List<Row> record(Row row, int width) {
        if (!SheetHead.isData(row)) {
            return List.of();
        }
        return List.of(
                row.cells().size() < width
                        ? Row.faulty(row.line(), "the line has fewer values than the header has names")
                        : new Row(row.line(), row.cells().subList(0, width)));
    }

    private static void define(StandardTable table) throws IOException {
        List<Double> indoors = values(table, "In Temp");
        List<Double> pressures = values(table, "Bar");
        boolean fahrenheit = indoors.isEmpty()
                ? Lists.most(values(table, "Temp Out"), value -> value > 50)
                        || Lists.most(pressures, inches -> inches < 40)
                : Lists.most(indoors, value -> value > ROOM);
        // The smallest collector tips at 0.1 mm, or at 0.01 inches.
        List<Double> rain = values(table, "Rain");
        boolean inches = rain.stream().anyMatch(amount -> amount > 0 && amount < 0.095)
                || (fahrenheit && !Lists.most(pressures, pressure -> pressure > 40));
        Unit temperature = fahrenheit ? Unit.FAHRENHEIT : Unit.CELSIUS;
        Unit depth = inches ? Unit.INCHES : Unit.MILLIMETRES;
        table.define("Temp Out", Field.TEMPERATURE, temperature)
                .define("Hi Temp", Field.TMAX, temperature)
                .define("Low Temp", Field.TMIN, temperature)
                .define("Out Hum", Field.RH, Unit.PERCENT)
                .define("Rain", Field.RAIN, depth)
                .define("Solar Rad.", Field.GSR, Unit.WATTS);
        if (!table.isHinted(Field.TMAX) || !table.isHinted(Field.RAIN)) {
            table.warn("the file names no units; by its numbers they are " + temperature.symbol() + " and "
                    + depth.symbol()
                    + ", and it is read so. If they are not, give hints such as --column rain=Rain:mm");
        }
        List<Unit> speeds = speedUnits(values(table, "Wind Speed"));
        if (speeds.size() == 1) {
            table.define("Wind Speed", Field.WIND, speeds.get(0));
        } else if (table.hasAny("Wind Speed") && !table.isHinted(Field.WIND)) {
            table.warn("the numbers do not show the unit of 'Wind Speed'; to read it, give a hint such as"
                    + " --column 'wind=Wind Speed:km/h'");
        }
    }

    /** The station stores whole miles an hour, so the steps between the speeds show their unit. */
    private static List<Unit> speedUnits(List<Double> speeds) {
        return Stream.of(Unit.MILES_AN_HOUR, Unit.KILOMETRES_AN_HOUR, Unit.METRES_A_SECOND, Unit.KNOTS)
                .filter(unit -> {
                    double step = Unit.MILES_AN_HOUR.convert(1) / unit.convert(1);
                    return speeds.stream().allMatch(speed -> Math.abs(Math.IEEEremainder(speed, step)) < 0.06);
                })
                .toList();
    }

    private static List<Double> values(StandardTable table, String name) throws IOException {
        return table.firstNumbers(name, RECORDS_JUDGED).stream()
                .map(LineCells::number)
                .toList();
    }
}
