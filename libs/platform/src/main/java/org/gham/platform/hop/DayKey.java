package org.gham.platform.hop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import org.gham.solar.station.DateRange;

/** Keys such as {@code 1307/2022-08-07}. By position, as this runs for every record and a formatter is slow. */
final class DayKey {

    private static final byte[] FORM = "/0000-00-00".getBytes(UTF_8);

    private final byte[] first;

    /** For the days of one month. */
    DayKey(String station, YearMonth month) {
        first = (station + "/" + month.atDay(1)).getBytes(UTF_8);
    }

    byte[] of(int day) {
        byte[] key = new byte[first.length];
        System.arraycopy(first, 0, key, 0, key.length);
        key[key.length - 2] = (byte) ('0' + day / 10);
        key[key.length - 1] = (byte) ('0' + day % 10);
        return key;
    }

    /** Throws an IllegalArgumentException unless the station's id is followed by a day that a record can hold. */
    static LocalDate date(String station, byte[] key) {
        int at = station.length();
        boolean formed = key.length == at + FORM.length;
        int digits = 0;
        for (int i = 0; formed && i < FORM.length; i++) {
            byte c = key[at + i];
            if (FORM[i] == '0') {
                formed = c >= '0' && c <= '9';
                digits = 10 * digits + c - '0';
            } else {
                formed = c == FORM[i];
            }
        }
        try {
            LocalDate date = LocalDate.of(digits / 10_000, formed ? digits / 100 % 100 : 0, digits % 100);
            if (!DateRange.ALL.contains(date)) {
                throw new IllegalArgumentException("the date is outside " + DateRange.ALL);
            }
            return date;
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("the key does not end in a date", e);
        }
    }
}
