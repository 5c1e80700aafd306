package org.gham.formats.layouts;

import java.io.IOException;
import java.util.Optional;
import org.gham.formats.columns.Field;
import org.gham.formats.hints.Stamp;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Table;

/**
 * The export of Davis's site weatherlink.com. A dash joins each name to its unit, as in {@code High Temp - °C}, and a
 * record is stamped at the end of its interval.
 */
final class WeatherLinkCsv implements Layout {

    private static final Conventions CONVENTIONS = new Conventions("weatherlink.com", Stamp.END, null, false, true);

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        StandardTable table = StandardTable.headed(head, "Date & Time", "Temp", "Hum")
                .filter(headed -> headed.header().label(headed.at("Temp")).contains(" - "))
                .orElse(null);
        if (table == null) {
            return Optional.empty();
        }
        return table.define("Date & Time", Field.DATE, null)
                .define("Temp", Field.TEMPERATURE, null)
                .define("High Temp", Field.TMAX, null)
                .define("Low Temp", Field.TMIN, null)
                .define("Hum", Field.RH, null)
                .define("Rain", Field.RAIN, null)
                .define("Solar Rad", Field.GSR, null)
                .define(table.hasAny("Avg Wind Speed") ? "Avg Wind Speed" : "Wind Speed", Field.WIND, null)
                .build(CONVENTIONS);
    }
}
