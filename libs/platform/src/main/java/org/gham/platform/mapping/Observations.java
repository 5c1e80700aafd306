package org.gham.platform.mapping;

import org.gham.avro.FlagValue;
import org.gham.avro.ObservationValue;
import org.gham.avro.ReadingValue;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;

/** Maps readings and observations, whose fields are named by {@link Quantity#key()}. */
public final class Observations {

    static final QuantityFields READING_FIELDS = new QuantityFields(ReadingValue.getClassSchema());
    static final QuantityFields OBSERVATION_FIELDS = new QuantityFields(ObservationValue.getClassSchema());

    private Observations() {}

    public static ObservationValue write(String station, Observation day) {
        ObservationValue value = new ObservationValue();
        value.setStation(station);
        value.setDate(day.date());
        value.setFlags(day.flags().stream().map(Observations::flag).toList());
        return OBSERVATION_FIELDS.set(value, day.values());
    }

    /** Throws an IllegalArgumentException that lists the fields if there is none of this name. */
    public static Quantity quantity(String field) {
        return Quantity.withKey(field)
                .orElseThrow(() -> new IllegalArgumentException("there is no field '" + field + "'; the fields are "
                        + Quantity.ALL.stream().map(Quantity::key).toList()));
    }

    private static FlagValue flag(Flag flag) {
        return new FlagValue(flag.rule(), flag.quantity().key(), flag.value(), flag.withheld(), flag.message());
    }
}
