package org.gham.ingest.page;

import java.util.Arrays;
import java.util.List;
import org.gham.charts.figure.Wording;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Unit;
import org.gham.solar.weather.Quantity;

/**
 * What a clerk can say that a column holds.
 *
 * @param key its name in a column hint
 * @param units none for a column that says when or where
 */
public record FieldChoice(String key, String label, List<String> units) {

    static final List<FieldChoice> ALL =
            Arrays.stream(Field.values()).map(FieldChoice::of).toList();

    private static FieldChoice of(Field field) {
        String label = switch (field) {
            case TEMPERATURE -> "temperature, hourly or finer";
            case RH -> "humidity, hourly or finer";
            case DNI -> "direct normal irradiance";
            case DAY -> "day of the month";
            case DOY -> "day of the year";
            default -> Quantity.withKey(field.key()).map(Quantity::label).orElse(field.key());
        };
        return new FieldChoice(
                field.key(),
                Wording.capitalised(label),
                field.isValue() ? List.of(Unit.symbols(field.measure()).split(", ", -1)) : List.of());
    }
}
