package org.gham.schemas;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.jspecify.annotations.Nullable;

/**
 * One topic's values in the Confluent framing: a zero byte, the schema's id in four bytes, and the Avro body. A value is
 * always decoded with the schema that wrote it. Safe to share between threads.
 */
public final class Codec<V extends SpecificRecord> {

    private static final int HEADER = 5;

    private record Reader<V>(int id, Schema writer, boolean isCurrent, DatumReader<V> datum) {}

    private final Topic<V> topic;
    private final Registry registry;
    private final SpecificData model;
    private final Shape shape;
    private final Map<Integer, Reader<V>> readers = new ConcurrentHashMap<>();
    private volatile @Nullable Reader<V> lastReader;

    /** Empty until the first write, so that a consumer registers nothing. */
    private volatile byte[] header = {};

    public Codec(Topic<V> topic, Registry registry) {
        this.topic = topic;
        this.registry = registry;
        model = SpecificData.getForClass(topic.type());
        shape = Shape.of(topic.schema(), model);
    }

    /** For Kafka's clients. A tombstone passes through as null. */
    public Serde<V> serde() {
        return Serdes.serdeFrom(
                (name, value) -> value == null ? null : encode(value),
                (name, bytes) -> bytes == null ? null : decode(bytes));
    }

    public byte[] encode(V value) {
        Wire.Out bytes = begin();
        shape.write(value, bytes);
        return bytes.toArray();
    }

    /** Starts a value whose fields the caller writes itself, as this release's schema has them. */
    public Wire.Out begin() {
        if (header.length == 0) {
            header = ByteBuffer.allocate(HEADER).putInt(1, registry.id(topic)).array();
        }
        return new Wire.Out(header);
    }

    /** Throws an {@link UndecodableException} that says what is wrong with the bytes. */
    public V decode(byte[] bytes) {
        Reader<V> reader = readerOf(bytes);
        Object value = plainly(bytes, reader, shape, Shape::read);
        return value != null ? topic.type().cast(value) : resolving(bytes, reader);
    }

    /**
     * As {@link #decode(byte[])}, for a caller that reads every field itself. Whichever schema wrote the value, it is
     * given the fields of this release's. The context is passed on, so that no lambda need be made for each value.
     */
    public <C, T> T decode(byte[] bytes, C context, BiFunction<C, Wire.In, T> fields) {
        Reader<V> reader = readerOf(bytes);
        T value = plainly(bytes, reader, context, fields);
        if (value != null) {
            return value;
        }
        Wire.Out current = new Wire.Out(new byte[0]);
        shape.write(resolving(bytes, reader), current);
        return fields.apply(context, new Wire.In(current.toArray(), 0));
    }

    private Reader<V> readerOf(byte[] bytes) {
        if (bytes.length < HEADER || bytes[0] != 0) {
            throw new UndecodableException("the value does not start with a zero byte and a schema id");
        }
        int id = bytes[1] << 24 | (bytes[2] & 0xff) << 16 | (bytes[3] & 0xff) << 8 | (bytes[4] & 0xff);
        Reader<V> reader = lastReader;
        if (reader == null || reader.id != id) {
            reader = readers.computeIfAbsent(id, this::reader);
            lastReader = reader;
        }
        return reader;
    }

    /** Null at anything unusual, which Avro's own reader then takes or explains. */
    private <C, T> @Nullable T plainly(
            byte[] bytes, Reader<V> reader, C context, BiFunction<C, Wire.In, @Nullable T> fields) {
        try {
            Wire.In body = new Wire.In(bytes, HEADER);
            T value = reader.isCurrent ? fields.apply(context, body) : null;
            return body.isAtEnd() ? value : null;
        } catch (RuntimeException unusual) {
            return null;
        }
    }

    private V resolving(byte[] bytes, Reader<V> reader) {
        try {
            // Skipping first allocates nothing, so that a garbled length cannot ask for gigabytes.
            BinaryDecoder body = DecoderFactory.get().binaryDecoder(bytes, HEADER, bytes.length - HEADER, null);
            GenericDatumReader.skip(reader.writer, body);
            if (!body.isEnd()) {
                throw new IOException("bytes are left over");
            }
            return reader.datum.read(
                    null, DecoderFactory.get().binaryDecoder(bytes, HEADER, bytes.length - HEADER, body));
        } catch (IOException | RuntimeException e) {
            String cause = e instanceof EOFException ? "it ends too soon" : e.getMessage();
            throw new UndecodableException("the value does not fit schema " + reader.id + ": " + cause, e);
        }
    }

    private Reader<V> reader(int id) {
        Schema written = registry.schema(id).orElseThrow(() -> new UndecodableException("no schema has the id " + id));
        Schema wanted = topic.schema();
        if (!written.getName().equals(wanted.getName())) {
            throw new UndecodableException(
                    "schema " + id + " is a " + written.getName() + ", and " + topic + " holds " + wanted.getName());
        }
        boolean isCurrent =
                SchemaNormalization.toParsingForm(written).equals(SchemaNormalization.toParsingForm(wanted));
        return new Reader<>(id, written, isCurrent, new SpecificDatumReader<>(written, wanted, model));
    }
}
