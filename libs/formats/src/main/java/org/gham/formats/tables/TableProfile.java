package org.gham.formats.tables;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.columns.Measure;
import org.gham.formats.columns.Numbers;
import org.gham.formats.dates.DateStyle;
import org.gham.formats.dates.DateStyleDetector;
import org.gham.formats.dates.WrittenDate;
import org.gham.formats.hints.DateOrder;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.Sheet;

/** The result of a first pass over a table: how it writes dates and numbers, and its time step. */
final class TableProfile {

    /** Later rows are looked at only while the order of day and month is still unknown. */
    private static final int ROWS = 20_000;

    /** Rows further apart than this, in seconds, are an observer's daily readings and not sub-daily samples. */
    private static final int LONGEST_STEP = 6 * 3600;

    /** Enough one-minute rows for two nights. */
    private static final int SAMPLED_ROWS = 3000;

    private static final int HOUR = 3600;
    private static final int ENOUGH_MONTHS = 6;

    final Numbers numbers = new Numbers();
    final ClockNumbers clock;
    final DateStyleDetector dates;

    private final Table table;
    private final ReadOptions options;
    private final Map<Integer, Integer> rowsBySize = new TreeMap<>();
    private final Map<String, Integer> stations = new LinkedHashMap<>();
    private final Map<Integer, ColumnSample> samples = new HashMap<>();
    private final List<WrittenDate> written = new ArrayList<>();
    private final List<String> stationOfRow = new ArrayList<>();
    private final BitSet filled = new BitSet();
    private int rows;
    private int lastLine;
    private int lastDayNumber;
    private boolean dayNumbersRise;
    private int restartLine;

    TableProfile(Table table, ReadOptions options) throws IOException {
        this.table = table;
        this.options = options;
        this.dates = new DateStyleDetector(table.sheet().label(), options.today());
        this.clock = ClockNumbers.of(table);
        numbers.learnCodes(table.header().titleText());
        table.header().names().stream().filter(name -> name.contains("-")).forEach(numbers::learnCodes);
        table.columns().unknown().forEach(index -> samples.put(index, new ColumnSample()));
        table.columns().values().stream()
                .filter(column -> column.field().measure() == Measure.TEMPERATURE)
                .forEach(column -> samples.put(column.index(), new ColumnSample()));
        RowDates rowDates = new RowDates(table, clock);
        table.sheet().readWhile(table.header().height(), row -> {
            WrittenDate date = rowDates.of(row);
            if (date != null) {
                dates.add(date, row.line(), rowDates.text(row));
                if (rows++ < ROWS) {
                    note(row, date);
                }
            }
            return rows < ROWS || dates.wantsMore();
        });
        if (restartLine > 0 && dayNumbersRise) {
            throw table.sheet()
                    .faulty(
                            restartLine,
                            "the days start again, but the rows have no year or month to tell them apart; send one year a file, or add a column");
        }
    }

    private void note(Row row, WrittenDate date) {
        String station = row.cell(table.columns().at(Field.STATION));
        stations.merge(station, 1, Integer::sum);
        stationOfRow.add(station);
        written.add(date);
        rowsBySize.merge(row.cells().size(), 1, Integer::sum);
        if (rows <= SAMPLED_ROWS) {
            samples.forEach((index, sample) -> sample.add(row.cell(index)));
        }
        for (Column column : table.columns().values()) {
            String cell = row.cell(column.index());
            numbers.learnFrom(cell);
            if (cell.startsWith("99") && column.field().measure() == Measure.TEMPERATURE) {
                numbers.learnCode(cell, column.unit());
            }
            if (!filled.get(column.index()) && !Numbers.isMissing(cell) && !cell.matches("-9{2,}(\\.\\d*)?")) {
                filled.set(column.index());
            }
        }
        // A grid gives a day of every month from one line.
        boolean sameLine = row.line() == lastLine && table.sheet().kind() != Sheet.Kind.JSON;
        lastLine = row.line();
        if (table.year() > 0 && stations.size() == 1 && !sameLine) {
            int number = date.shape() == WrittenDate.Shape.ORDINAL ? date.b() : date.b() * 31 + date.a();
            dayNumbersRise |= lastDayNumber > 0 && number > lastDayNumber;
            restartLine = restartLine == 0 && number < lastDayNumber - 180 ? row.line() : restartLine;
            lastDayNumber = number;
        }
    }

