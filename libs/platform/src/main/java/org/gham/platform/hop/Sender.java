package org.gham.platform.hop;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.gham.platform.kafka.Codecs;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Writes to the sinks that {@link Hop#addSinks} gave a processor, inside the task's transaction. */
public final class Sender {

    private static final Logger LOG = Logger.getLogger(Sender.class);

    /** A dead letter must itself fit into Kafka, whatever came in. */
    private static final int LONGEST_VALUE = 900_000;

    private static final int LONGEST_TEXT = 1000;

    private final ProcessorContext<byte[], byte[]> context;
    private final Codecs codecs;
    private final Counter deadLetters;
    private final Map<String, String> sinks = new HashMap<>();
    private final UnaryOperator<String> naming;

    public Sender(ProcessorContext<byte[], byte[]> context, String processor, Codecs codecs, MeterRegistry meters) {
        this.context = context;
        naming = topic -> sink(processor, topic);
        this.codecs = codecs;
        deadLetters = Counter.builder("gham.dead.letters")
                .description("Records that could not be used, and stations that could not be worked out")
                .register(meters);
    }

    static String sink(String processor, String topic) {
        return processor + "-to-" + topic;
    }

    public <V extends SpecificRecord> void send(Topic<V> topic, V value) {
        send(topic, topic.keyOf(value), codecs.of(topic).encode(value));
    }

    void send(Topic<?> topic, String key, byte @Nullable [] value) {
        send(topic, key.getBytes(UTF_8), value);
    }

    void send(Topic<?> topic, byte[] key, byte @Nullable [] value) {
        forward(topic.name(), key, value, null);
    }

    /** Sets aside the record being processed. */
    public void deadLetter(Record<byte[], byte[]> record, String cause) {
        RecordMetadata from = context.recordMetadata().orElseThrow();
        Headers headers = headers(cause);
        add(headers, "gham.topic", from.topic());
        add(headers, "gham.partition", from.partition());
        add(headers, "gham.offset", from.offset());
        if (record.value() != null && record.value().length > LONGEST_VALUE) {
            add(headers, "gham.cut-from", record.value().length);
        }
        LOG.warnf("%s-%d@%d is a dead letter: %s", from.topic(), from.partition(), from.offset(), oneLine(cause));
        forward(Topics.DEAD_LETTERS, cut(record.key(), LONGEST_TEXT), cut(record.value(), LONGEST_VALUE), headers);
        deadLetters.increment();
    }

    /** Records that a station's results could not be worked out. */
    void failed(String station, RuntimeException fault) {
        LOG.errorf(fault, "Station %s could not be worked out; its results are stale until it next changes", station);
        forward(Topics.DEAD_LETTERS, station.getBytes(UTF_8), null, headers(fault.toString()));
        deadLetters.increment();
    }

    private Headers headers(String cause) {
        Headers headers = new RecordHeaders();
        add(headers, "gham.service", context.applicationId());
        add(headers, "gham.cause", oneLine(cause));
        return headers;
    }

    private void forward(String topic, byte @Nullable [] key, byte @Nullable [] value, @Nullable Headers headers) {
        String sink = sinks.computeIfAbsent(topic, naming);
        context.forward(new Record<>(key, value, context.currentSystemTimeMs(), headers), sink);
    }

    private static void add(Headers headers, String name, Object value) {
        headers.add(name, value.toString().getBytes(UTF_8));
    }

    private static byte @Nullable [] cut(byte @Nullable [] bytes, int length) {
        return bytes == null || bytes.length <= length ? bytes : Arrays.copyOf(bytes, length);
    }

    private static String oneLine(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
