package org.gham.solar.station;

import java.util.regex.Pattern;

/** The form of a station's id, which stands unescaped in Kafka keys, routes, metric labels and file names. */
public final class StationId {

    private static final Pattern FORM = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private StationId() {}

    public static boolean isValid(String id) {
        return FORM.matcher(id).matches();
    }

    /** Returns the id, or throws an {@link IllegalArgumentException} that says what an id may be. */
    public static String check(String id) {
        if (!isValid(id)) {
            throw new IllegalArgumentException("a station id is 1 to 64 of A-Z, a-z, 0-9, '.', '_' and '-',"
                    + " starting with a letter or digit; '" + id + "' is not");
        }
        return id;
    }
}
