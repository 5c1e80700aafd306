package org.gham.planning;

import static org.gham.planning.PlanParameter.ALBEDO;
import static org.gham.planning.PlanParameter.AZIMUTH;
import static org.gham.planning.PlanParameter.BATTERY_EFFICIENCY;
import static org.gham.planning.PlanParameter.BATTERY_KWH;
import static org.gham.planning.PlanParameter.CUTOFF;
import static org.gham.planning.PlanParameter.ELEVATION;
import static org.gham.planning.PlanParameter.HORIZON;
import static org.gham.planning.PlanParameter.KWP;
import static org.gham.planning.PlanParameter.LOAD_KWH;
import static org.gham.planning.PlanParameter.LOSSES;
import static org.gham.planning.PlanParameter.PROFILE;
import static org.gham.planning.PlanParameter.TEMPERATURE_COEFFICIENT;
import static org.gham.planning.PlanParameter.TILT;
import static org.gham.planning.PlanParameter.TIME_ZONE;
import static org.gham.planning.PlanParameter.UNSERVED_PERCENT;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gham.planning.PlanParameter.Refusal;
import org.gham.solar.offgrid.Battery;
import org.gham.solar.offgrid.Load;
import org.gham.solar.pv.Horizon;
import org.gham.solar.pv.PvDesign;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads a planner's parameters from text, the same way for a route, a form and the command line. A blank one counts as not
 * given. An impossible one is a {@link PlanParameter.Refusal}.
 *
 * @param texts gives the text of a parameter by its key
 */
public record PlanParameters(Function<String, @Nullable String> texts) {

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern SEPARATOR = Pattern.compile("\\s*,\\s*|\\s+");
    private static final int LONGEST_NUMBER = 40;
    private static final int MOST_HEIGHTS = 360;
    private static final int MOST_ARRAYS = 20;

    /** More than a profile may have, so that its message can say how many it has. */
    private static final int MOST_WEIGHTS = 100;

    /** A number as a person would type it. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The place. If no elevation is given, {@code ground} gives it from the latitude and longitude. */
    public Place place(BiFunction<Double, Double, OptionalDouble> ground) {
        double north = number(PlanParameter.LATITUDE);
        double east = number(PlanParameter.LONGITUDE);
        OptionalDouble height = has(ELEVATION) ? OptionalDouble.of(number(ELEVATION)) : ground.apply(north, east);
        String need = "is needed, in metres above sea level: no elevation grid covers this place";
        return new Place(north, east, height.orElseThrow(() -> new Refusal(ELEVATION, need)));
    }

    public PvDesign design() {
        return design(number(KWP));
    }

    /** With this size, whatever {@code kwp} says. */
    public PvDesign design(double kwp) {
        return new PvDesign(
                kwp,
                has(TILT) ? number(TILT) : null,
                has(AZIMUTH) ? number(AZIMUTH) : null,
                number(LOSSES),
                number(ALBEDO),
                number(TEMPERATURE_COEFFICIENT),
                new Horizon(numbers(HORIZON, MOST_HEIGHTS)));
    }

    /** The sizes of array to find a battery for; empty if none is named. */
    public List<Double> arrays() {
        return numbers(KWP, MOST_ARRAYS);
    }

    public Battery battery() {
        return batteryKind().withKwh(number(BATTERY_KWH));
    }

    /** A battery whose capacity is still to be found. */
    public Battery batteryKind() {
        return new Battery(0, number(CUTOFF), number(BATTERY_EFFICIENCY));
    }

    /** Whether the system is off the grid. */
    public boolean hasLoad() {
        return has(LOAD_KWH) || has(BATTERY_KWH) || has(PROFILE);
    }

    public Load load() {
        double kwh = number(LOAD_KWH);
        return has(PROFILE) ? new Load(kwh, numbers(PROFILE, MOST_WEIGHTS)) : Load.even(kwh);
    }

    public double unservedPercent() {
        return number(UNSERVED_PERCENT);
    }

    /** Null for the site's own. */
    public @Nullable ZoneId timeZone() {
        String text = text(TIME_ZONE.key);
        if (text.isEmpty()) {
            return null;
        }
        try {
            // In a web address, an unescaped + arrives as a space.
            String signed = Character.isDigit(text.charAt(0)) ? "+" + text : text.replace(' ', '+');
            return ZoneId.of(signed.replaceFirst("(?<=[+-])(?=\\d:)", "0"));
        } catch (DateTimeException e) {
            throw new Refusal(TIME_ZONE, "must be a zone such as Asia/Kathmandu or +05:45, not " + quoted(text));
        }
    }

    /** Reads all that a whole system needs, so that a faulty value is refused before any work is done. */
    public PlanParameters checked() {
        design();
        timeZone();
        if (hasLoad()) {
            load();
        }
        Stream.of(BATTERY_KWH, CUTOFF, BATTERY_EFFICIENCY, UNSERVED_PERCENT)
                .filter(this::has)
                .forEach(this::number);
        return this;
    }

    /** Without the spaces around it; empty if it is not given. */
    public String text(String key) {
        return Objects.requireNonNullElse(texts.apply(key), "").strip();
    }

    public boolean has(PlanParameter parameter) {
        return !text(parameter.key).isEmpty();
    }

    private double number(PlanParameter parameter) {
        if (!has(parameter) && parameter.usual.isEmpty()) {
            throw new Refusal(parameter, "is needed, in " + parameter.hint);
        }
        return read(parameter, has(parameter) ? text(parameter.key) : parameter.usual);
    }

    /** Numbers with commas or spaces between them; empty if none is given. */
    private List<Double> numbers(PlanParameter parameter, int most) {
        String[] parts = has(parameter) ? SEPARATOR.split(text(parameter.key), most + 1) : new String[0];
        if (parts.length > most) {
            throw new Refusal(parameter, "may have at most " + most + " numbers");
        }
        return Stream.of(parts).map(part -> read(parameter, part)).toList();
    }

    private static double read(PlanParameter parameter, String text) {
        double value = text.length() <= LONGEST_NUMBER && DECIMAL.matcher(text).matches()
                ? Double.parseDouble(text)
                : Double.NaN;
        if (!(value >= parameter.least && value <= parameter.most)) {
            String unit = parameter.isNumber() && parameter != ALBEDO ? " (" + parameter.hint + ")" : "";
            throw new Refusal(
                    parameter,
                    "must be " + (Double.isNaN(value) ? "a number " : "") + "from " + plain(parameter.least) + " to "
                            + plain(parameter.most) + unit + ", not " + quoted(text));
        }
        return value + 0.0;
    }

    private static String quoted(String text) {
        return "'" + (text.length() > LONGEST_NUMBER ? text.substring(0, LONGEST_NUMBER) + "..." : text) + "'";
    }
}
