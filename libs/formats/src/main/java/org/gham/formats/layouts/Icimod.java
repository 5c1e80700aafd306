package org.gham.formats.layouts;

import java.io.IOException;
import java.util.Optional;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Unit;
import org.gham.formats.tables.Table;

/**
 * The tables of ICIMOD's automatic stations, such as Kyanjing and Yala in Langtang. KINC is the incoming shortwave
 * radiation and PVOL an interval's precipitation. Times are local.
 */
final class Icimod implements Layout {

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        StandardTable table = StandardTable.headed(head, "KINC")
                .or(() -> StandardTable.headed(head, "PVOL"))
                .filter(headed -> headed.hasAny("TAIR", "KOUT", "KUPW", "LINC", "BCON"))
                .orElse(null);
        if (table == null) {
            return Optional.empty();
        }
        return table.define("TAIR", Field.TEMPERATURE, Unit.CELSIUS)
                .define("RH", Field.RH, Unit.PERCENT)
                .define("KINC", Field.GSR, Unit.WATTS)
                .define("PVOL", Field.RAIN, Unit.MILLIMETRES)
                .define("WSPD", Field.WIND, Unit.METRES_A_SECOND)
                .build("ICIMOD");
    }
}
