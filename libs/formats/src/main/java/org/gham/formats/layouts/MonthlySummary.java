package org.gham.formats.layouts;

import java.io.IOException;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gham.formats.columns.ColumnNames;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.dates.MonthNames;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * The "monthly climatological summary" that WeatherLink, weewx and Cumulus write in NOAA's style. The title gives the
 * month and the units. The first HIGH is the temperature's, and the second the wind's.
 */
final class MonthlySummary implements Layout {

    private static final List<String> NAMES = List.of("date", "HIGH", "LOW", "RAIN", "SPEED");

    private static final Pattern TITLE = Pattern.compile("(?i)MONTHLY\\W+CLIMATOLOGICAL\\W+SUMMARY\\W+for\\b(.*)");
    private static final Pattern MONTH = Pattern.compile("(\\p{L}++|\\d{1,2})[^\\p{L}\\d]++(\\d{4})");
    private static final Pattern DAY = Pattern.compile("\\d{1,2}");
    private static final Pattern NAMED_FILE = Pattern.compile("(\\d{4})-(\\d\\d)(?!\\d)");
    private static final Pattern UNITS = Pattern.compile("(?i)(TEMPERATURE|RAIN|SPEED)\\W{0,5}\\(([^()]{1,12})\\)");

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        if (head.rows().stream()
                .limit(5)
                .noneMatch(row -> TITLE.matcher(row.text()).find())) {
            return Optional.empty();
        }
        List<MatchResult> units = head.rows().stream()
                .limit(15)
                .flatMap(row -> UNITS.matcher(row.text()).results())
                .toList();
        Set<Integer> unfinished = unfinishedDays(head);
        return StandardTable.parsed(head, NAMES, () -> new SummaryLines(head, units, unfinished))
                .define("HIGH", Field.TMAX, unit(units, "TEMPERATURE", Field.TMAX))
                .define("LOW", Field.TMIN, unit(units, "TEMPERATURE", Field.TMIN))
                .define("RAIN", Field.RAIN, unit(units, "RAIN", Field.RAIN))
                .define("SPEED", Field.WIND, unit(units, "SPEED", Field.WIND))
                .build("monthly climatological summary");
    }

    /** The lines of days that only blank ones follow in their month. The report was made, or the logger stopped, then. */
    private static Set<Integer> unfinishedDays(SheetHead head) throws IOException {
        Set<Integer> lines = new HashSet<>();
        int[] latest = {0};
        head.sheet().lines().read(line -> {
            Row row = new Row(line.line(), LineCells.of(line.cell(0)));
            if (!DAY.matcher(row.cell(0)).matches()) {
                latest[0] = 0;
            } else if (row.width() == 1) {
                lines.add(latest[0]);
            } else {
                lines.remove(latest[0]);
                latest[0] = row.line();
            }
            return true;
        });
        return lines;
    }

    private static @Nullable Unit unit(List<MatchResult> units, String word, Field field) {
        return units.stream()
                .filter(unit -> unit.group(1).equalsIgnoreCase(word))
                .findFirst()
                .flatMap(unit -> ColumnNames.unit(field, "(" + unit.group(2) + ")"))
                .orElse(null);
    }

    private static String words(MatchResult unit) {
        return unit.group(1) + unit.group(2).strip();
    }

    /** The days lie between two rules, under which are the month's totals. A file may hold several months. */
    private static final class SummaryLines implements StandardTable.LineParser {

        private final SheetHead head;
        private final List<String> units;
        private final Set<Integer> unfinished;
        private String month = "";
        private List<String> names = List.of();
        private List<MatchResult> positions = List.of();
        private boolean hasDays;

        SummaryLines(SheetHead head, List<MatchResult> units, Set<Integer> unfinished) {
            this.head = head;
            this.unfinished = unfinished;
            this.units = units.stream().map(MonthlySummary::words).toList();
        }

        @Override
        public List<Row> rows(int line, String text) throws RefusedFileException {
            Row row = new Row(line, LineCells.of(text));
            Matcher title = TITLE.matcher(row.text());
            if (title.find()) {
                month = month(line, title.group(1));
                names = List.of();
            } else if (!UNITS.matcher(row.text())
                    .results()
                    .map(MonthlySummary::words)
                    .allMatch(units::contains)) {
                throw head.faulty(
                        line, "the units differ from the first month's; send each month as a file of its own");
            } else if (row.cell(0).equalsIgnoreCase("DAY")) {
                names = LineCells.of(text.toUpperCase(Locale.ROOT));
                positions = LineCells.words(text);
                hasDays = false;
            } else if (row.cell(0).startsWith("---") && hasDays) {
                names = List.of();
            } else if (!names.isEmpty() && DAY.matcher(row.cell(0)).matches()) {
                hasDays = true;
                return row.width() == 1 ? List.of() : List.of(day(line, text));
            }
            return List.of();
        }

        private Row day(int line, String text) {
            List<String> cells = LineCells.separated(text)
                    .or(() -> LineCells.under(positions, text, 2))
                    .orElse(null);
            if (cells == null) {
                return Row.faulty(
                        line, "the values do not stand under the names, and it is not plain which is missing");
            } else if (unfinished.contains(line) && !endsMonth(cells.get(0))) {
                return Row.faulty(line, "only blank days follow, so the report was likely made before this one ended");
            }
            Row row = new Row(line, cells);
            String wind = row.cell(names.indexOf(names.contains("SPEED") ? "SPEED" : "AVG"));
            return new Row(
                    line,
                    List.of(month + "-" + row.cell(0), cell(row, "HIGH"), cell(row, "LOW"), cell(row, "RAIN"), wind));
        }

        private boolean endsMonth(String day) {
            int number = Numbers.whole(month.substring(5));
            return number >= 1
                    && number <= 12
                    && Numbers.whole(day)
                            >= YearMonth.of(Numbers.whole(month.substring(0, 4)), number)
                                    .lengthOfMonth();
        }

        private String cell(Row row, String name) {
            return row.cell(names.indexOf(name));
        }

        /** weewx names the month in its user's language, but also numbers it in the file's name. */
        private String month(int line, String words) throws RefusedFileException {
            Matcher written = MONTH.matcher(words);
            if (written.find()) {
                int number = Math.max(Numbers.whole(written.group(1)), MonthNames.english(written.group(1)));
                Matcher named = NAMED_FILE.matcher(head.sheet().fileName());
                if (number > 0) {
                    return written.group(2) + "-" + number;
                } else if (month.isEmpty() && named.find() && named.group(1).equals(written.group(2))) {
                    return named.group();
                }
            }
            throw head.faulty(
                    line, Problem.quote(words.strip()) + " is no month and year; write them as in 'for Mar 2020'");
        }
    }
}
