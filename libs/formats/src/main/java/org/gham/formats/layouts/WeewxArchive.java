package org.gham.formats.layouts;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.hints.Stamp;
import org.gham.formats.receipt.Problem;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Table;

/** The archive table of weewx. {@code dateTime} ends an interval, and {@code usUnits} names one of three sets of units. */
final class WeewxArchive implements Layout {

    private static final Conventions CONVENTIONS = new Conventions("weewx archive", Stamp.END, null, false, true);

    private static final int US = 1;
    private static final int METRIC = 16;
    private static final int METRIC_WX = 17;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        StandardTable table = StandardTable.headed(head, "usUnits", "dateTime").orElse(null);
        if (table == null) {
            return Optional.empty();
        }
        List<String> first = table.firstNumbers("usUnits", 1);
        int units = first.isEmpty() ? -1 : Numbers.whole(first.get(0));
        if (units != US && units != METRIC && units != METRIC_WX) {
            throw head.faulty(table.header().line(), "usUnits must be 1 (US), 16 (METRIC) or 17 (METRICWX)");
        }
        int at = table.at("usUnits");
        int width = table.header().names().size();
        Unit rain = units == US ? Unit.INCHES : units == METRIC ? Unit.CENTIMETRES : Unit.MILLIMETRES;
        Unit wind = units == US ? Unit.MILES_AN_HOUR : units == METRIC ? Unit.KILOMETRES_AN_HOUR : Unit.METRES_A_SECOND;
        return table.define("outTemp", Field.TEMPERATURE, units == US ? Unit.FAHRENHEIT : Unit.CELSIUS)
                .define("outHumidity", Field.RH, Unit.PERCENT)
                .define("rain", Field.RAIN, rain)
                .define("windSpeed", Field.WIND, wind)
                .define("radiation", Field.GSR, Unit.WATTS)
                .edit(row -> {
                    if (LineCells.isNumber(row.cell(at)) && Numbers.whole(row.cell(at)) != units) {
                        row.refuse(
                                "usUnits is " + Problem.quote(row.cell(at)) + ", but " + units + " in the first row");
                    }
                    for (int i = 0; i < width; i++) {
                        // MySQL's spelling of no value.
                        if (row.cell(i).equals("\\N")) {
                            row.set(i, "");
                        }
                    }
                })
                .build(CONVENTIONS);
    }
}
