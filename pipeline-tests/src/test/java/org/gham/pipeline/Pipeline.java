package org.gham.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.Topology;
import org.gham.ingest.IngestUnderTest;
import org.gham.model.ModelUnderTest;
import org.gham.platform.streams.InMemoryTopics;
import org.gham.platform.streams.TestTopology;
import org.gham.platform.streams.TopologyContext;
import org.gham.report.ReportUnderTest;
import org.gham.schemas.Keys;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.stats.StatsUnderTest;

/**
 * The four services' topologies, joined by a stand-in for the broker that promises no more than Kafka does: each reader
 * gets each topic in order, however far behind it is on the others.
 */
final class Pipeline implements AutoCloseable {

    /** Far more than any chain here needs, so that a loop fails a test and does not hang it. */
    private static final int MOST_TURNS = 1000;

    private record Subscription(Service reader, Topic<?> topic, Queue<KeyValue<String, byte[]>> unread) {}

    private final Map<Service, TestTopology> topologies = new EnumMap<>(Service.class);
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final Map<Topic<?>, SortedMap<String, byte[]>> compacted = new HashMap<>();
    private final Map<Topic<?>, Integer> withdrawals = new HashMap<>();

    private final InMemoryTopics history = new InMemoryTopics();
    private final Map<Service, Function<TopologyContext, Topology>> builders;
    private final Path folder;

    Pipeline(Path folder) throws IOException {
        this.folder = folder;
        builders = Map.of(
                Service.INGEST, IngestUnderTest.topology(),
                Service.MODEL, ModelUnderTest.topology(),
                Service.STATS, StatsUnderTest.topology(),
                Service.REPORT, ReportUnderTest.topology());
        for (Service service : Service.values()) {
            start(service);
            service.inputs().forEach(topic -> subscriptions.add(new Subscription(service, topic, new ArrayDeque<>())));
        }
    }

    private void start(Service service) {
        topologies.put(service, TestTopology.inMemory(folder.resolve(service.key()), builders.get(service), history));
    }

    /** Starts the service again with an empty store, as a new release does. What it had read stays committed. */
    void upgrade(Service service) {
        topologies.get(service).close();
        for (Subscription input : subscriptions) {
            if (input.reader() == service) {
                history.commit(
                        service,
                        input.topic(),
                        history.end(input.topic()) - input.unread().size());
            }
        }
        start(service);
        service.globalInputs()
                .forEach(topic -> compacted
                        .getOrDefault(topic, new TreeMap<>())
                        .forEach((key, value) -> topologies.get(service).sendBytes(topic, key, value)));
        publishOutputs(service);
    }

    /** The service commits its offsets but stores nothing, as 0.1.0 did after a crash. */
    void loseUnread(Service service) {
        subscriptions.stream()
                .filter(input -> input.reader() == service)
                .forEach(input -> input.unread().clear());
    }

    <V extends SpecificRecord> void publish(Topic<V> topic, V value) {
        publish(topic, topic.keyOf(value), TestTopology.CODECS.of(topic).encode(value));
    }

    /** A null value is a tombstone. */
    void publish(Topic<?> topic, String key, byte[] value) {
        compacted.computeIfAbsent(topic, any -> new TreeMap<>()).compute(key, (same, old) -> value);
        history.append(topic.name(), key, value);
        withdrawals.merge(topic, value == null ? 1 : 0, Integer::sum);
        subscriptions.stream()
                .filter(subscription -> subscription.topic().equals(topic))
                .forEach(subscription -> subscription.unread().add(KeyValue.pair(key, value)));
    }

    /** One service that is behind reads all, some or none of each input, and publishes what follows from that. */
    void turn(Random random) {
        List<Service> behind = behind();
        if (behind.isEmpty()) {
            return;
        }
        Service service = behind.get(random.nextInt(behind.size()));
        TestTopology topology = topologies.get(service);
        for (Subscription input : subscriptions) {
            int waiting = input.reader() == service ? input.unread().size() : 0;
            for (int left = random.nextInt(3) > 0 ? waiting : random.nextInt(waiting + 1); left > 0; left--) {
                KeyValue<String, byte[]> message = input.unread().remove();
                topology.sendBytes(input.topic(), message.key, message.value);
            }
        }
        publishOutputs(service);
    }

    private void publishOutputs(Service service) {
        TestTopology topology = topologies.get(service);
        assertThat(topology.deadLetters()).as("dead letters from %s", service).isEmpty();
        for (Topic<?> topic : service.outputs()) {
            topology.sentBytes(topic).forEach(record -> publish(topic, record.key(), record.value()));
        }
    }

    /** Takes a step, and leaves the services anywhere between not having begun on it and having finished. */
    void amidWork(Runnable step, Random random) {
        step.run();
        for (int turns = random.nextInt(7); turns > 0; turns--) {
            turn(random);
        }
    }

    void settle(Random random) {
        for (int turns = 0; !behind().isEmpty(); turns++) {
            assertThat(turns).as("turns without coming to rest").isLessThan(MOST_TURNS);
            turn(random);
        }
    }

    private List<Service> behind() {
        return subscriptions.stream()
                .filter(subscription -> !subscription.unread().isEmpty())
                .map(Subscription::reader)
                .distinct()
                .toList();
    }

    /** What a reader of the compacted topic would find for a station, by key. */
    SortedMap<String, byte[]> held(Topic<?> topic, String station) {
        SortedMap<String, byte[]> values = new TreeMap<>(compacted.getOrDefault(topic, new TreeMap<>()));
        values.keySet().removeIf(key -> !Keys.station(key).equals(station));
        return values;
    }

    /** How many records the topic has been sent. */
    long records(Topic<?> topic) {
        return history.end(topic);
    }

    int withdrawals(Topic<?> topic) {
        return withdrawals.getOrDefault(topic, 0);
    }

    @Override
    public void close() {
        topologies.values().forEach(TestTopology::close);
    }
}
