package org.gham.formats.layouts;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Unit;
import org.gham.formats.receipt.Problem;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Table;

/**
 * Meteostat's daily and hourly tables, after its page "Formats & Units": wind is in km/h, sunshine in minutes, and hours
 * in UTC. Meteostat fills gaps with forecasts, which a column such as {@code tmax_source} shows. Its older bulk files have
 * no header.
 */
final class Meteostat implements Layout {

    private static final List<String> OLD_DAYS =
            List.of("date", "tavg", "tmin", "tmax", "prcp", "snow", "wdir", "wspd", "wpgt", "pres", "tsun");
    private static final List<String> OLD_HOURS = List.of(
            "date", "hour", "temp", "dwpt", "rhum", "prcp", "snow", "wdir", "wspd", "wpgt", "pres", "tsun", "coco");

    private static final List<String> VALUES = List.of("temp", "tmin", "tmax", "rhum", "prcp", "wspd", "tsun");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern STATION = Pattern.compile("[A-Z0-9]{5}");
    private static final Pattern MODEL = Pattern.compile("(?i)forecast|mosmix|model");

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        StandardTable table = StandardTable.headed(head, "wspd")
                .or(() -> StandardTable.headed(head, "tmax_source"))
                .or(() -> StandardTable.headed(head, "temp_source"))
                .filter(Meteostat::hasItsNames)
                .or(() -> oldBulkFile(head))
                .orElse(null);
        if (table == null) {
            return Optional.empty();
        }
        boolean hourly = table.hasAny("temp") && !table.hasAny("tmax", "tmin");
        String clock = table.hasAny("hour") ? "hour" : table.hasAny("time") ? "time" : "date";
        if (hourly && table.header().names().contains(clock)) {
            table.zone(clock, "UTC");
            boolean zoned = table.firstRows(1).stream()
                    .anyMatch(row -> row.cell(table.at(clock)).matches(".*:\\d\\d(Z|[+-]\\d\\d:?\\d\\d)"));
            if (!clock.equals("hour") && !zoned && head.hints().timeZone() == null) {
                table.warn("the times name no zone and are taken as UTC, as Meteostat gives them unless asked for"
                        + " another; if they are local, give the hint --time-zone");
            }
        }
        VALUES.forEach(name -> withholdForecasts(table, name));
        return table.define("tmax", Field.TMAX, Unit.CELSIUS)
                .define("tmin", Field.TMIN, Unit.CELSIUS)
                .define("temp", Field.TEMPERATURE, Unit.CELSIUS)
                .define("rhum", Field.RH, Unit.PERCENT)
                .define("prcp", Field.RAIN, Unit.MILLIMETRES)
                .define("wspd", Field.WIND, Unit.KILOMETRES_AN_HOUR)
                .define("tsun", Field.SUNSHINE, Unit.MINUTES)
                .build(new Conventions("Meteostat", null, null, false, hourly));
    }

    /** Other sources have a WSPD too, in m/s. */
    private static boolean hasItsNames(StandardTable table) {
        List<String> names = table.header().names();
        return table.hasAny("wpgt", "coco", "tmax_source", "temp_source")
                || (names.contains("wspd")
                        && Lists.count(List.of("tavg", "prcp", "tsun", "dwpt", "rhum", "pres", "wdir"), names::contains)
                                >= 2
                        && table.hasAny("tavg", "tsun", "dwpt"));
    }

    /** Such a file is known by its width, and by pressures in their column or a station's code as its name. */
    private static Optional<StandardTable> oldBulkFile(SheetHead head) {
        int width = head.rows().isEmpty() ? 0 : head.rows().get(0).cells().size();
        List<String> names = width == OLD_DAYS.size() ? OLD_DAYS : OLD_HOURS;
        if (width != names.size()
                || !ISO_DATE.matcher(head.rows().get(0).cell(0)).matches()
                || head.hints().columns().stream().anyMatch(hint -> hint.field() == Field.DATE)) {
            return Optional.empty();
        }
        List<Row> sample = head.sample(0);
        int pressure = names.indexOf("pres");
        boolean named = STATION.matcher(head.sheet().stem()).matches();
        boolean fits = sample.stream()
                .allMatch(row -> (row.cell(pressure).isEmpty() ? named : Math.abs(value(row, pressure) - 1010) < 90)
                        && (width == OLD_DAYS.size()
                                ? !(value(row, 2) > value(row, 1)) && !(value(row, 2) > value(row, 3))
                                : row.cell(1).matches("[012]?\\d")));
        if (!fits) {
            return Optional.empty();
        }
        StandardTable table = StandardTable.unheaded(head, 0, names);
        table.warn("Meteostat's bulk files may have a model's values in their gaps, with nothing to mark them;"
                + " all are read as measurements");
        return Optional.of(table);
    }

    private static double value(Row row, int column) {
        return LineCells.number(row.cell(column));
    }

    private static void withholdForecasts(StandardTable table, String name) {
        int at = table.at(name);
        int source = table.at(name + "_source");
        if (source >= 0) {
            table.edit(row -> {
                if (MODEL.matcher(row.cell(source)).find()) {
                    row.flag(at, "is from a forecast (" + Problem.quote(row.cell(source)) + "), not a measurement");
                }
            });
        }
    }
}
