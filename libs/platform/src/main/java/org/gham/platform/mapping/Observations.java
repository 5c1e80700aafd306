package org.gham.platform.mapping;

import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.gham.avro.FlagValue;
import org.gham.avro.ObservationValue;
import org.gham.avro.ReadingValue;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Values;
import org.jspecify.annotations.Nullable;

/** Maps readings and observations, whose fields are named by {@link Quantity#key()}. */
public final class Observations {

    private static final int[] READING_FIELDS = fields(ReadingValue.getClassSchema());
    private static final int[] OBSERVATION_FIELDS = fields(ObservationValue.getClassSchema());

    private Observations() {}

    public static ObservationValue write(String station, Observation day) {
        ObservationValue value = new ObservationValue();
        value.setStation(station);
        value.setDate(day.date());
        value.setFlags(day.flags().stream().map(Observations::flag).toList());
        return filled(value, OBSERVATION_FIELDS, day.values());
    }

    public static Reading readReading(ReadingValue value) {
        return new Reading(value.getDate(), values(value, READING_FIELDS), value.getTraceRain());
    }

    public static ReadingValue writeReading(
            String station, Reading day, @Nullable String source, @Nullable Integer line) {
        ReadingValue value = new ReadingValue();
        value.setStation(station);
        value.setDate(day.date());
        value.setTraceRain(day.traceRain());
        value.setSource(source);
        value.setLine(line);
        return filled(value, READING_FIELDS, day.values());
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

    private static int[] fields(Schema schema) {
        return Quantity.ALL.stream()
                .mapToInt(quantity -> schema.getField(quantity.key()).pos())
                .toArray();
    }

    private static Values values(SpecificRecord record, int[] fields) {
        return Values.of(quantity -> (Double) record.get(fields[quantity.ordinal()]));
    }

    private static <V extends SpecificRecord> V filled(V record, int[] fields, Values values) {
        for (Quantity quantity : Quantity.ALL) {
            record.put(fields[quantity.ordinal()], values.orNull(quantity));
        }
        return record;
    }
}
