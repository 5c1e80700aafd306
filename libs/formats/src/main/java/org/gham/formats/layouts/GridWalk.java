package org.gham.formats.layouts;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gham.formats.columns.ColumnNames;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.dates.MonthNames;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.RowSource;
import org.gham.formats.rows.Sheet;
import org.jspecify.annotations.Nullable;

/** One pass down a sheet of grids, which gives each value its station, date and quantity. */
final class GridWalk {

    /**
     * One value.
     *
     * @param year 0 if it is left to the title
     * @param month empty if the day is one of the year
     * @param text what its row and column say of the quantity
     */
    record Value(
            int line,
            GridTitle title,
            String station,
            int year,
            String month,
            String day,
            String text,
            String unit,
            String cell,
            String flag) {}

    /** Takes what a pass finds. Each method returns whether to go on. */
    interface Visitor {
        boolean value(Value value) throws IOException;

        /** A row that is faulty, or a footnote. */
        boolean other(Row row) throws IOException;
    }

    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(\\w+ ){0,2}(total|sum|mean|average|avg|max|min|high|low|extreme|count|days|std|median|annual|normal|जम्मा|औसत).*");
    private static final Pattern TOTAL = Pattern.compile("(?i)total|sum|mean|average");
    private static final int MOST_LINES = 100;
    private static final int MOST_ROWS_REMEMBERED = 100_000;

    private final Sheet sheet;
    private final boolean spaced;
    private final Visitor visitor;
    private final List<Row> lines = new ArrayList<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private @Nullable GridHeader header;
    private @Nullable GridTitle title;
    private List<GridKeys.Role> roles = List.of();
    private GridKeys above = GridKeys.NONE;

    /** The header's row, until the next has shown whether it is the header's second. */
    private @Nullable Row upper;

    private @Nullable Row previous;

    private GridWalk(Sheet sheet, Visitor visitor) {
        this.sheet = sheet;
        this.spaced = sheet.kind() == Sheet.Kind.SPACED;
        this.visitor = visitor;
    }

    /** Returns false if the visitor stopped the pass. */
    static boolean walk(Sheet sheet, Visitor visitor) throws IOException {
        GridWalk walk = new GridWalk(sheet, visitor);
        return sheet.rows().read(walk::take) && RowSource.of(walk.lines).read(visitor::other);
    }

    private boolean take(Row row) throws IOException {
        Row before = previous;
        Row top = upper;
        previous = row;
        upper = null;
        GridHeader grid = header;
        if (row.fault() != null) {
            return grid == null || visitor.other(row);
        } else if (grid == null) {
            return takeHeader(before, row) || takeLine(row);
        }
        GridKeys keys = GridKeys.of(row, roles, grid.axis(), sheet.kind() == Sheet.Kind.WORKBOOK);
        boolean dated = isDated(grid, keys, row);
        if ((!dated || !keys.element().isEmpty())
                && (takeHeader(before, row) || (top != null && !isUnits(row) && takeSecondRow(top, row)))) {
            return true;
        } else if (dated) {
            return takeValues(grid, keys.after(above, grid.axis()), row);
        }
        if (isUnits(row)) {
            upper = top;
            return takeLine(new Row(row.line(), List.of(row.cell(row.width() - 1))));
        }
        long numbers = Lists.count(grid.slots(), slot -> Row.isNumeric(row.cell(slot.index())));
        boolean year = TitleLines.year(List.of(row.text())) > 0;
        if (numbers > 0 && SUMMARY.matcher(row.text()).matches() && (!year || numbers > 1)) {
            return true;
        } else if (numbers > (spaced ? 3 : year ? 1 : 0)
                && !row.text().contains(":")
                && !TitleLines.withoutDetails(row.text()).isEmpty()) {
            String wanted = grid.axis() == GridHeader.Axis.DAYS ? "month" : "day";
            return visitor.other(Row.faulty(row.line(), Problem.quote(row.text()) + " starts with no " + wanted));
        }
        return takeLine(row);
    }

