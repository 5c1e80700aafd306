package org.gham.formats.layouts;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.hints.Stamp;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Conventions;
import org.gham.formats.tables.Table;

/**
 * The EnergyPlus weather file, {@code .epw}, after its data dictionary. Hour 1 ends at 01:00 local standard time. The
 * direct radiation is mostly modelled from the global, and so gives no sunshine.
 */
final class EnergyPlusWeather implements Layout {

    private static final Conventions CONVENTIONS = new Conventions("EPW", Stamp.END, null, false, true);

    private static final String TEMPERATURE = "Dry Bulb Temperature";
    private static final String HUMIDITY = "Relative Humidity";
    private static final String RADIATION = "Global Horizontal Radiation";
    private static final String WIND = "Wind Speed";
    private static final String RAIN = "Liquid Precipitation Depth";
    private static final List<String> NAMES = List.of("date", "time", TEMPERATURE, HUMIDITY, RADIATION, WIND, RAIN);

    /** The fields of a line up to the wind speed. Older files end before the rain. */
    private static final int FEWEST_FIELDS = 22;

    /** No country's standard time is further from its solar time than this, in hours. */
    private static final double FURTHEST_ZONE = 3.5;

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        List<Row> top = head.rows().subList(0, Math.min(15, head.rows().size()));
        int location = Lists.indexOf(top, row -> row.cell(0).equalsIgnoreCase("LOCATION"));
        int periods = Lists.indexOf(top, row -> row.cell(0).equalsIgnoreCase("DATA PERIODS"));
        if (location < 0 || periods < 0) {
            return Optional.empty();
        }
        boolean hourly = Numbers.whole(top.get(periods).cell(2)) <= 1;
        int lastOfHeader = top.get(periods).line();
        Integer year = head.hints().year();
        StandardTable table = StandardTable.parsed(
                head,
                NAMES,
                () -> (line, text) -> line <= lastOfHeader
                        ? List.of()
                        : hour(new Row(line, LineCells.of(text)), hourly, year == null ? "" : year.toString()));
        double longitude = LineCells.number(top.get(location).cell(7));
        double zone = LineCells.number(top.get(location).cell(8));
        if (Math.abs(zone) <= 14 && Math.abs(Math.IEEEremainder(zone - longitude / 15, 24)) > FURTHEST_ZONE) {
            table.zone("time", zone == 0 ? "UTC" : "UTC" + ZoneOffset.ofTotalSeconds(900 * (int) Math.round(zone * 4)));
        }
        if (!head.hints().asSatellite()) {
            table.warn(
                    "an EPW file is often a typical year with modelled radiation, but it is read as measurements and"
                            + " replaces the station's own; to take only the radiation, as a satellite's, give the hint --as satellite");
        }
        // An hour's Wh/m² are its mean W/m².
        return table.define(TEMPERATURE, Field.TEMPERATURE, Unit.CELSIUS)
                .define(HUMIDITY, Field.RH, Unit.PERCENT)
                .define(RADIATION, Field.GSR, Unit.WATTS)
                .define(WIND, Field.WIND, Unit.METRES_A_SECOND)
                .define(RAIN, Field.RAIN, Unit.MILLIMETRES)
                .build(CONVENTIONS);
    }

    private static List<Row> hour(Row source, boolean hourly, String hintedYear) {
        int hour = Numbers.whole(source.cell(3));
        int minute = hourly ? 60 : Numbers.whole(source.cell(4));
        if (source.width() == 0) {
            return List.of();
        } else if (source.cells().size() < FEWEST_FIELDS || hour < 1 || hour > 24 || minute < 0 || minute > 60) {
            return List.of(Row.faulty(source.line(), "the line lacks fields, or has no hour from 1 to 24"));
        }
        int end = (hour - 1) * 60 + (minute == 0 ? 60 : minute);
        // A typical year may have a year that stands for none, such as 1 or 9999.
        int year = Numbers.whole(source.cell(0));
        boolean real = hintedYear.isEmpty() || (year >= 1800 && year < 2200);
        String date = (real ? source.cell(0) : hintedYear) + "-" + source.cell(1) + "-" + source.cell(2);
        String time = end / 60 + (end % 60 < 10 ? ":0" : ":") + end % 60;
        // The last field gives the hours over which the rain fell, or 99.
        double hoursOfRain = LineCells.number(source.cell(34));
        String rain = hoursOfRain == 0 || (hoursOfRain > 1 && hoursOfRain < 99) ? "" : source.cell(33);
        RowEdit row = new RowEdit(new Row(
                source.line(),
                List.of(date, time, source.cell(6), source.cell(8), source.cell(13), source.cell(21), rain)));
        row.clearIf(NAMES.indexOf(TEMPERATURE), 99.9);
        row.clearIf(NAMES.indexOf(HUMIDITY), 999);
        row.clearIf(NAMES.indexOf(RADIATION), 9999);
        row.clearIf(NAMES.indexOf(WIND), 999);
        row.clearIf(NAMES.indexOf(RAIN), 999);
        return List.of(row.row());
    }
}
