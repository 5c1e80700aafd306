package org.gham.platform.kafka;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** One consumer, in no group, that all tasks of a process share. */
@Singleton
final class KafkaPartitionReader implements PartitionReader {

    private static final Duration LONGEST_POLL = Duration.ofMillis(50);

    private final Offsets offsets;
    private final Consumer<String, byte[]> consumer;

    KafkaPartitionReader(Clients clients, Offsets offsets) {
        this.offsets = offsets;
        consumer = clients.consumer();
    }

    @Override
    public Map<TopicPartition, Long> committedOffsets(String group) {
        return offsets.committed(List.of(group)).getOrDefault(group, Map.of());
    }

    @Override
    public Map<TopicPartition, Long> endOffsets(String topic) {
        try {
            return offsets.ends(List.of(topic));
        } catch (KafkaException e) {
            if (e.getCause() != null && e.getCause().getCause() instanceof UnknownTopicOrPartitionException) {
                return Map.of();
            }
            throw e;
        }
    }

    @Override
    public synchronized long read(
            TopicPartition partition,
            long offset,
            long end,
            java.util.function.Consumer<ConsumerRecord<String, byte[]>> action) {
        // A needless seek would drop the records that the consumer has fetched ahead.
        if (!consumer.assignment().contains(partition) || consumer.position(partition) != offset) {
            consumer.assign(Set.of(partition));
            consumer.seek(partition, offset);
        }
        for (ConsumerRecord<String, byte[]> record : consumer.poll(LONGEST_POLL)) {
            if (record.offset() < end) {
                action.accept(record);
            }
        }
        return Math.min(end, consumer.position(partition));
    }
}
