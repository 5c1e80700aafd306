package org.gham.formats.layouts;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Unit;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.tables.Table;

/**
 * The CSV files and workbooks of the Python Crop Simulation Environment, as its weather data providers read them. IRRAD
 * is in kJ/m², or in hours of sunshine if the title says {@code HasSunshine = True}.
 */
final class Pcse implements Layout {

    private static final String SWITCH = "HasSunshine";
    private static final Pattern SWITCHED_ON = Pattern.compile("(?i)" + SWITCH + "\\s*=\\s*(true|1)");
    private static final Pattern TRUE = Pattern.compile("(?i)=?true(\\(\\))?|1");

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        StandardTable table = StandardTable.headed(head, "IRRAD", "DAY", "TMIN", "TMAX")
                .filter(headed ->
                        headed.hasAny("VAP") || headed.header().titleText().contains("Site Characteristics"))
                .orElse(null);
        if (table == null) {
            return Optional.empty();
        }
        // A table that PCSE exports has its inner units, and the evaporation that it has computed.
        boolean exported = table.hasAny("E0") && table.hasAny("ET0");
        if (hasSunshine(table.header().title())) {
            table.define("IRRAD", Field.SUNSHINE, Unit.HOURS);
        } else {
            table.define("IRRAD", Field.GSR, exported ? Unit.JOULES : Unit.KILOJOULES);
        }
        return table.define("TMIN", Field.TMIN, Unit.CELSIUS)
                .define("TMAX", Field.TMAX, Unit.CELSIUS)
                .define("WIND", Field.WIND, Unit.METRES_A_SECOND)
                .define("RAIN", Field.RAIN, exported ? Unit.CENTIMETRES : Unit.MILLIMETRES)
                .build("PCSE");
    }

    /** A workbook has the answer in the cell under the word. */
    private static boolean hasSunshine(List<Row> title) {
        for (int i = 0; i < title.size(); i++) {
            int column = Lists.indexOf(title.get(i).cells(), SWITCH::equalsIgnoreCase);
            String below = i + 1 < title.size() ? title.get(i + 1).cell(column) : "";
            if (SWITCHED_ON.matcher(title.get(i).text()).find()
                    || TRUE.matcher(below).matches()) {
                return true;
            }
        }
        return false;
    }
}
