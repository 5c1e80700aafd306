package org.gham.formats.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gham.formats.columns.ColumnNames;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.columns.Unit;
import org.gham.formats.hints.ColumnHint;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.RowSource;
import org.gham.formats.rows.Sheet;
import org.gham.formats.tables.ColumnMapping;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Header;
import org.gham.formats.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Grids as year-books print them: months, days or years across, and perhaps one grid under another. They are read as a
 * plain table with a row for each value.
 */
final class Yearbook implements Layout {

    private static final Conventions CONVENTIONS = Conventions.plain("year-book grid");

    /** A sheet with this many rows of numbers before any grid is something else. */
    private static final int DATA_ROWS = 8;

    @Override
    public Optional<Table> recognise(SheetHead given) throws IOException {
        SheetHead head = TrailingKeys.moved(given);
        int top = top(head);
        if (top < 0) {
            return Optional.empty();
        }
        GridSurvey survey = new GridSurvey(head.sheet());
        GridWalk.walk(head.sheet(), survey);
        if (survey.series().isEmpty()
                && (head.header().isPresent() || !head.hints().columns().isEmpty())) {
            return Optional.empty();
        } else if (survey.series().isEmpty() || (survey.daysOfYear && survey.lastDay <= 32)) {
            throw head.unrecognised(
                    "no value of the grid has a day and a month; a row needs a day under months, a month under days, and both under years");
        }
        return Optional.of(table(head, top, survey));
    }

    /** The row of the first grid's months, days or years; -1 if there is none. */
    private static int top(SheetHead head) {
        int data = 0;
        for (int i = 0; i < head.rows().size() && data < DATA_ROWS; i++) {
            Row row = head.rows().get(i);
            boolean grid = GridHeader.of(null, row, null, head.sheet().kind() == Sheet.Kind.SPACED)
                    .isPresent();
            if (grid && !isInTitle(head, row)) {
                return i;
            }
            data += row.width() > 2 && SheetHead.isData(row) ? 1 : 0;
        }
        return -1;
    }

    /** The title of a plain table may list months or years too. Such a table has whole dates, or each quantity once. */
    private static boolean isInTitle(SheetHead head, Row row) {
        Headers.Found found = head.header().orElse(null);
        if (found == null || found.header().line() <= row.line()) {
            return false;
        }
        ColumnMapping columns = found.columns();
        long fields = columns.values().stream()
                .map(column -> column.meaning().field())
                .distinct()
                .count();
        boolean plain = columns.has(Field.DATE) || fields == columns.values().size();
        return plain && head.sample(found.header().height()).stream().anyMatch(found::dates);
    }

    private static Table table(SheetHead head, int top, GridSurvey survey) throws RefusedFileException {
        List<Row> title = head.rows().subList(0, top);
        Row line = head.rows().get(top);
        boolean stations = survey.stations.size() > 1
                || line.cells().stream().anyMatch(name -> KeyNames.names(name, Field.STATION));
        List<String> names =
                new ArrayList<>(survey.daysOfYear ? List.of("year", "doy") : List.of("year", "month", "day"));
        if (stations) {
            names.add(line.cells().stream()
                    .filter(name -> KeyNames.names(name, Field.STATION))
                    .findFirst()
                    .orElse("station"));
        }
        if (survey.anyFlag) {
            names.add(line.text().toLowerCase(Locale.ROOT).contains("qflag") ? "qflag" : "flag");
        }
        int first = names.size();
        names.addAll(valueNames(head, title, survey.series()));
        Row nameRow = new Row(line.line(), names);
        Header header = new Header(names, title, List.of(nameRow));
        ColumnMapping columns = ColumnMapping.of(header, List.of(), head.hints());
        if (columns.values().isEmpty()) {
            throw head.unrecognised("the grid's title and name give no known quantity, but "
                    + Problem.some(
                            names.subList(first, names.size()).stream()
                                    .map(Problem::quote)
                                    .toList(),
                            6,
                            "more")
                    + "; put it in the title, or give a hint such as --column rain="
                    + (names.size() == first + 1 ? "value" : Integer.toString(first + 1)));
        }
        int year = titleYear(head, survey);
        Sheet source = head.sheet();
        Sheet unrolled = new Sheet(
                source.file(),
                source.name(),
                Sheet.Kind.WORKBOOK,
                rows -> RowSource.of(title).read(rows)
                        && rows.visit(nameRow)
                        && GridWalk.walk(source, new Unrolling(survey, year, stations, first, rows)));
        List<String> warnings = columns.unknown().stream()
                .filter(index -> index >= first
                        && !ColumnNames.isRuledOut(names.get(index))
                        && names.get(index).contains(" "))
                .map(index -> "the values under " + Problem.quote(names.get(index))
                        + " are not read, since that is no known quantity")
                .toList();
        return new Table(
                unrolled, CONVENTIONS, header, columns, 0, "", TableContext.station(header.titleText()), warnings);
    }

    /** The only quantity of a sheet can be named in a hint as "value" or "*". */
    private static List<String> valueNames(SheetHead head, List<Row> title, List<GridSurvey.Series> all) {
        for (ColumnHint hint : head.hints().columns()) {
            if (all.size() == 1 && hint.header().matches("(?i)value|\\*")) {
                Unit unit = ColumnNames.unit(hint.field(), all.get(0).written()).orElse(null);
                return List.of(withUnit(hint.header(), unit));
            }
        }
        return NameCompletion.withUnits(
                all.stream()
                        .map(series -> withUnit(series.name(), series.unit()))
                        .toList(),
                title);
    }

    private static String withUnit(String name, @Nullable Unit unit) {
        return unit == null ? name : name + " (" + unit.symbol() + ")";
    }

    /** The year of all values that have none of their own; 0 if each grid's title gives it. */
    private static int titleYear(SheetHead head, GridSurvey survey) throws RefusedFileException {
        if (survey.titleYears.size() == 1) {
            return TableContext.year(
                    head, survey.titleYears.stream().filter(year -> year > 0).toList());
        } else if (survey.titleYears.contains(0)) {
            throw head.faulty(0, "the first grid has no year; put a line such as 'Year: 2014' above it");
        }
        return 0;
    }

    /** Writes each value as a row. */
    private record Unrolling(GridSurvey survey, int year, boolean stations, int first, RowSource.Visitor rows)
            implements GridWalk.Visitor {

        @Override
        public boolean value(GridWalk.Value value) throws IOException {
            List<String> cells = new ArrayList<>();
            cells.add(Integer.toString(
                    value.year() > 0
                            ? value.year()
                            : year > 0 ? year : value.title().year()));
            if (!survey.daysOfYear) {
                cells.add(value.month());
            } else if (!value.month().isEmpty()) {
                return other(Row.faulty(value.line(), "the row has a month, where others count the days of the year"));
            }
            cells.add(value.day());
            if (stations) {
                cells.add(value.station());
            }
            if (survey.anyFlag) {
                cells.add(value.flag());
            }
            cells.addAll(Collections.nCopies(survey.series().size(), ""));
            cells.set(first + survey.positionOf(value), value.cell());
            return rows.visit(new Row(value.line(), cells));
        }

        @Override
        public boolean other(Row row) throws IOException {
            return rows.visit(row);
        }
    }
}
