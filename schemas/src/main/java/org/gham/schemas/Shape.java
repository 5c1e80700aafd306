package org.gham.schemas;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.jspecify.annotations.Nullable;

/**
 * A schema compiled for its generated classes. Avro's own reader and writer look up unions and conversions for every
 * field of every record, which costs more than all the models together. These write the same bytes.
 */
sealed interface Shape {

    void write(@Nullable Object value, Wire.Out out);

    @Nullable
    Object read(Wire.In in);

    /** Throws an IllegalArgumentException at a type that no topic has needed yet. */
    static Shape of(Schema schema, SpecificData model) {
        if (schema.getLogicalType() != null) {
            return schema.getLogicalType() instanceof LogicalTypes.Date ? Primitive.DATE : unknown(schema);
        }
        return switch (schema.getType()) {
            case BOOLEAN -> Primitive.BOOLEAN;
            case INT -> Primitive.INT;
            case LONG -> Primitive.LONG;
            case DOUBLE -> Primitive.DOUBLE;
            case STRING -> Primitive.STRING;
            case ENUM -> new Symbols(List.of(model.getClass(schema).getEnumConstants()));
            case ARRAY -> new Items(of(schema.getElementType(), model));
            case MAP -> new Entries(of(schema.getValueType(), model));
            case RECORD -> new Fields(schema, model);
            case UNION -> {
                List<Schema> branches = schema.getTypes();
                yield branches.size() == 2 && branches.get(0).getType() == Schema.Type.NULL
                        ? new Maybe(of(branches.get(1), model))
                        : unknown(schema);
            }
            default -> unknown(schema);
        };
    }

    private static Shape unknown(Schema schema) {
        throw new IllegalArgumentException("no shape for " + schema);
    }

    enum Primitive implements Shape {
        BOOLEAN,
        INT,
        LONG,
        DOUBLE,
        STRING,
        DATE;

        @Override
        public void write(@Nullable Object value, Wire.Out out) {
            Object given = requireNonNull(value);
            switch (this) {
                case BOOLEAN -> out.truth((Boolean) given);
                case INT, LONG -> out.number(((Number) given).longValue());
                case DOUBLE -> out.real((Double) given);
                case STRING -> out.text((String) given);
                case DATE -> out.date((LocalDate) given);
            }
        }

        @Override
        public Object read(Wire.In in) {
            return switch (this) {
                case BOOLEAN -> in.truth();
                case INT -> in.integer();
                case LONG -> in.number();
                case DOUBLE -> in.real();
                case STRING -> in.text();
                case DATE -> in.date();
            };
        }
    }

    record Symbols(List<?> constants) implements Shape {
        @Override
        public void write(@Nullable Object value, Wire.Out out) {
            out.number(((Enum<?>) requireNonNull(value)).ordinal());
        }

        @Override
        public Object read(Wire.In in) {
            return constants.get(in.integer());
        }
    }

    record Maybe(Shape present) implements Shape {
        @Override
        public void write(@Nullable Object value, Wire.Out out) {
            out.present(value != null);
            if (value != null) {
                present.write(value, out);
            }
        }

        @Override
        public @Nullable Object read(Wire.In in) {
            return in.present() ? present.read(in) : null;
        }
    }

    record Items(Shape item) implements Shape {
        @Override
        public void write(@Nullable Object value, Wire.Out out) {
            List<?> items = (List<?>) requireNonNull(value);
            if (!items.isEmpty()) {
                out.number(items.size());
                items.forEach(each -> item.write(each, out));
            }
            out.number(0);
        }

        @Override
        public Object read(Wire.In in) {
            List<@Nullable Object> items = new ArrayList<>();
            for (int block = in.length(); block > 0; block = in.length()) {
                for (int i = 0; i < block; i++) {
                    items.add(item.read(in));
                }
            }
            return items;
        }
    }

    record Entries(Shape item) implements Shape {
        @Override
        public void write(@Nullable Object value, Wire.Out out) {
            Map<?, ?> entries = (Map<?, ?>) requireNonNull(value);
            if (!entries.isEmpty()) {
                out.number(entries.size());
                entries.forEach((key, each) -> {
                    out.text((String) key);
                    item.write(each, out);
                });
            }
            out.number(0);
        }

        @Override
        public Object read(Wire.In in) {
            Map<String, @Nullable Object> entries = new LinkedHashMap<>();
            for (int block = in.length(); block > 0; block = in.length()) {
                for (int i = 0; i < block; i++) {
                    entries.put(in.text(), item.read(in));
                }
            }
            return entries;
        }
    }

    final class Fields implements Shape {
        private final Constructor<?> blank;
        private final Shape[] fields;

        Fields(Schema schema, SpecificData model) {
            Class<?> type = model.getClass(schema);
            try {
                blank = type.getConstructor();
                // Spares each call a look at its caller.
                blank.setAccessible(true);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
            fields = schema.getFields().stream()
                    .map(field -> of(field.schema(), model))
                    .toArray(Shape[]::new);
        }

        @Override
        public void write(@Nullable Object value, Wire.Out out) {
            IndexedRecord record = (IndexedRecord) requireNonNull(value);
            for (int i = 0; i < fields.length; i++) {
                fields[i].write(record.get(i), out);
            }
        }

        @Override
        public Object read(Wire.In in) {
            try {
                IndexedRecord record = (IndexedRecord) blank.newInstance();
                for (int i = 0; i < fields.length; i++) {
                    record.put(i, fields[i].read(in));
                }
                return record;
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
