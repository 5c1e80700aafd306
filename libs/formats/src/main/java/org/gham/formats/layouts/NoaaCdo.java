package org.gham.formats.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import org.gham.formats.columns.Field;
import org.gham.formats.dates.DateText;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Table;

/**
 * The daily summaries of NOAA's Climate Data Online and of its data service: GHCN-Daily with a column for each element.
 * The flags, if they were ordered, are in a column such as {@code TMAX_ATTRIBUTES}, or in older files follow the value.
 */
final class NoaaCdo implements Layout {

    private static final String OLD_PREFIX = "GHCND:";
    private static final int VALUES_JUDGED = 2000;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        StandardTable table = fixedWidth(head)
                .or(() -> StandardTable.headed(head, "STATION", "DATE"))
                .orElse(null);
        if (table == null) {
            return Optional.empty();
        }
        List<GhcnElement> elements = Arrays.stream(GhcnElement.values())
                .filter(element -> table.hasAny(element.name()))
                .toList();
        int station = table.at("STATION");
        if (elements.isEmpty() || !Lists.most(table.firstRows(10), row -> isGhcnStation(row.cell(station)))) {
            return Optional.empty();
        }
        table.define("STATION", Field.STATION, null)
                .edit(row -> row.set(station, row.cell(station).replace(OLD_PREFIX, "")));
        elements.forEach(element -> applyFlags(table, element));

        int name = table.at("NAME");
        int date = table.at("DATE");
        Predicate<Row> isDay = row -> DateText.parse(row.cell(date)) != null;
        List<String> temperatures = new ArrayList<>(table.firstNumbers("TMAX", VALUES_JUDGED, isDay));
        temperatures.addAll(table.firstNumbers("TMIN", VALUES_JUDGED, isDay));
        List<String> rain = table.firstNumbers("PRCP", VALUES_JUDGED, isDay);
        List<CdoUnits> possible = CdoUnits.possible(temperatures, rain, name >= 0 && name < date, name > date);
        List<String> doubtful = new ArrayList<>();
        for (GhcnElement element : elements) {
            boolean stated = table.namedUnit(element.name(), element.field).isPresent();
            if (possible.stream().map(units -> units.of(element)).distinct().count() == 1) {
                table.define(element.name(), element.field, possible.get(0).of(element));
            } else if (stated || table.isHinted(element.field)) {
                table.define(element.name(), element.field, null);
            } else {
                doubtful.add(element.name());
            }
        }
        if (possible.equals(List.of(CdoUnits.TENTHS))) {
            for (GhcnElement element : elements) {
                int at = table.at(element.name());
                table.edit(row -> element.keepMinus99(row, at));
            }
        }
        explain(head, table, possible, doubtful, doubtful.size() == elements.size());
        return table.build("NOAA daily summaries");
    }

    private static boolean isGhcnStation(String cell) {
        String id = cell.replace(OLD_PREFIX, "");
        return GhcnElement.STATION.matcher(id).matches() && id.chars().anyMatch(Character::isDigit);
    }

    private static void applyFlags(StandardTable table, GhcnElement element) {
        int at = table.at(element.name());
        int attributes = table.at(element + "_ATTRIBUTES");
        List<String> names = table.header().names();
        boolean following = at + 2 < names.size() && names.get(at + 2).startsWith("Quality Flag");
        table.edit(row -> {
            Row flags = new Row(
                    0,
                    following
                            ? List.of(row.cell(at + 1), row.cell(at + 2))
                            : List.of(row.cell(attributes).split(",", -1)));
            element.applyFlags(row, at, flags.cell(0).strip(), flags.cell(1).strip());
            row.clearIf(at, 9999);
        });
    }

    private static void explain(
            SheetHead head, StandardTable table, List<CdoUnits> possible, List<String> doubtful, boolean all)
            throws RefusedFileException {
        String hints = "hints such as --column tmax=TMAX:F --column rain=PRCP:in";
        if (!doubtful.isEmpty()) {
            String cause =
                    "NOAA gives °F and inches, °C and mm, or tenths of °C and mm, and the numbers do not show which;"
                            + " to read " + String.join(", ", doubtful) + ", give the units with " + hints;
            if (all) {
                throw head.faulty(table.header().line(), cause);
            }
            table.warn(cause);
        } else if (possible.size() == 1
                && possible.get(0) != CdoUnits.METRIC
                && head.hints().columns().isEmpty()) {
            table.warn("the file names no units; by its numbers they are " + possible.get(0).words
                    + ", and it is read so. If they are not, give " + hints);
        }
    }

    /** The text form has a rule of dashes under each name. */
    private static Optional<StandardTable> fixedWidth(SheetHead head) throws IOException {
        List<Row> rows = head.rows();
        if (rows.size() < 2
                || !rows.get(0).cell(0).startsWith("STATION")
                || !rows.get(1).cell(0).startsWith("-----")) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>();
        head.sheet().lines().read(line -> lines.add(line.cell(0)) && lines.size() < 2);
        List<MatchResult> rules = LineCells.words(lines.get(lines.size() - 1));
        List<String> names = cut(lines.get(0), rules);
        if (!names.contains("STATION") || !names.contains("DATE")) {
            return Optional.empty();
        }
        return Optional.of(StandardTable.parsed(
                head,
                names,
                () -> (line, text) ->
                        line <= rows.get(1).line() ? List.of() : List.of(new Row(line, cut(text, rules)))));
    }

    private static List<String> cut(String line, List<MatchResult> rules) {
        return rules.stream()
                .map(rule -> line.substring(Math.min(rule.start(), line.length()), Math.min(rule.end(), line.length())))
                .map(String::strip)
                .toList();
    }
}
