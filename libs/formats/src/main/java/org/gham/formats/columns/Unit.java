package org.gham.formats.columns;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A unit, and how it converts to Gham's: °C, mm, MJ/m², hours, percent and m/s. */
public enum Unit {
    CELSIUS(Measure.TEMPERATURE, "°C", 1),
    TENTH_CELSIUS(Measure.TEMPERATURE, "0.1 °C", 0.1),
    FAHRENHEIT(Measure.TEMPERATURE, "°F", 5.0 / 9),
    KELVIN(Measure.TEMPERATURE, "K", 1),
    MILLIMETRES(Measure.RAIN, "mm", 1),
    TENTH_MILLIMETRES(Measure.RAIN, "0.1 mm", 0.1),
    CENTIMETRES(Measure.RAIN, "cm", 10),
    INCHES(Measure.RAIN, "in", 25.4),
    MILLIMETRES_AN_HOUR(Measure.RAIN, "mm/h", 24),
    INCHES_AN_HOUR(Measure.RAIN, "in/h", 24 * 25.4),
    MEGAJOULES(Measure.RADIATION, "MJ/m²", 1),
    KILOJOULES(Measure.RADIATION, "kJ/m²", 1e-3),
    JOULES(Measure.RADIATION, "J/m²", 1e-6),
    JOULES_PER_CM2(Measure.RADIATION, "J/cm²", 0.01),
    KILOWATT_HOURS(Measure.RADIATION, "kWh/m²", 3.6),
    WATT_HOURS(Measure.RADIATION, "Wh/m²", 0.0036),
    /** One thermochemical calorie per square centimetre. */
    LANGLEYS(Measure.RADIATION, "Ly", 0.04184),
    WATTS(Measure.RADIATION, "W/m²", 0.0864),
    KILOWATTS(Measure.RADIATION, "kW/m²", 86.4),
    HOURS(Measure.DURATION, "h", 1),
    TENTH_HOURS(Measure.DURATION, "0.1 h", 0.1),
    MINUTES(Measure.DURATION, "min", 1.0 / 60),
    SECONDS(Measure.DURATION, "s", 1.0 / 3600),
    PERCENT(Measure.HUMIDITY, "%", 1),
    FRACTION(Measure.HUMIDITY, "fraction", 100),
    METRES_A_SECOND(Measure.SPEED, "m/s", 1),
    TENTH_METRES_A_SECOND(Measure.SPEED, "0.1 m/s", 0.1),
    KILOMETRES_AN_HOUR(Measure.SPEED, "km/h", 1 / 3.6),
    KILOMETRES_A_DAY(Measure.SPEED, "km/day", 1 / 86.4),
    MILES_AN_HOUR(Measure.SPEED, "mph", 0.44704),
    KNOTS(Measure.SPEED, "knots", 1852.0 / 3600);

    private final Measure measure;
    private final String symbol;
    private final double factor;

    Unit(Measure measure, String symbol, double factor) {
        this.measure = measure;
        this.symbol = symbol;
        this.factor = factor;
    }

    /** The unit of a column that names none. */
    public static Unit usual(Measure measure, boolean subDaily) {
        return subDaily && measure == Measure.RADIATION
                ? WATTS
                : of(measure).findFirst().orElseThrow();
    }

    public static String symbols(Measure measure) {
        return of(measure).map(Unit::symbol).collect(Collectors.joining(", "));
    }

    private static Stream<Unit> of(Measure measure) {
        return Arrays.stream(values()).filter(unit -> unit.measure == measure);
    }

    public Measure measure() {
        return measure;
    }

    public String symbol() {
        return symbol;
    }

    /** Whether a value is a rate, which {@link #convert} takes to last a whole day. */
    public boolean isRate() {
        return this == WATTS || this == KILOWATTS || this == MILLIMETRES_AN_HOUR || this == INCHES_AN_HOUR;
    }

    public double convert(double value) {
        return switch (this) {
            case FAHRENHEIT -> (value - 32) * factor;
            case KELVIN -> value - 273.15;
            default -> value * factor;
        };
    }

    /** Whether a real value, of a day or of a sample, can be this large. */
    public boolean allows(double value) {
        // Cloud edges lift a minute's irradiance well above the solar constant, but not to 2000 W/m².
        return convert(value) <= (isRate() && measure == Measure.RADIATION ? 2000 * 0.0864 : measure.most())
                || (isRate() && measure == Measure.RAIN && convert(value) <= 24 * measure.most());
    }
}
