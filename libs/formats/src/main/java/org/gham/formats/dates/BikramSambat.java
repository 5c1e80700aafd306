package org.gham.formats.dates;

import java.time.LocalDate;
import java.util.Optional;

/**
 * Nepal's official calendar. Its months follow the sun's passage through the zodiac, so their lengths come from the
 * almanac and not from a rule. These agree with the npm package {@code bikram-sambat} 1.8.1; years not yet published in
 * the almanac are forecasts.
 */
public final class BikramSambat {

    public static final int FIRST_YEAR = 1970;

    private static final LocalDate FIRST_DAY = LocalDate.of(1913, 4, 13);

    /** A word for each year and a digit for each month: its days beyond 29. */
    private static final String LENGTHS = """
            223222101011 223231101011 232321110012 132321110102 223222101011
            223312101011 232321110012 132321110102 223222101011 223321101011
            232321110012 222322011011 223222101011 223321101011 232321110012
            222322011011 223222101011 232321101011 232321110012 222322101011
            223222101011 232321101011 232321110102 222322101011 223222101011
            232321110011 232321110102 223222101011 223222101011 232321110012
            132321110102 223222101011 223321101011 232321110012 132321110102
            223222101011 223321101011 232321110012 222322011002 223222101011
            223321101011 232321110012 222322011011 223222101011 223321101011
            232321110012 222322011011 223222101011 232321101011 232321110102
            222322101011 223222101011 232321110011 232321110102 222322101011
            223222101011 232321110012 132321110102 223222101011 223231101011
            232321110012 132321110102 223222101011 223321101011 232321110012
            132322011002 223222101011 223321101011 232321110012 222322011011
            223222101011 223321101011 232321110012 222322011011 223222101011
            232321101011 232321110012 222322101011 223222101011 232321110011
            232321110102 222322101011 223222101011 232321110011 232321110102
            223222101011 223231101011 232321110012 132321110102 223222101011
            223321101011 232321110012 132322010102 223222101011 223321101011
            232321110012 222322011002 223222101011 223321101011 232321110012
            222322011011 223222101011 232321101011 232321110012 222322101011
            223222101011 232321110011 232321110102 222322101011 223222101011
            232321110011 232321110102 223222101011 223222101011 223221110111
            232312110111 132321110111 223222110111 123312110111 132321110111
            132321110111
            """.replaceAll("\\s", "");

    public static final int LAST_YEAR = FIRST_YEAR + LENGTHS.length() / 12 - 1;

    private static final int[] MONTH_STARTS = monthStarts();

    private BikramSambat() {}

    private static int[] monthStarts() {
        int[] starts = new int[LENGTHS.length() + 1];
        for (int month = 0; month < LENGTHS.length(); month++) {
            starts[month + 1] = starts[month] + 29 + (LENGTHS.charAt(month) - '0');
        }
        return starts;
    }

    /** The Gregorian date; empty if there is no such day, or its year is outside the table. */
    public static Optional<LocalDate> toGregorian(int year, int month, int day) {
        if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1) {
            return Optional.empty();
        }
        int index = (year - FIRST_YEAR) * 12 + month - 1;
        int offset = MONTH_STARTS[index] + day - 1;
        return offset < MONTH_STARTS[index + 1] ? Optional.of(FIRST_DAY.plusDays(offset)) : Optional.empty();
    }
}
