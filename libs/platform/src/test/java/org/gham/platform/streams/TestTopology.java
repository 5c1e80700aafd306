package org.gham.platform.streams;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyDescription;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueBytesStoreSupplier;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.apache.kafka.streams.test.TestRecord;
import org.gham.platform.kafka.Codecs;
import org.gham.schemas.BuiltInRegistry;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.jspecify.annotations.Nullable;

/** Runs a service's topology with no broker. */
public final class TestTopology implements AutoCloseable {

    public static final Codecs CODECS = new Codecs(new BuiltInRegistry());

    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final Topology topology;
    private final TopologyTestDriver driver;
    private final SortedMap<String, SortedMap<String, SpecificRecord>> tables = new TreeMap<>();

    public TestTopology(Path folder, Function<TopologyContext, Topology> topology) {
        this(folder, topology, new InMemoryTopics(), Stores::persistentKeyValueStore);
    }

    private TestTopology(
            Path folder,
            Function<TopologyContext, Topology> topology,
            InMemoryTopics history,
            Function<String, KeyValueBytesStoreSupplier> store) {
        Properties settings = new Properties();
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, "gham-test");
        settings.put(StreamsConfig.STATE_DIR_CONFIG, folder.toString());
        // Without this the driver flushes the store to disk after every record.
        settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        this.topology = topology.apply(new TopologyContext(CODECS, meters, history, store));
        driver = new TopologyTestDriver(this.topology, settings);
        while (!StationTopology.isComplete(store())) {
            pass(Duration.ofMillis(10));
        }
        sentBytes(Topics.PROGRESS);
    }

    /**
     * For many records: with the store on disk, the driver syncs a checkpoint file after each one.
     *
     * @param history the topics from which the empty store is built
     */
    public static TestTopology inMemory(
            Path folder, Function<TopologyContext, Topology> topology, InMemoryTopics history) {
        return new TestTopology(folder, topology, history, Stores::inMemoryKeyValueStore);
    }

    public MeterRegistry meters() {
        return meters;
    }

    public <V extends SpecificRecord> void send(Topic<V> topic, V value) {
        sendBytes(topic, topic.keyOf(value), CODECS.of(topic).encode(value));
    }

    public void sendBytes(Topic<?> topic, @Nullable String key, byte @Nullable [] value) {
        driver.createInputTopic(topic.name(), new StringSerializer(), new ByteArraySerializer())
                .pipeInput(key, value);
    }

    /** Lets time pass until no station is pending. */
    public void settle() {
        for (int tick = 0; tick < 20; tick++) {
            pass(Duration.ofSeconds(1));
        }
    }

    void pass(Duration time) {
        driver.advanceWallClockTime(time);
    }

    /** Settles, and returns what was sent since the topic was last read. A tombstone's value is null. */
    public <V extends SpecificRecord> List<TestRecord<String, V>> sent(Topic<V> topic) {
        settle();
        List<TestRecord<String, V>> records = driver.createOutputTopic(
                        topic.name(),
                        new StringDeserializer(),
                        CODECS.of(topic).serde().deserializer())
                .readRecordsToList();
        SortedMap<String, SpecificRecord> table = tables.computeIfAbsent(topic.name(), name -> new TreeMap<>());
        records.forEach(record -> table.compute(record.key(), (key, old) -> record.value()));
        return records;
    }

    /** What was sent since the topic was last read, undecoded, and without settling. */
    public List<TestRecord<String, byte[]>> sentBytes(Topic<?> topic) {
        return driver.createOutputTopic(topic.name(), new StringDeserializer(), new ByteArrayDeserializer())
                .readRecordsToList();
    }

    /** Settles, and returns the values that the topic would hold once compacted, in the order of their keys. */
    public <V extends SpecificRecord> List<V> held(Topic<V> topic) {
        sent(topic);
        return tables.get(topic.name()).values().stream()
                .map(topic.type()::cast)
                .toList();
    }

    /** Settles, and returns what the store keeps of the topic. */
    public <V extends SpecificRecord> List<V> kept(Topic<V> topic) {
        settle();
        return StationView.ofEveryStation(topic, store(), CODECS);
    }

    KeyValueStore<String, byte[]> store() {
        return driver.getKeyValueStore(StationTopology.STORE);
    }

    /** The status route and the access lists rest on the catalogue being right. */
    public void assertReadsTheInputsOf(Service service) {
        assertThat(topology.describe().subtopologies().stream()
                        .flatMap(part -> part.nodes().stream())
                        .filter(TopologyDescription.Source.class::isInstance)
                        .flatMap(source -> ((TopologyDescription.Source) source).topicSet().stream()))
                .containsExactlyInAnyOrderElementsOf(
                        service.inputs().stream().map(Topic::name).toList());
    }

    public List<TestRecord<String, byte[]>> deadLetters() {
        settle();
        return driver.createOutputTopic(Topics.DEAD_LETTERS, new StringDeserializer(), new ByteArrayDeserializer())
                .readRecordsToList();
    }

    @Override
    public void close() {
        driver.close();
    }
}
