package org.gham.terrain;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The year, or one calendar month.
 *
 * @param month 1 for January to 12 for December, or 0 for the year
 */
public record MapLayer(int month) {

    public static final MapLayer YEAR = new MapLayer(0);

    /** The year, and then January to December. */
    public static final List<MapLayer> ALL =
            IntStream.rangeClosed(0, 12).mapToObj(MapLayer::new).toList();

    /** Reads a {@link #key}. */
    public static MapLayer parse(String text) {
        return ALL.stream()
                .filter(layer -> layer.key().equals(text.strip().replaceFirst("^0", "")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("month must be year, or 1 to 12, not '" + text + "'"));
    }

    /** In addresses and file names. */
    public String key() {
        return month == 0 ? "year" : Integer.toString(month);
    }

    public String name() {
        return month == 0 ? "Year" : Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