    /** Returns whether the row is a header. */
    private boolean takeHeader(@Nullable Row before, Row row) throws RefusedFileException {
        GridHeader next = GridHeader.of(before, row, null, spaced).orElse(null);
        if (next == null) {
            return false;
        } else if (before != null && !Optional.of(next).equals(GridHeader.of(null, row, null, spaced))) {
            // That row belongs to the header, not to the title.
            lines.removeIf(line -> line.line() == before.line());
        }
        // The corner may hold the year or the quantity.
        next.keys().stream()
                .filter(key -> Row.isNumeric(key) || ColumnNames.recognise(key).isPresent())
                .forEach(key -> takeLine(new Row(row.line(), List.of(key))));
        start(next, row);
        upper = row;
        return true;
    }

    /** Returns whether the row divides the columns of the header above it. */
    private boolean takeSecondRow(Row top, Row row) throws RefusedFileException {
        if (row.cells().stream().allMatch(Numbers::isMissing)) {
            upper = top;
            return true;
        }
        Optional<GridHeader> divided = GridHeader.of(null, top, row, spaced);
        if (divided.isPresent()) {
            start(divided.get(), row);
        } else if (!SheetHead.isData(row)
                && row.cells().stream()
                        .anyMatch(cell -> !Numbers.isMissing(cell) && Collections.frequency(row.cells(), cell) > 1)) {
            throw sheet.faulty(
                    row.line(), "the header's second row does not repeat the same names under each of the first");
        }
        return divided.isPresent();
    }

    /** Whether a row has one unit under all the values, which then counts as a line of the title. */
    private boolean isUnits(Row row) {
        String unit = row.cell(row.width() - 1);
        return row.width() > roles.size() + 1
                && row.cells().stream().skip(roles.size()).allMatch(cell -> cell.isEmpty() || cell.equals(unit))
                && !unit.matches("(?i)min\\.?")
                && !ColumnNames.namesSubject(unit)
                && Arrays.stream(Field.values())
                        .anyMatch(field -> ColumnNames.soleUnit(field, unit).isPresent());
    }

    /** Keeps a line of a title or a footnote. */
    private boolean takeLine(Row row) {
        if (lines.size() == MOST_LINES) {
            lines.remove(MOST_LINES / 2);
        }
        return lines.add(new Row(row.line(), List.of(text(row))));
    }

    private String text(Row row) {
        String text = row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(40)
                .collect(Collectors.joining(spaced ? " " : ", "));
        return new Row(0, List.of(text)).text();
    }

    private void start(GridHeader grid, Row row) throws RefusedFileException {
        if (grid.passesNewYear()) {
            throw sheet.faulty(
                    row.line(),
                    "the months run past December, so the year of each is not plain; write it beside each, as in 'Jan 2015'");
        }
        header = grid;
        roles = GridKeys.roles(grid);
        above = GridKeys.NONE;
    }

    private boolean isDated(GridHeader grid, GridKeys own, Row row) {
        GridKeys keys = own.after(above, grid.axis());
        boolean words = Lists.count(grid.slots(), slot -> isWord(row.cell(slot.index())))
                > Lists.count(grid.slots(), slot -> Row.isNumeric(row.cell(slot.index())));
        if (own.equals(GridKeys.NONE)
                || (!own.element().isEmpty() && (words || row.width() <= roles.size()))
                || (spaced && words)
                || TOTAL.matcher(row.cell(0)).matches()
                || (!keys.year().isEmpty() && Numbers.whole(keys.year()) < 0)) {
            return false;
        } else if (grid.axis() != GridHeader.Axis.DAYS) {
            int day = Numbers.whole(keys.day());
            return day >= 1 && day <= 366 && (keys.month().isEmpty() || GridHeader.monthOf(keys.month()) > 0);
        } else if (!keys.month().isEmpty()) {
            return GridHeader.monthOf(keys.month()) > 0;
        }
        // The title may give the month, and the rows the years or elements.
        return !roles.contains(GridKeys.Role.MONTH)
                && !(own.year() + own.element()).isEmpty()
                && Lists.count(row.cells(), Row::isNumeric) > 3;
    }

    private static boolean isWord(String cell) {
        return cell.length() > 3
                && Character.isLetter(cell.charAt(0))
                && !Numbers.isMissing(cell)
                && !Numbers.isTrace(cell);
    }

