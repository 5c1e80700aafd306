package org.gham.terrain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A map as files for a GIS. Radiation is in kWh/m²/day, and its standard uncertainty in percent of it. */
public final class GridFiles {

    private GridFiles() {}

    /** Bands 1 to 13 are the radiation of the year and of each month, and bands 14 to 26 their uncertainties. */
    public static byte[] geoTiff(RadiationMap map, List<String> notes) {
        List<GeoTiff.Band> bands = new ArrayList<>();
        MapLayer.ALL.forEach(layer -> bands.add(new GeoTiff.Band(layer.name(), "kWh/m2/day", radiation(map, layer))));
        MapLayer.ALL.forEach(layer ->
                bands.add(new GeoTiff.Band(layer.name() + ", standard uncertainty", "%", uncertainty(map, layer))));
        return GeoTiff.of(
                map.grid(),
                bands,
                "Long-term global solar radiation on level ground, by Gham. " + String.join(" ", notes));
    }

    /** One band as an ESRI ASCII grid. {@code values} gives NaN for a blank cell. */
    public static String asciiGrid(MapGrid grid, IntToDoubleFunction values) {
        StringBuilder text = new StringBuilder()
                .append("ncols " + grid.columns() + "\nnrows " + grid.rows())
                .append("\nxllcorner " + plain(grid.west()) + "\nyllcorner " + plain(grid.south()))
                .append("\ncellsize " + plain(grid.step()) + "\nNODATA_value " + GeoTiff.NO_DATA + "\n");
        for (int cell = 0; cell < grid.cells(); cell++) {
            double value = values.applyAsDouble(cell);
            text.append(Double.isNaN(value) ? Integer.toString(GeoTiff.NO_DATA) : plain(value));
            text.append((cell + 1) % grid.columns() == 0 ? '\n' : ' ');
        }
        return text.toString();
    }

    /** Each cell's, to three decimals. */
    public static IntToDoubleFunction radiation(RadiationMap map, MapLayer layer) {
        return cell -> Math.rint(1000 * map.dailyKwh(layer, cell)) / 1000;
    }

    /** Each cell's, to one decimal. */
    public static IntToDoubleFunction uncertainty(RadiationMap map, MapLayer layer) {
        return cell -> Math.rint(1000 * map.uncertainty(layer, cell)) / 10;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).toPlainString();
    }
}
