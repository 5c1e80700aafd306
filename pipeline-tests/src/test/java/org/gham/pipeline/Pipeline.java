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
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.KeyValue;
import org.gham.ingest.IngestHop;
import org.gham.model.ModelHop;
import org.gham.platform.hop.TestHop;
import org.gham.report.ReportHop;
import org.gham.schemas.Keys;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.stats.StatsHop;

/**
 * The four services' topologies, joined by a stand-in for the broker that promises no more than Kafka does: each reader
 * gets each topic in order, however far behind it is on the others.
 */
final class Pipeline implements AutoCloseable {

    /** Far more than any chain here needs, so that a loop fails a test and does not hang it. */
    private static final int MOST_TURNS = 1000;

    private record Subscription(Service reader, Topic<?> topic, Queue<KeyValue<String, byte[]>> unread) {}

    private final Map<Service, TestHop> hops = new EnumMap<>(Service.class);
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final Map<Topic<?>, SortedMap<String, byte[]>> compacted = new HashMap<>();
    private final Map<Topic<?>, Integer> withdrawals = new HashMap<>();

    Pipeline(Path folder) throws IOException {
        hops.put(Service.INGEST, IngestHop.in(folder.resolve("ingest")));
        hops.put(Service.MODEL, ModelHop.in(folder.resolve("model")));
        hops.put(Service.STATS, StatsHop.in(folder.resolve("stats")));
        hops.put(Service.REPORT, ReportHop.in(folder.resolve("report")));
        for (Service service : Service.values()) {
            service.inputs().forEach(topic -> subscriptions.add(new Subscription(service, topic, new ArrayDeque<>())));
        }
    }

    <V extends SpecificRecord> void publish(Topic<V> topic, V value) {
        publish(topic, topic.keyOf(value), TestHop.CODECS.of(topic).encode(value));
    }

    /** A null value is a tombstone. */
    void publish(Topic<?> topic, String key, byte[] value) {
        compacted.computeIfAbsent(topic, any -> new TreeMap<>()).compute(key, (same, old) -> value);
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
        TestHop hop = hops.get(service);
        for (Subscription input : subscriptions) {
            int waiting = input.reader() == service ? input.unread().size() : 0;
            for (int left = random.nextInt(3) > 0 ? waiting : random.nextInt(waiting + 1); left > 0; left--) {
                KeyValue<String, byte[]> message = input.unread().remove();
                hop.sendBytes(input.topic(), message.key, message.value);
            }
        }
        assertThat(hop.deadLetters()).as("dead letters from %s", service).isEmpty();
        for (Topic<?> topic : service.outputs()) {
            hop.sentBytes(topic).forEach(record -> publish(topic, record.key(), record.value()));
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

    int withdrawals(Topic<?> topic) {
        return withdrawals.getOrDefault(topic, 0);
    }

    @Override
    public void close() {
        hops.values().forEach(TestHop::close);
    }
}
