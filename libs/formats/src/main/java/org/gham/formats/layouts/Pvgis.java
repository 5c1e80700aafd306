package org.gham.formats.layouts;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Meaning;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.Sheet;
import org.gham.formats.tables.Column;
import org.gham.formats.tables.ColumnMapping;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Header;
import org.gham.formats.tables.Table;

/**
 * The hourly series and typical years of the European Commission's PVGIS, in CSV or JSON. Times are in UTC, and
 * irradiance is in W/m². G(h) is on a horizontal plane. G(i) and its parts are on the plane that the user chose.
 */
final class Pvgis implements Layout {

    private static final Conventions CONVENTIONS = new Conventions("PVGIS", null, null, false, true, true);

    /** Beam, diffuse and reflected irradiance. */
    private static final List<String> PARTS = List.of("Gb(i)", "Gd(i)", "Gr(i)");

    private static final Pattern TIME = Pattern.compile("(?i)time ?(\\(utc\\))?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,6}([.,]\\d{1,20})?([eE][+-]?\\d{1,2})?");
    private static final Pattern ZERO = Pattern.compile("0([.,]0*)?");
    private static final Pattern SLOPE = Pattern.compile("(?i)slope[^:\\n]*:\\s*(\\S+)");

    /** A plane that follows the sun has no azimuth. */
    private static final Pattern TRACKING = Pattern.compile("(?i)azimuth[^:\\n]*:\\s*-(?!\\d)");

    /** The lines under the table, which explain the columns and give the copyright. */
    private static final Pattern LEGEND = Pattern.compile("[A-Za-z][\\w()]{0,9}: |PVGIS");

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        int top = Lists.indexOf(head.rows(), Pvgis::isHeader);
        if (top < 0) {
            return Optional.empty();
        }
        Row written = head.rows().get(top);
        // In JSON the members outside the hours follow as further columns, with spaces in their names.
        int outside = isJson(head) ? Lists.indexOf(written.cells(), name -> name.contains(" ")) : -1;
        int width = outside < 0 ? written.width() : outside;
        List<String> names = new ArrayList<>(
                written.cells().stream().limit(width).map(Pvgis::explained).toList());
        List<Integer> parts = radiationColumns(written);
        if (parts.size() > 1) {
            names.add(String.join("+", PARTS));
        }
        SheetHead hours = head.of(hours(head, top, width, parts));
        Header header = new Header(names, head.rows().subList(0, top), List.of(written));
        ColumnMapping columns = ColumnMapping.of(header, hours.sample(top + 1), head.hints());

        boolean hinted = columns.hints().stream().anyMatch(hint -> hint.field().isGlobalRadiation());
        if (!hinted) {
            if (at(written, "G(h)") < 0) {
                checkHorizontal(head, header);
            }
            int index = parts.size() > 1 ? width : parts.get(0);
            Meaning meaning = new Meaning(Field.GSR, Unit.WATTS, Integer.MAX_VALUE, false, false);
            Column radiation = new Column(index, names.get(index), meaning, null, null);
            columns = columns.withValues(Stream.concat(columns.values().stream(), Stream.of(radiation))
                    .toList());
        }
        return Optional.of(TableContext.table(hours, CONVENTIONS, header, columns));
    }

    private static boolean isHeader(Row row) {
        return timeColumn(row) >= 0 && !radiationColumns(row).isEmpty();
    }

    private static boolean isJson(SheetHead head) {
        return head.sheet().kind() == Sheet.Kind.JSON;
    }

    private static int timeColumn(Row header) {
        return Lists.indexOf(header.cells(), name -> TIME.matcher(name).matches());
    }

    /** The columns whose sum is the global irradiance; empty if there are none. */
    private static List<Integer> radiationColumns(Row header) {
        return Stream.of(List.of("G(h)"), List.of("G(i)"), PARTS)
                .map(names -> names.stream().map(name -> at(header, name)).toList())
                .filter(columns -> !columns.contains(-1))
                .findFirst()
                .orElse(List.of());
    }

    private static int at(Row header, String name) {
        return Lists.indexOf(header.cells(), name::equalsIgnoreCase);
    }

    /** Without these words the times would be taken as local, and H_sun as hours of sunshine. */
    private static String explained(String name) {
        return TIME.matcher(name).matches() ? "time (UTC)" : name.equalsIgnoreCase("H_sun") ? name + " (angle)" : name;
    }

    /** The sheet without its legend, and with the sum of the parts as a last column if there are several. */
    private static Sheet hours(SheetHead head, int top, int width, List<Integer> parts) {
        int time = timeColumn(head.rows().get(top));
        boolean json = isJson(head);
        return head.sheet().reshaped(head.sheet().kind(), (position, row) -> {
            if (position <= top || row.fault() != null) {
                return List.of(row);
            } else if (json
                    ? row.cell(time).isEmpty()
                    : LEGEND.matcher(row.cell(0)).lookingAt()) {
                return List.of();
            } else if (!json && row.width() > width) {
                return List.of(Row.faulty(row.line(), "the row has more cells than the header"));
            }
            Stream<String> cells = IntStream.range(0, width).mapToObj(row::cell);
            Stream<String> total = parts.size() > 1 ? Stream.of(sum(row, parts)) : Stream.empty();
            return List.of(new Row(row.line(), Stream.concat(cells, total).toList()));
        });
    }

    /** If a part is no plain number, the result is missing or unreadable too, and is reported like any other cell. */
    private static String sum(Row row, List<Integer> parts) {
        BigDecimal sum = BigDecimal.ZERO;
        boolean comma = false;
        for (int part : parts) {
            String cell = row.cell(part);
            if (!NUMBER.matcher(cell).matches()) {
                return Numbers.isMissing(cell)
                        ? cell
                        : parts.stream().map(row::cell).collect(joining(" + "));
            }
            comma |= cell.contains(",");
            sum = sum.add(new BigDecimal(cell.replace(',', '.')));
        }
        return sum.toPlainString().replace('.', comma ? ',' : '.');
    }

    private static void checkHorizontal(SheetHead head, Header header) throws RefusedFileException {
        String slope = slope(head, header);
        if (!ZERO.matcher(slope).matches()) {
            throw head.faulty(
                    header.line(),
                    (NUMBER.matcher(slope).matches()
                                    ? "the radiation is on a plane with a slope of " + slope + "°"
                                    : "the file does not say that its plane is fixed and horizontal")
                            + ", but Gham needs global horizontal radiation; ask PVGIS for a fixed plane with slope 0."
                            + " If G(i) is horizontal, give the hint --column satellite='G(i)'");
        }
    }

    /** The slope of a fixed plane as it is written; empty if the file gives none. */
    private static String slope(SheetHead head, Header header) {
        if (isJson(head)) {
            Row last = head.rows().get(head.rows().size() - 1);
            return last.cell(at(header.rows().get(0), "inputs mounting_system fixed slope value"));
        }
        Matcher slope = SLOPE.matcher(header.titleText());
        return slope.find() && !TRACKING.matcher(header.titleText()).find() ? slope.group(1) : "";
    }
}