    private boolean takeValues(GridHeader grid, GridKeys keys, Row row) throws IOException {
        List<String> texts = lines.stream().map(Row::text).toList();
        GridTitle now = title == null ? GridTitle.first(sheet, texts) : texts.isEmpty() ? title : title.then(texts);
        title = now;
        lines.clear();
        above = keys;
        String station = keys.station().isEmpty() ? now.station() : keys.station();
        int year = Math.max(0, Numbers.whole(keys.year()));
        String month = keys.month().isEmpty() && grid.axis() == GridHeader.Axis.DAYS ? now.month() : keys.month();
        if (month.isEmpty() && grid.axis() == GridHeader.Axis.DAYS) {
            throw sheet.faulty(row.line(), "the days run across, but neither the row nor the title gives their month");
        } else if (year == 0
                && seen.size() < MOST_ROWS_REMEMBERED
                && !seen.add(List.of(
                        station,
                        now.year(),
                        now.subject(),
                        month,
                        keys.day(),
                        keys.element(),
                        grid.slots().get(0)))
                && startsGrid(grid, keys)) {
            throw sheet.faulty(
                    row.line(),
                    "the days start again, but no title gives another year, quantity or station; put a line such as 'Year: 2015' above each grid");
        }
        // A printed table leaves the days that do not exist blank.
        boolean packed = spaced && row.cells().size() < grid.size();
        List<GridHeader.Slot> slots = grid.slots().stream()
                .filter(slot -> !packed || exists(grid, slot, keys, month, year > 0 ? year : now.year()))
                .toList();
        if (!fits(grid, row, packed ? slots.size() : -1)) {
            String sizes = "the row has " + row.width() + " cells where the grid has " + grid.size();
            return visitor.other(Row.faulty(row.line(), sizes + " columns; write NA for a missing value"));
        }
        for (int i = 0; i < slots.size(); i++) {
            GridHeader.Slot slot = slots.get(i);
            String flag = row.cell(slot.flag());
            String cell = row.cell(packed ? roles.size() + i : slot.index());
            if (Row.isNumeric(flag) && flag.contains(".")) {
                throw sheet.faulty(
                        row.line(),
                        "column " + (slot.flag() + 1)
                                + " holds values but has no name; head each column, as with Max and Min");
            }
            Value value = new Value(
                    row.line(),
                    now,
                    station,
                    grid.axis() == GridHeader.Axis.YEARS
                            ? Integer.parseInt(slot.label())
                            : slot.year() > 0 ? slot.year() : year,
                    grid.axis() == GridHeader.Axis.MONTHS ? slot.label() : month,
                    grid.axis() == GridHeader.Axis.DAYS ? slot.label() : keys.day(),
                    (keys.element() + " " + slot.text()).strip(),
                    keys.unit(),
                    cell.isEmpty() && Numbers.isTrace(flag) ? flag : cell,
                    flag);
            if (!value.cell().isEmpty() && !visitor.value(value)) {
                return false;
            }
        }
        return true;
    }

    /** Whether each cell is plainly under its column. A short row needs the expected values; for others that is -1. */
    private boolean fits(GridHeader grid, Row row, int expected) {
        int values = row.cells().size() - roles.size();
        if (expected >= 0) {
            return values <= 0
                    || (values == expected
                            && grid.size() == roles.size() + grid.slots().size());
        }
        int lastFlag = grid.slots().get(grid.slots().size() - 1).flag();
        return sheet.kind() == Sheet.Kind.WORKBOOK || row.width() <= Math.max(grid.size(), lastFlag + 1);
    }

    /** Whether the row is the first of a grid. A later row that is repeated is a slip, and only its days are doubtful. */
    private static boolean startsGrid(GridHeader grid, GridKeys keys) {
        return grid.axis() == GridHeader.Axis.DAYS || Numbers.whole(keys.day()) == 1;
    }

    private static boolean exists(GridHeader grid, GridHeader.Slot slot, GridKeys keys, String rowMonth, int rowYear) {
        String month = grid.axis() == GridHeader.Axis.MONTHS ? slot.label() : rowMonth;
        int number = GridHeader.monthOf(month);
        int day = Numbers.whole(grid.axis() == GridHeader.Axis.DAYS ? slot.label() : keys.day());
        int year = grid.axis() == GridHeader.Axis.YEARS ? Integer.parseInt(slot.label()) : rowYear;
        return number < 1
                || number > 12
                || year > 9999
                || MonthNames.nepali(month) > 0
                || YearMonth.of(year == 0 ? 2001 : year, number).isValidDay(day);
    }
}
