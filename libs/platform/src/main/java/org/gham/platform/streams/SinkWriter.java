package org.gham.platform.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.process.Meters;
import org.gham.schemas.Keys;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Forwards a processor's records to the sink of their topic. They commit with the task's transaction. */
public final class SinkWriter {

    private static final Logger LOG = Logger.getLogger(SinkWriter.class);

    private static final StreamPartitioner<byte[], byte[]> BY_STATION =
            (topic, key, value, partitions) -> Optional.of(Set.of(Keys.partition(key, partitions)));

    private static final StreamPartitioner<byte[], byte[]> TO_ALL = (topic, key, value, partitions) ->
            Optional.of(IntStream.range(0, partitions).boxed().collect(Collectors.toSet()));

    /** A dead letter must itself fit into Kafka, whatever came in. */
    private static final int LONGEST_VALUE = 900_000;

    private static final int LONGEST_TEXT = 1000;

    private final ProcessorContext<byte[], byte[]> context;
    private final String processor;
    private final Codecs codecs;
    private final Counter deadLetters;
    private final Map<String, String> sinks = new HashMap<>();

    public SinkWriter(ProcessorContext<byte[], byte[]> context, String processor, Codecs codecs, MeterRegistry meters) {
        this.context = context;
        this.processor = processor;
        this.codecs = codecs;
        deadLetters = new Meters(meters)
                .counter(
                        "gham.dead.letters", "Records that could not be used, and stations that could not be computed");
    }

    /** Gives a processor a sink for each of these topics, and one for dead letters. */
    public static void addSinks(Topology topology, String processor, List<Topic<?>> topics) {
        ByteArraySerializer bytes = new ByteArraySerializer();
        for (Topic<?> topic : topics) {
            topology.addSink(
                    sink(processor, topic.name()),
                    topic.name(),
                    bytes,
                    bytes,
                    topic.layout() == Topic.Layout.BROADCAST ? TO_ALL : BY_STATION,
                    processor);
        }
        topology.addSink(sink(processor, Topics.DEAD_LETTERS), Topics.DEAD_LETTERS, bytes, bytes, processor);
    }

    private static String sink(String processor, String topic) {
        return processor + "-to-" + topic;
    }

    public <V extends SpecificRecord> void send(Topic<V> topic, V value) {
        send(topic, topic.keyOf(value), codecs.of(topic).encode(value));
    }

    void send(Topic<?> topic, String key, byte @Nullable [] value) {
        forward(topic.name(), new Record<>(key.getBytes(UTF_8), value, context.currentSystemTimeMs()));
    }

    /** Sets aside a record of this task's partition that cannot be used. */
    public void deadLetter(String topic, long offset, byte @Nullable [] key, byte @Nullable [] value, String cause) {
        int partition = context.taskId().partition();
        LOG.warnf("%s-%d@%d is a dead letter: %s", topic, partition, offset, oneLine(cause));
        Map<String, Object> origin = new HashMap<>(Map.of("topic", topic, "partition", partition, "offset", offset));
        if (value != null && value.length > LONGEST_VALUE) {
            origin.put("cut-from", value.length);
        }
        deadLetter(cut(key, LONGEST_TEXT), cut(value, LONGEST_VALUE), cause, origin);
    }

    void stationFailed(String station, RuntimeException fault) {
        LOG.errorf(fault, "Station %s could not be computed; it is tried again after a change or a restart", station);
        deadLetter(station.getBytes(UTF_8), null, fault.toString(), new HashMap<>());
    }

    private void deadLetter(byte @Nullable [] key, byte @Nullable [] value, String cause, Map<String, Object> headers) {
        Record<byte[], byte[]> letter = new Record<>(key, value, context.currentSystemTimeMs());
        headers.put("service", context.applicationId());
        headers.put("cause", oneLine(cause));
        headers.forEach((name, text) ->
                letter.headers().add("gham." + name, text.toString().getBytes(UTF_8)));
        forward(Topics.DEAD_LETTERS, letter);
        deadLetters.increment();
    }

    private void forward(String topic, Record<byte[], byte[]> record) {
        context.forward(record, sinks.computeIfAbsent(topic, name -> sink(processor, name)));
    }

    private static byte @Nullable [] cut(byte @Nullable [] bytes, int length) {
        return bytes == null || bytes.length <= length ? bytes : Arrays.copyOf(bytes, length);
    }

    private static String oneLine(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
