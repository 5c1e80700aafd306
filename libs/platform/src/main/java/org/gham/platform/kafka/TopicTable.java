package org.gham.platform.kafka;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.gham.schemas.Codec;
import org.gham.schemas.Topic;
import org.gham.schemas.UndecodableException;
import org.jboss.logging.Logger;

/**
 * A small compacted topic, whole, in memory. It catches up each time it is read, so that unlike a global table it never
 * lags a write that has been acknowledged, by any replica.
 */
public final class TopicTable<V extends SpecificRecord, T> {

    private static final Logger LOG = Logger.getLogger(TopicTable.class);

    private final Topic<V> topic;
    private final Function<V, T> read;
    private final Codec<V> codec;
    private final Offsets offsets;
    private final Consumer<String, byte[]> consumer;
    private final SortedMap<String, T> values = new ConcurrentSkipListMap<>();

    public TopicTable(Topic<V> topic, Function<V, T> read, Clients clients, Offsets offsets, Codecs codecs) {
        this.topic = topic;
        this.read = read;
        this.offsets = offsets;
        codec = codecs.of(topic);
        consumer = clients.consumer();
    }

    /** Every key's value, no older than this call. Throws a KafkaException if Kafka does not answer in time. */
    public SortedMap<String, T> current() {
        if (!catchUp(Clients.TIMEOUT)) {
            throw new TimeoutException(topic + " could not be read to its end in time");
        }
        return known();
    }

    /** Every key's value as far as the topic has been read. */
    public SortedMap<String, T> known() {
        return Collections.unmodifiableSortedMap(values);
    }

    /** Reads to the topic's present end, or returns false at the timeout, as behind an open transaction. */
    public boolean catchUp(Duration timeout) {
        Map<TopicPartition, Long> ends = new HashMap<>(offsets.ends(List.of(topic.name())));
        ends.keySet().removeIf(copy -> topic.layout() == Topic.Layout.BROADCAST && copy.partition() > 0);
        return readTo(ends, System.nanoTime() + timeout.toNanos());
    }

    private synchronized boolean readTo(Map<TopicPartition, Long> ends, long deadline) {
        if (!consumer.assignment().equals(ends.keySet())) {
            consumer.assign(ends.keySet());
        }
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            // A poll returns as soon as the position moves, even if it only passed a commit marker.
            consumer.poll(Duration.ofMillis(10)).forEach(this::apply);
        }
        return true;
    }

    private void apply(ConsumerRecord<String, byte[]> record) {
        try {
            if (record.value() != null) {
                V value = codec.decode(record.value());
                if (topic.keyOf(value).equals(record.key())) {
                    values.put(record.key(), read.apply(value));
                }
            } else if (record.key() != null) {
                values.remove(record.key());
            }
        } catch (UndecodableException | IllegalArgumentException e) {
            LOG.warnf("%s-%d@%d is passed over: it cannot be used", topic, record.partition(), record.offset());
        } catch (RuntimeException outage) {
            // The poll's other records would be lost, so the next call reads the topic again.
            consumer.seekToBeginning(consumer.assignment());
            throw outage;
        }
    }
}