    DateStyle style() throws RefusedFileException {
        ColumnMapping columns = table.columns();
        String name =
                table.header().names().get(columns.has(Field.YEAR) ? columns.at(Field.YEAR) : columns.dayColumn());
        boolean likelyBikram = KeyNames.isNepali(name)
                || KeyNames.isBikramSambat(table.header().titleText());
        String letters = KeyNames.lettersOf(name);
        DateOrder named = letters.matches(".*dd?mmm?yy.*")
                ? DateOrder.DMY
                : letters.matches(".*mmdd?yy.*")
                        ? DateOrder.MDY
                        : table.conventions().order();
        return dates.conclude(options.hints(), named, KeyNames.isBikramSambat(name), likelyBikram);
    }

    /** The usual seconds between rows; 0 for a table of days. */
    int step() {
        if (written.stream().allMatch(date -> date.second() <= 0)) {
            return table.conventions().sampled() ? HOUR : 0;
        }
        Map<List<Object>, NavigableSet<Integer>> timesByDay = new HashMap<>();
        for (int row = 0; row < written.size(); row++) {
            WrittenDate date = written.get(row);
            timesByDay
                    .computeIfAbsent(
                            List.of(stationOfRow.get(row), date.a(), date.b(), date.c()), unused -> new TreeSet<>())
                    .add(Math.max(0, date.second()));
        }
        List<Integer> gaps = new ArrayList<>();
        for (NavigableSet<Integer> times : timesByDay.values()) {
            times.stream()
                    .filter(time -> time > times.first())
                    .forEach(time -> gaps.add(time - times.headSet(time).last()));
        }
        gaps.sort(null);
        int median = gaps.isEmpty() ? Integer.MAX_VALUE : gaps.get((gaps.size() - 1) / 2);
        if (median <= LONGEST_STEP && gaps.size() >= timesByDay.size()) {
            return median;
        }
        return table.conventions().sampled() || holdsOnlySamples() ? HOUR : 0;
    }

    /** Whether the columns show that the rows are samples, as in a feed's single row at 10:45 with a temperature. */
    private boolean holdsOnlySamples() {
        List<Column> values = table.columns().values();
        Predicate<Column> daily = column -> column.field() == Field.TMAX
                || column.field() == Field.TMIN
                || column.meaning().daily();
        Predicate<Column> sample = column ->
                column.field().daily() == null || (rows < 3 && column.unit().isRate());
        return values.stream().noneMatch(daily) && values.stream().anyMatch(sample);
    }

    /** The number of cells that most rows have. */
    int usualSize() {
        return rowsBySize.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Whether the rows are monthly figures, each dated on the same, or each on the last, day of its month. */
    boolean isMonthly(DateStyle style) {
        Supplier<Stream<LocalDate>> days =
                () -> written.stream().map(style::resolve).filter(Objects::nonNull);
        return days.get().distinct().limit(ENOUGH_MONTHS).count() == ENOUGH_MONTHS
                && (days.get().map(LocalDate::getDayOfMonth).distinct().limit(2).count() == 1
                        || days.get().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth()));
    }

    /** Whether the hours run from 1 to 24, and so end their intervals. */
    boolean countsToTwentyFour() {
        return written.stream().anyMatch(date -> date.second() == 24 * HOUR)
                && written.stream().noneMatch(date -> date.second() == 0);
    }

    boolean hasZonedStamps() {
        return !written.isEmpty() && written.get(0).offset() != null;
    }

    boolean hasNoRows() {
        return rows == 0;
    }

    /** The cells of the station column in the first rows, the commonest first. */
    List<String> stations() {
        return stations.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    boolean sawAllRows() {
        return rows <= ROWS;
    }

    /** Empty unless the column is of temperatures or has an unknown name. */
    ColumnSample sample(int index) {
        return samples.getOrDefault(index, new ColumnSample());
    }

    boolean isFilled(Column column) {
        return filled.get(column.index());
    }
}
