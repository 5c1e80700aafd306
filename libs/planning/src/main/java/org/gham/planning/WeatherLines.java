package org.gham.planning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.gham.solar.typical.TypicalYear;

/**
 * Lines of fields with commas between them. The programs that read weather files know no quotes and differ in their
 * encodings, so a field is plain ASCII with no comma in it.
 */
final class WeatherLines {

    /** SAM reads a line into a buffer of fixed size. */
    private static final int LONGEST_NAME = 80;

    private final StringBuilder text = new StringBuilder();

    void add(Object... fields) {
        text.append(Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining(",")))
                .append("\r\n");
    }

    /** With at most so many decimals. */
    static String number(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Any text as one field, which a spreadsheet does not take for a formula. It may be left empty. */
    static String words(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("(?<=\\d),(?=\\d{3})", "")
                .replaceAll("[\\s,\"]+", " ")
                .replaceAll("[^ -~]", "")
                .replaceFirst("^[ =+\\-@]+", "")
                .strip();
    }

    /** The site's name, or a station's id if its name is in another script. */
    static String name(TypicalYear year) {
        String whole = words(year.weather().site().name());
        String name = whole.substring(0, Math.min(LONGEST_NAME, whole.length()));
        String station = year.weather().site().station();
        return station == null || name.chars().anyMatch(Character::isLetter) ? name : station;
    }

    /** The clock's hours ahead of UTC, such as 5.75. */
    static String timeZone(TypicalYear year) {
        return number(year.weather().clock().getTotalSeconds() / 3600.0, 4);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
