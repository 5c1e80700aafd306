package org.gham.platform.streams;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.platform.kafka.PartitionReader;
import org.gham.schemas.Keys;
import org.gham.schemas.Topic;
import org.gham.solar.station.StationId;
import org.jspecify.annotations.Nullable;

/**
 * Brings a starting task's state store up to its committed offsets, in short steps so that Kafka Streams can commit between.
 *
 * <p>A store that cannot be trusted is emptied, and the inputs are read from their beginning. So are the task's own outputs,
 * for their checksums, so that the recomputation that follows corrects exactly what is wrong, missing or left over.
 */
final class StoreRebuild {

    private static final int DELETES_PER_STEP = 1000;

    /** A partition to read, up to but not including the end. */
    private static final class Scan {
        private final Consumer<ConsumerRecord<String, byte[]>> action;
        private long offset;
        private long end;

        Scan(long offset, long end, Consumer<ConsumerRecord<String, byte[]>> action) {
            this.offset = offset;
            this.end = end;
            this.action = action;
        }
    }

    private final int partition;
    private final KeyValueStore<String, byte[]> store;
    private final StorePosition position;
    private final PartitionReader reader;
    private final Map<TopicPartition, Scan> inputs = new LinkedHashMap<>();
    private final Map<TopicPartition, Scan> outputs = new LinkedHashMap<>();
    private final Set<String> stations = new TreeSet<>();

    private boolean fromScratch;

    /** Null if nothing is left to delete. */
    private @Nullable String deleteFrom;

    StoreRebuild(int partition, KeyValueStore<String, byte[]> store, StorePosition position, PartitionReader reader) {
        this.partition = partition;
        this.store = store;
        this.position = position;
        this.reader = reader;
    }

    /** Call it before adding the inputs. */
    void startFromScratch(List<Topic<?>> ownOutputs) {
        fromScratch = true;
        deleteFrom = "";
        ownOutputs.forEach(this::addOutput);
    }

    boolean isFromScratch() {
        return fromScratch;
    }

    /** The action puts a record into the store. */
    void addInput(TopicPartition input, long committed, Consumer<ConsumerRecord<String, byte[]>> action) {
        inputs.put(input, new Scan(fromScratch ? 0 : position.offset(input.topic()), committed, action));
    }

    private void addOutput(Topic<?> topic) {
        Map<TopicPartition, Long> ends = reader.endOffsets(topic.name());
        TopicPartition output = new TopicPartition(topic.name(), partition);
        outputs.put(
                output,
                new Scan(0, ends.getOrDefault(output, 0L), record -> storeChecksum(topic, record, ends.size())));
    }

    /** Kafka Streams goes on delivering records. They must come after the earlier ones, so the rebuild reads them too. */
    void extendTo(String topic, long offset) {
        Objects.requireNonNull(inputs.get(new TopicPartition(topic, partition))).end = offset + 1;
    }

    /** Takes one short step, and returns whether all has been read. */
    boolean step() {
        if (deleteFrom != null) {
            position.markIncomplete();
            deleteFrom = deleteSome(deleteFrom);
            return false;
        }
        if (readSome(outputs) || readSome(inputs)) {
            return false;
        }
        if (fromScratch) {
            position.markComplete();
        }
        return true;
    }

    /** The stations seen so far. All must be recomputed once the store is complete. */
    Set<String> stations() {
        return stations;
    }

    private @Nullable String deleteSome(String from) {
        List<String> keys = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> found = store.range(from, null)) {
            while (found.hasNext() && keys.size() < DELETES_PER_STEP) {
                keys.add(found.next().key);
            }
        }
        keys.forEach(key -> store.put(key, null));
        return keys.size() < DELETES_PER_STEP ? null : keys.get(keys.size() - 1);
    }

    /** Returns false if there was nothing left to read. */
    private boolean readSome(Map<TopicPartition, Scan> scans) {
        for (Map.Entry<TopicPartition, Scan> entry : scans.entrySet()) {
            Scan scan = entry.getValue();
            if (scan.offset < scan.end) {
                scan.offset = reader.read(entry.getKey(), scan.offset, scan.end, scan.action);
                return true;
            }
        }
        return false;
    }

    private void storeChecksum(Topic<?> topic, ConsumerRecord<String, byte[]> record, int partitions) {
        String key = Objects.toString(record.key(), "");
        String station = Keys.station(key);
        if (StationId.isValid(station) && Keys.partition(station, partitions) == partition) {
            byte[] checksum = record.value() == null ? null : ResultPublisher.checksum(record.value());
            StoredRecords.checksums(topic, station).put(store, key, checksum);
            stations.add(station);
        }
    }
}
