package org.gham.schemas;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

    private record Reader<V>(Schema writer, boolean isCurrent, DatumReader<V> datum) {}

    private final Topic<V> topic;
    private final Registry registry;
    private final SpecificData model;
    private final Shape shape;
    private final Map<Integer, Reader<V>> readers = new ConcurrentHashMap<>();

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
        if (header.length == 0) {
            header = ByteBuffer.allocate(HEADER).putInt(1, registry.id(topic)).array();
        }
        Wire.Out bytes = new Wire.Out(header);
        shape.write(value, bytes);
        return bytes.toArray();
    }

    /** Throws an {@link UndecodableException} that says what is wrong with the bytes. */
    public V decode(byte[] bytes) {
        if (bytes.length < HEADER || bytes[0] != 0) {
            throw new UndecodableException("the value does not start with a zero byte and a schema id");
        }
        int id = ByteBuffer.wrap(bytes).getInt(1);
        Reader<V> reader = readers.computeIfAbsent(id, this::reader);
        V value = reader.isCurrent ? plainly(bytes) : null;
        return value != null ? value : resolving(bytes, id, reader);
    }

    /** Null at anything unusual, which Avro's own reader then takes or explains. */
    private @Nullable V plainly(byte[] bytes) {
        try {
            Wire.In body = new Wire.In(bytes, HEADER);
            V value = topic.type().cast(shape.read(body));
            return body.isAtEnd() ? value : null;
        } catch (RuntimeException unusual) {
            return null;
        }
    }

    private V resolving(byte[] bytes, int id, Reader<V> reader) {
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
            throw new UndecodableException("the value does not fit schema " + id + ": " + cause, e);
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
        return new Reader<>(written, isCurrent, new SpecificDatumReader<>(written, wanted, model));
    }
}
