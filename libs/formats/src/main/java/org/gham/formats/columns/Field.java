package org.gham.formats.columns;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gham.solar.weather.Quantity;
import org.jspecify.annotations.Nullable;

/** What a column can hold. */
public enum Field {
    TMAX(Measure.TEMPERATURE, Quantity.TMAX),
    TMIN(Measure.TEMPERATURE, Quantity.TMIN),
    RAIN(Measure.RAIN, Quantity.RAIN),
    GSR(Measure.RADIATION, Quantity.GSR),
    SUNSHINE(Measure.DURATION, Quantity.SUNSHINE),
    RH_MAX(Measure.HUMIDITY, Quantity.RH_MAX),
    RH_MIN(Measure.HUMIDITY, Quantity.RH_MIN),
    RH_MEAN(Measure.HUMIDITY, Quantity.RH_MEAN),
    WIND(Measure.SPEED, Quantity.WIND),
    TEMPERATURE(Measure.TEMPERATURE, null),
    RH(Measure.HUMIDITY, Quantity.RH_MEAN),
    DNI(Measure.RADIATION, null),
    STATION(Measure.NONE, null),
    DATE(Measure.NONE, null),
    TIME(Measure.NONE, null),
    YEAR(Measure.NONE, null),
    MONTH(Measure.NONE, null),
    DAY(Measure.NONE, null),
    DOY(Measure.NONE, null),
    HOUR(Measure.NONE, null),
    MINUTE(Measure.NONE, null);

    private final Measure measure;
    private final @Nullable Quantity daily;

    Field(Measure measure, @Nullable Quantity daily) {
        this.measure = measure;
        this.daily = daily;
    }

    public static Optional<Field> withKey(String key) {
        return Arrays.stream(values())
                .filter(field -> field.key().equalsIgnoreCase(key))
                .findFirst();
    }

    public static String keys() {
        return Arrays.stream(values()).map(Field::key).collect(Collectors.joining(", "));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Measure measure() {
        return measure;
    }

    /** False for the fields that say when and where. */
    public boolean isValue() {
        return measure != Measure.NONE;
    }

    /** The quantity that this field gives in a table of days; null if it is of use only as samples. */
    public @Nullable Quantity daily() {
        return daily;
    }
}
