package org.gham.formats.layouts;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Unit;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Table;

/**
 * The weather file of the crop models of DSSAT, {@code .WTH}, with the units and flags of its WEATHER.CDE. A line with {@code @} names the columns of the lines after
 * it, and each value ends under its name. A date is a year of two or four digits and a day of the year.
 */
final class Dssat implements Layout {

    private static final Pattern DAYS_HEADER = Pattern.compile("(?i)@\\s*DATE\\b");
    private static final Pattern SITE_HEADER = Pattern.compile("(?i)@\\s*INSI\\b");
    private static final Pattern FLAGGED = Pattern.compile("(-?[\\d.]++)([A-Za-z])");

    /** DSSAT 4.8 takes years up to this one to be of the 21st century. */
    private static final int LAST_SHORT_YEAR = 35;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        List<Row> rows = head.rows();
        int top = Lists.indexOf(rows, row -> starts(row, DAYS_HEADER));
        if (top < 0) {
            return Optional.empty();
        }
        List<String> names = names(rows.get(top).text());
        StandardTable table = StandardTable.parsed(head, names, () -> new DssatLines(head, names));
        // The site's code has four letters. It is seldom a station's id, and then the file's name decides.
        int site = Lists.indexOf(rows.subList(0, top), row -> starts(row, SITE_HEADER));
        String code = site < 0 ? "" : rows.get(site + 1).text().split(" ", 2)[0];
        table.station(head.resolver().matches(code, head.sheet().file()).size() == 1 ? code : null);
        if (table.hasAny("SUNH") && !table.isHinted(Field.SUNSHINE)) {
            table.warn("DSSAT defines 'SUNH' as a percentage, so it is not read; if it holds hours, give the hint"
                    + " --column sunshine=SUNH:h");
        }
        return table.define("SRAD", Field.GSR, Unit.MEGAJOULES)
                .define("TMAX", Field.TMAX, Unit.CELSIUS)
                .define("TMIN", Field.TMIN, Unit.CELSIUS)
                .define("RAIN", Field.RAIN, Unit.MILLIMETRES)
                .define("WIND", Field.WIND, Unit.KILOMETRES_A_DAY)
                .define(table.hasAny("RHUM") ? "RHUM" : "RH2M", Field.RH_MEAN, Unit.PERCENT)
                .build("DSSAT");
    }

    private static boolean starts(Row row, Pattern header) {
        return row.cell(0).startsWith("@") && header.matcher(row.text()).lookingAt();
    }

    private static List<String> names(String header) {
        return LineCells.of(header.replace('@', ' ').toUpperCase(Locale.ROOT)).stream()
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Joined files repeat the headers, perhaps with other columns. */
    private static final class DssatLines implements StandardTable.LineParser {

        private final SheetHead head;
        private final List<String> columns;
        private List<String> names = List.of();
        private List<MatchResult> positions = List.of();
        private boolean siteFollows;
        private String site = "";

        DssatLines(SheetHead head, List<String> columns) {
            this.head = head;
            this.columns = columns;
        }

        @Override
        public List<Row> rows(int line, String written) throws RefusedFileException {
            String text = written.split("!", 2)[0];
            String start = text.replace("\"", "").trim();
            if (start.isEmpty() || start.startsWith("*") || start.startsWith("$")) {
                return List.of();
            } else if (start.startsWith("@")) {
                siteFollows = SITE_HEADER.matcher(start).lookingAt();
                names = DAYS_HEADER.matcher(start).lookingAt() ? names(text) : List.of();
                positions = LineCells.words(text.replace('@', ' '));
                return List.of();
            } else if (siteFollows) {
                checkSite(line, start.split("[\\s,;]", 2)[0]);
            }
            return names.isEmpty() ? List.of() : List.of(day(line, text));
        }

        private void checkSite(int line, String code) throws RefusedFileException {
            if (!site.isEmpty() && !site.equals(code)) {
                throw head.faulty(
                        line,
                        "the days of " + Problem.quote(code) + " follow those of " + Problem.quote(site)
                                + "; send each site as a file of its own");
            }
            site = code;
            siteFollows = false;
        }

        private Row day(int line, String text) {
            // A line that is not aligned can lack only its last values.
            Row source = new Row(
                    line,
                    LineCells.separated(text)
                            .or(() -> LineCells.under(positions, text, 1))
                            .orElseGet(() -> LineCells.of(text)));
            if (source.width() > names.size()) {
                return Row.faulty(line, "the line has more values than the header has names");
            }
            RowEdit row = new RowEdit(new Row(line, List.of(fullDate(source.cell(0)))));
            for (int i = 1; i < columns.size(); i++) {
                String cell = source.cell(names.indexOf(columns.get(i)));
                Matcher flagged = FLAGGED.matcher(cell);
                row.set(i, flagged.matches() ? flagged.group(1) : cell);
                row.clearIf(i, -99);
                if (flagged.matches()) {
                    row.flag(i, "has the flag " + Problem.quote(flagged.group(2)) + ", and so is no plain measurement");
                }
            }
            return row.row();
        }

        /** A spreadsheet drops the zeros of 05001. */
        private static String fullDate(String cell) {
            if (!cell.matches("\\d{1,5}")) {
                return cell;
            }
            int date = Integer.parseInt(cell);
            return Integer.toString(date + (date / 1000 <= LAST_SHORT_YEAR ? 2_000_000 : 1_900_000));
        }
    }
}
