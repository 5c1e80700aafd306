package org.gham.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an ESRI ASCII grid of elevations in metres, on longitudes and latitudes, as ArcGIS and GDAL write it. */
final class AsciiGridReader {

    /** 50 MB of memory. Nepal at 9 seconds of arc, or 270 m, has 5 million. */
    private static final int MOST_CELLS = 25_000_000;

    private static final Set<String> KEYS = Set.of(
            "ncols",
            "nrows",
            "xllcorner",
            "xllcenter",
            "yllcorner",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");

    /** Lower ground is the sea's floor, or a mark for no data that the header does not name. */
    private static final int LOWEST = -500;

    private static final int HIGHEST = 9000;
    private static final int LONGEST_WORD = 64;

    /** UTF-8's, as Latin-1 reads it. */
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    private final Path file;
    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private final Map<String, Double> header = new HashMap<>();
    private int position;
    private int limit;
    private int line = 1;
    private int lineOfWord = 1;

    private AsciiGridReader(Path file, Reader in) {
        this.file = file;
        this.in = in;
    }

    /** Throws an IllegalArgumentException that names the file, the line and the cause. */
    static ElevationGrid read(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file, ISO_8859_1)) {
            return new AsciiGridReader(file, in).grid();
        }
    }

    private ElevationGrid grid() throws IOException {
        String next = next();
        next = next != null && next.startsWith(BYTE_ORDER_MARK) ? next.substring(BYTE_ORDER_MARK.length()) : next;
        for (; next != null && KEYS.contains(next.toLowerCase(Locale.ROOT)); next = next()) {
            String value = next();
            if (value == null) {
                throw fault("the file ends after " + next);
            }
            header.put(next.toLowerCase(Locale.ROOT), number(value));
        }
        if (header.isEmpty()) {
            throw fault(
                    "this is not an ESRI ASCII grid, which starts with ncols; gdal_translate -of AAIGrid makes one");
        }
        ElevationGrid.Layout layout = layout();
        short[] metres = new short[layout.columns() * layout.rows()];
        double noData = header.getOrDefault("nodata_value", Double.NaN);
        boolean any = false;
        for (int cell = 0; cell < metres.length; cell++, next = next()) {
            if (next == null) {
                throw fault("the file ends after " + cell + " of the " + metres.length
                        + " values that its header promises");
            }
            double height = number(next);
            if (height > HIGHEST && height != noData) {
                throw fault(next + " is higher than any mountain; elevations must be in metres");
            }
            metres[cell] = height >= LOWEST && height != noData ? (short) Math.rint(height) : ElevationGrid.NONE;
            any |= metres[cell] != ElevationGrid.NONE;
        }
        if (next != null) {
            throw fault("there are more than the " + metres.length + " values that the header promises");
        }
        if (!any) {
            throw fault("no cell has an elevation");
        }
        return new ElevationGrid(layout, metres);
    }

    private ElevationGrid.Layout layout() {
        double columns = required("ncols");
        double rows = required("nrows");
        if (!(columns >= 1 && rows >= 1 && columns % 1 == 0 && rows % 1 == 0)) {
            throw fault("ncols and nrows must be whole numbers from 1");
        }
        if (columns * rows > MOST_CELLS) {
            throw fault("the grid has over " + MOST_CELLS / 1_000_000 + " million cells; make it coarser, as"
                    + " gdalwarp -r average -tr 0.005 0.005 does");
        }
        double across = required(header.containsKey("dx") ? "dx" : "cellsize");
        double down = required(header.containsKey("dy") ? "dy" : "cellsize");
        if (!(across > 0 && down > 0)) {
            throw fault("cellsize must be above 0");
        }
        double west = header.containsKey("xllcenter") ? required("xllcenter") - across / 2 : required("xllcorner");
        double south = header.containsKey("yllcenter") ? required("yllcenter") - down / 2 : required("yllcorner");
        double north = south + rows * down;
        // A grid of the world may reach half a cell beyond it.
        if (!(west >= -181 && west + columns * across <= 361 && south >= -91 && north <= 91)) {
            throw fault("the grid's corners are not longitudes and latitudes; gdalwarp -t_srs EPSG:4326 converts it");
        }
        return new ElevationGrid.Layout(west, north, across, down, (int) columns, (int) rows);
    }

    private double required(String key) {
        Double value = header.get(key);
        if (value == null) {
            throw fault("the header lacks " + key);
        }
        return value;
    }

    private double number(String text) {
        try {
            return text.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw fault("'" + text.replaceAll("[^!-~]", "?") + "' is not a number");
        }
    }

    /** The next word, or null at the end. A very long one is cut, so that a binary file needs no memory. */
    private @Nullable String next() throws IOException {
        word.setLength(0);
        while (word.length() < LONGEST_WORD && hasMore()) {
            char next = buffer[position++];
            if (next > ' ') {
                lineOfWord = line;
                word.append(next);
            } else {
                line += next == '\n' ? 1 : 0;
                if (!word.isEmpty()) {
                    break;
                }
            }
        }
        return word.isEmpty() ? null : word.toString();
    }

    private boolean hasMore() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit;
    }

    private IllegalArgumentException fault(String cause) {
        return new IllegalArgumentException(file + " line " + lineOfWord + ": " + cause);
    }
}
