package org.gham.formats.rows;

/** Tells data from labels. */
public final class Cells {

    private Cells() {}

    /** Whether a cell is made of digits and the marks found in numbers, dates and times. */
    public static boolean isNumeric(String cell) {
        boolean digit = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (Character.isDigit(c)) {
                digit = true;
            } else if (".,:/-+− ".indexOf(c) < 0 && !(digit && "TZeE".indexOf(c) >= 0)) {
                return false;
            }
        }
        return digit;
    }
}
