package org.gham.formats.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row that is not blank. Its cells are stripped.
 *
 * @param fault why it could not be split into cells, if so
 */
public record Row(int line, List<String> cells, @Nullable String fault) {

    public Row(int line, List<String> cells) {
        this(line, cells, null);
    }

    /** Empty beyond the row's ends. */
    public String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public String text() {
        return String.join(" ", cells).strip();
    }

    /** Also strips no-break spaces, the mark of a file that was appended to another, and a logger's padding. */
    static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    static boolean isBlank(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
