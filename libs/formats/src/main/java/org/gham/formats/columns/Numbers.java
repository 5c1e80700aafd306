package org.gham.formats.columns;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table, whose cells show whether a comma or a point is its decimal mark. */
public final class Numbers {

    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "n.a", "#n/a", "nan", "-nan", "null", "none", "nil", "dna", "m", "missing", "nd",
            "n/d", "no data", "nodata", "x", "<na>");
    private static final Pattern FILLER = Pattern.compile("[-–—*?./_]+");
    private static final Pattern MISSING_CODE = Pattern.compile("99\\.9+|9{3,}(\\.9+)?|[67]999");
    private static final Pattern MINUS_99 =
            Pattern.compile("-0*99([.,]0*)?|\\(99([.,]0*)?\\)|99([.,]0*)?-|-9[.,]90*[eE]\\+?0*1");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern WITH_UNIT = Pattern.compile("([+-]?[\\d.,]+) ?([^\\d\\s.,+:-].*)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(?i)(\\d{1,2}) ?h(?:rs?|ours?)? ?([0-5]?\\d) ?(?:m|mins?|minutes?)?");

    /** A digit that is no exponent, as those of m2 and s-1 are. */
    private static final Pattern SECOND_NUMBER = Pattern.compile("(?i)(?<![msdy^-])\\d");

    private static final int LONGEST_NUMBER = 40;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private static final Pattern DECLARED_CODE = Pattern.compile(
            "(?i)(?:missing|no ?data|fill)[^\\d\\n-]{0,100}(-\\d{1,9}(?:\\.\\d+)?|[89]{2,9}(?:\\.[89]+)?)(?![\\d%]|\\.\\d| ?(?:%|days))");

    private static final String CODE = "(-\\d{1,4}(?:\\.\\d+)?|8{3,}(?:\\.8+)?|0\\.0+1)(?![\\d%]|\\.\\d)";
    private static final Pattern DECLARED_TRACE = Pattern.compile("(?i)(?<![\\w.<-])" + CODE
            + " ?(?:=|:|for|means|is|indicates|denotes|stands for|represents) ?(?:an? )?(?:<|less than|trace)"
            + "|trace[^\\d\\n,;<-]{0,30}(?:\\(<[^()]{1,12}\\)[^\\d\\n,;<-]{0,30})?(?<=[=:]|[=:] |as |is |by )" + CODE
            + "(?! ?(?:mm|in))");

    private final Set<Double> traces = new HashSet<>();
    private final Set<Double> codes = new HashSet<>();
    private boolean decimalComma;
    private boolean decimalPoint;

    /** A cell is not a number. The message says why, to follow the cell's text. */
    public static final class UnreadableException extends Exception {

        private static final long serialVersionUID = 1L;

        UnreadableException(String why) {
            super(why, null, false, false);
        }
    }

    /** Turns Devanagari and full-width digits and typographic signs into ASCII. */
    public static String ascii(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > 127) {
                String text = Normalizer.normalize(cell.replace('º', '°'), Normalizer.Form.NFKC);
                char[] chars = text.replace('−', '-').replace('–', '-').toCharArray();
                for (int j = 0; j < chars.length; j++) {
                    chars[j] = Character.isDigit(chars[j])
                            ? Character.forDigit(Character.digit(chars[j], 10), 10)
                            : chars[j];
                }
                return new String(chars);
            }
        }
        return cell;
    }

    /** A number with no exponent and no trailing zeros; empty for null. */
    public static String format(@Nullable Double value) {
        return value == null
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Whether a cell is blank or a word for "no value". */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT))
                || FILLER.matcher(cell).matches();
    }

    /** Whether a cell is an observer's mark for too little rain to measure. */
    public static boolean isTrace(String cell) {
        return cell.equalsIgnoreCase("t")
                || cell.equalsIgnoreCase("tr")
                || cell.equalsIgnoreCase("trace")
                || (cell.startsWith("<") && cell.matches("< ?0[.,](1|0\\d)"));
    }

    /** A whole number that is not negative, also as a spreadsheet writes it ("7.0"); or -1. */
    public static int whole(String cell) {
        String text = ascii(cell).replace(',', '.');
        double value = plain(text);
        if (Double.isNaN(value)
                && text.length() <= LONGEST_NUMBER
                && NUMBER.matcher(text).matches()) {
            value = Double.parseDouble(text);
        }
        return value >= 0 && value < 1e9 && value == Math.rint(value) ? (int) value : -1;
    }

    /** Notes the decimal mark of a cell that cannot be using it to group thousands. */
    public void learnFrom(String cell) {
        boolean comma = !decimalComma && cell.indexOf(',') >= 0;
        boolean point = !decimalPoint && cell.indexOf('.') >= 0;
        if ((comma || point) && cell.length() <= LONGEST_NUMBER) {
            String text = ascii(cell);
            if (NUMBER.matcher(text.replace(',', '.')).matches()
                    && !THOUSANDS.matcher(text).matches()) {
                decimalComma |= comma;
                decimalPoint |= point;
            }
        }
    }

    /** A cell's number, with either decimal mark; NaN if it has none. For a first look at a column. */
    public static double roughly(String cell) {
        return plain(cell.replace(',', '.'));
    }

    /** Whether a number is one of those that often stand for no value, such as -99.9 and 9999. */
    public static boolean isUsualCode(double value) {
        return (value <= -99 || value >= 999) && isMissingCode(value, Unit.CELSIUS);
    }

    /** Notes the codes that a title such as "Missing value: -9" or "-1 for less than 0.05 mm" gives. */
    public void learnCodes(String title) {
        DECLARED_TRACE
                .matcher(ascii(title))
                .results()
                .forEach(match -> traces.add(Double.valueOf(match.group(match.group(1) != null ? 1 : 2))));
        DECLARED_CODE.matcher(ascii(title)).results().forEach(match -> codes.add(Double.valueOf(match.group(1))));
    }

    /** Learns a missing-value code where it cannot be a value. After a Tmax of 99.9, a rain of 99.9 is missing too. */
    public void learnCode(String cell, Unit unit) {
        double value = plain(cell);
        if (value > 99 && isMissingCode(value, unit)) {
            codes.add(value);
        }
    }

    /** Whether a cell is the title's code for too little rain or sunshine to measure. */
    public boolean isDeclaredTrace(String cell) {
        return !traces.isEmpty() && traces.contains(roughly(ascii(cell)));
    }

    /** Whether a cell in tenths of a degree may be -9.9 °C, though it reads like a code. */
    public boolean mayBeFrost(String cell, Unit unit) {
        return unit == Unit.TENTH_CELSIUS && isMinus99(cell) && !codes.contains(-99.0);
    }

    /** Whether a cell is -99 in any of the forms that spreadsheets give it. */
    public static boolean isMinus99(String cell) {
        return MINUS_99.matcher(ascii(cell)).matches();
    }

    /** A cell's value in Gham's unit; empty for a blank or a missing-value code. */
    public OptionalDouble read(String cell, Field field, Unit unit) throws UnreadableException {
        double value = plain(cell);
        Unit written = unit;
        if (Double.isNaN(value) || (decimalComma && !decimalPoint)) {
            String text = ascii(cell);
            if (isMissing(text)) {
                return field == Field.RAIN && text.equalsIgnoreCase("nil")
                        ? OptionalDouble.of(0)
                        : OptionalDouble.empty();
            } else if (field == Field.WIND && text.equalsIgnoreCase("calm")) {
                return OptionalDouble.of(0);
            } else if (text.length() > LONGEST_NUMBER) {
                throw new UnreadableException("is not a number");
            }
            Matcher clock = CLOCK.matcher(text);
            if (field == Field.SUNSHINE
                    && (clock.matches() || clock.usePattern(HOURS_AND_MINUTES).matches())) {
                return OptionalDouble.of(Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0);
            }
            Matcher withUnit = WITH_UNIT.matcher(text);
            if (withUnit.matches() && !NUMBER.matcher(text.replace(',', '.')).matches()) {
                String suffix = withUnit.group(2);
                written = suffix.equals("°") && field.measure() == Measure.TEMPERATURE
                        ? unit
                        : ColumnNames.soleUnit(field, suffix)
                                .filter(named -> !SECOND_NUMBER.matcher(suffix).find())
                                .filter(named -> named.isRate() == unit.isRate())
                                .orElseThrow(() -> new UnreadableException("is not a number in " + unit.symbol()));
                text = withUnit.group(1);
            }
            value = parse(text, written);
        }
        boolean coded = !codes.isEmpty() && codes.contains(value) && field.measure() != Measure.HUMIDITY;
        return coded || isMissingCode(value, written)
                ? OptionalDouble.empty()
                : OptionalDouble.of(written.convert(value));
    }

    /** 999 is a missing-value code for a temperature but a valid irradiance, and 99.9 is a valid humidity. */
    private static boolean isMissingCode(double value, Unit unit) {
        if (value > -99 && unit.allows(value)) {
            return false;
        }
        String digits = format(Math.abs(value));
        return digits.equals("99") || MISSING_CODE.matcher(digits).matches();
    }

    private double parse(String cell, Unit unit) throws UnreadableException {
        String text = cell.replaceFirst("^\\(([\\d.,]+)\\)$|^([\\d.,]+)-$", "-$1$2");
        Matcher thousands = THOUSANDS.matcher(text);
        Matcher grouped = GROUPED.matcher(text);
        if (thousands.matches()) {
            boolean comma = thousands.group(1).equals(",");
            double large = Double.parseDouble(text.replace(thousands.group(1), ""));
            boolean couldGroup = unit.allows(1000) && unit.allows(Math.abs(large));
            if (couldGroup && comma && decimalComma == decimalPoint) {
                throw new UnreadableException(
                        "may have a decimal comma or a thousands separator; write it without the comma");
            } else if ((couldGroup || isUsualCode(large))
                    && (comma ? decimalPoint && (couldGroup || !decimalComma) : decimalComma && !decimalPoint)) {
                return large;
            }
        } else if (grouped.matches()) {
            text = text.replace(grouped.group(1), "");
        }
        text = text.replace(',', '.');
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!(Math.abs(value) < 1e100)) {
            throw new UnreadableException("is not a number");
        }
        return value;
    }

    /**
     * The fast path for numbers such as -12.5; NaN for others. It divides two exact numbers, so it rounds correctly.
     */
    private static double plain(String text) {
        int length = text.length();
        boolean negative = length > 0 && text.charAt(0) == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = negative ? 1 : 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && count < 15) {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : (negative ? -digits : digits) / POWERS[point < 0 ? 0 : count - point];
    }
}
