package org.gham.formats.layouts;

import java.io.IOException;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Table;
import org.gham.solar.sun.Sun;

/**
 * A pixel of ORNL's Daymet. Its {@code srad} is the mean irradiance while the sun is up, so the day's radiation is that
 * times {@code dayl}, the seconds of daylight. A leap year lacks 31 December, and so its days keep their numbers.
 */
final class Daymet implements Layout {

    private static final Conventions CONVENTIONS = new Conventions("Daymet", null, null, false, false, true);
    private static final String TOTAL = "srad × dayl";
    private static final Pattern LATITUDE = Pattern.compile("(?i)latitude\\W{1,3}(\\d{1,2}(\\.\\d{1,20})?)(?!\\d)");

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        StandardTable table = StandardTable.headed(head, "yday")
                .filter(headed ->
                        headed.hasAny("dayl") || headed.header().titleText().contains("Daymet"))
                .orElse(null);
        if (table == null) {
            return Optional.empty();
        }
        table.leaveOut("srad");
        table.leaveOut("dayl");
        if (table.hasAny("srad")) {
            daylight(table)
                    .ifPresentOrElse(
                            seconds -> addTotal(table, seconds),
                            () -> table.warn(
                                    "srad is a mean over the daylight, whose length the file does not give; order dayl with it"));
        }
        return table.define("tmax", Field.TMAX, Unit.CELSIUS)
                .define("tmin", Field.TMIN, Unit.CELSIUS)
                .define("prcp", Field.RAIN, Unit.MILLIMETRES)
                .build(CONVENTIONS);
    }

    /** The seconds of daylight in a row. Without their column they follow from the latitude, which is always north. */
    private static Optional<ToDoubleFunction<RowEdit>> daylight(StandardTable table) {
        int dayl = table.at("dayl");
        int yday = table.at("yday");
        Matcher latitude = LATITUDE.matcher(table.header().titleText());
        if (dayl >= 0) {
            return Optional.of(row -> LineCells.number(row.cell(dayl)));
        } else if (!latitude.find() || LineCells.number(latitude.group(1)) > 90) {
            return Optional.empty();
        }
        Sun sun = Sun.at(LineCells.number(latitude.group(1)));
        return Optional.of(row -> {
            int day = Numbers.whole(row.cell(yday));
            return day >= 1 && day <= 366 ? 3600 * sun.dayLength(day) : Double.NaN;
        });
    }

    private static void addTotal(StandardTable table, ToDoubleFunction<RowEdit> daylight) {
        int srad = table.at("srad");
        int total = table.add(TOTAL);
        table.define(TOTAL, Field.GSR, Unit.JOULES).edit(row -> {
            String cell = row.cell(srad);
            double watts = LineCells.number(cell);
            double seconds = daylight.applyAsDouble(row);
            if (!row.cell(total).isEmpty()) {
                row.refuse("the row has more cells than the header");
            } else if (watts >= 0 && seconds >= 0) {
                row.set(total, Long.toString(Math.round(watts * seconds)));
            } else {
                // What is neither a value nor a code for none is reported like any other unreadable cell.
                row.set(total, watts < 0 || seconds < 0 || Numbers.isMissing(cell) ? "" : cell + " × dayl");
            }
        });
    }
}
