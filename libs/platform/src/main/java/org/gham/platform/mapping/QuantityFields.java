package org.gham.platform.mapping;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.gham.schemas.Wire;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;

/**
 * Where each {@link Quantity} stands in the schema of readings or of observations. The first quantities follow the
 * station and the date. Those added since then stand at the end of the record.
 */
final class QuantityFields {

    private static final int FIRST = 2;

    private final int[] positions = new int[Quantity.ALL.size()];
    private final Quantity[] leading;
    private final Quantity[] trailing;

    QuantityFields(Schema schema) {
        for (Quantity quantity : Quantity.ALL) {
            Schema.Field field = schema.getField(quantity.key());
            if (field == null) {
                throw new IllegalStateException("add the field " + quantity.key() + " to " + schema.getName());
            }
            positions[quantity.ordinal()] = field.pos();
        }
        Quantity[] ordered = Quantity.values();
        Arrays.sort(ordered, Comparator.comparingInt(quantity -> positions[quantity.ordinal()]));
        int count = 0;
        while (count < ordered.length && positions[ordered[count].ordinal()] == FIRST + count) {
            count++;
        }
        leading = Arrays.copyOf(ordered, count);
        trailing = Arrays.copyOfRange(ordered, count, ordered.length);
    }

    <V extends SpecificRecord> V set(V record, Values values) {
        Quantity.ALL.forEach(quantity -> record.put(positions[quantity.ordinal()], values.orNull(quantity)));
        return record;
    }

    Values.Builder readLeading(Wire.In in) {
        return read(leading, new Values.Builder(), in);
    }

    Values readTrailing(Values.Builder values, Wire.In in) {
        return read(trailing, values, in).build();
    }

    void writeLeading(Values values, Wire.Out out) {
        write(leading, values, out);
    }

    void writeTrailing(Values values, Wire.Out out) {
        write(trailing, values, out);
    }

    private static Values.Builder read(Quantity[] quantities, Values.Builder values, Wire.In in) {
        for (Quantity quantity : quantities) {
            if (in.present()) {
                values.set(quantity, in.real());
            }
        }
        return values;
    }

    private static void write(Quantity[] quantities, Values values, Wire.Out out) {
        for (Quantity quantity : quantities) {
            out.present(values.has(quantity));
            if (values.has(quantity)) {
                out.real(values.orElse(quantity, 0));
            }
        }
    }
}
