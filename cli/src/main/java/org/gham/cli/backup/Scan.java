package org.gham.cli.backup;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.gham.schemas.Topic;
import org.jspecify.annotations.Nullable;

/** A topic's committed records, from its beginning to at least all that was acknowledged when the scan began. */
final class Scan implements AutoCloseable {

    /** Longer than an open transaction of a service can hold a reader up. */
    private static final Duration LONGEST_STALL = Duration.ofMinutes(2);

    private final KafkaConsumer<String, byte[]> consumer;
    private final Map<TopicPartition, Long> ends;
    private Iterator<ConsumerRecord<String, byte[]>> polled = Collections.emptyIterator();

    Scan(Properties settings, Topic<?> topic) {
        // A commit is acknowledged before it is marked, so the end is that of all records, committed or not.
        try (KafkaConsumer<String, byte[]> probe = consumer(settings, "read_uncommitted")) {
            List<TopicPartition> partitions = probe.partitionsFor(topic.name()).stream()
                    .map(partition -> new TopicPartition(topic.name(), partition.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                throw new UnknownTopicOrPartitionException("there is no topic " + topic);
            }
            ends = new HashMap<>(probe.endOffsets(partitions));
        }
        consumer = consumer(settings, "read_committed");
        consumer.assign(List.copyOf(ends.keySet()));
    }

    /** Null at the end. */
    @Nullable
    ConsumerRecord<String, byte[]> next() {
        long began = System.nanoTime();
        while (!polled.hasNext()) {
            ends.entrySet().removeIf(end -> consumer.position(end.getKey()) >= end.getValue());
            if (ends.isEmpty()) {
                return null;
            }
            if (System.nanoTime() - began > LONGEST_STALL.toNanos()) {
                throw new TimeoutException(ends.keySet() + " could not be read to the end");
            }
            polled = consumer.poll(Duration.ofMillis(50)).iterator();
        }
        return polled.next();
    }

    @Override
    public void close() {
        consumer.close();
    }

    private static KafkaConsumer<String, byte[]> consumer(Properties common, String isolation) {
        Properties settings = new Properties();
        settings.putAll(common);
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, isolation);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false");
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "50");
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }
}
