package org.gham.platform.hop;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.state.Stores;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Daily;
import org.gham.schemas.Codec;
import org.gham.schemas.Keys;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;

/**
 * Builds a service's topology. A hop stores each station's inputs and notes, in the same store, which days changed. Once
 * the station falls quiet it is handed to a pure function, and only those results that differ from the last published
 * are sent. So results depend on the final inputs alone, and a backfill writes each day about once.
 */
public final class Hop {

    /** The one store, in which every key starts with a topic or a mark. */
    public static final String STORE = "stations";

    static final String PROCESSOR = "recompute";

    private static final StreamPartitioner<byte[], byte[]> BY_STATION =
            (topic, key, value, partitions) -> Optional.of(Set.of(Keys.partition(key, partitions)));

    private final Service service;
    private final Codecs codecs;
    private final MeterRegistry meters;
    private final Map<String, Intake> intakes = new LinkedHashMap<>();
    private final Set<String> noted = new HashSet<>();
    private String settings = "";

    public Hop(Service service, Codecs codecs, MeterRegistry meters) {
        this.service = service;
        this.codecs = codecs;
        this.meters = meters;
    }

    /** Stores each key's latest value. One at which {@code check} throws an IllegalArgumentException is a dead letter. */
    public <V extends SpecificRecord> Hop keeps(Topic<V> topic, Consumer<V> check) {
        return keeps(topic, check, value -> true);
    }

    /** As {@link #keeps(Topic, Consumer)}, taking a value that is not {@code wanted} for a tombstone. */
    public <V extends SpecificRecord> Hop keeps(Topic<V> topic, Consumer<V> check, Predicate<V> wanted) {
        intakes.put(topic.name(), (key, bytes, state) -> {
            V value = bytes == null ? null : decoded(topic, key, bytes);
            if (value != null) {
                check.accept(value);
            }
            state.put(topic, new String(key, UTF_8), value != null && wanted.test(value) ? bytes : null);
        });
        return this;
    }

    /** Stores each day's latest value. */
    public Hop keeps(Daily<?> days) {
        return keeps(days, day -> true);
    }

    /** As {@link #keeps(Daily)}, taking a day that is not {@code wanted} for a tombstone. */
    public <T> Hop keeps(Daily<T> days, Predicate<T> wanted) {
        Codec<?> codec = codecs.of(days.topic());
        intakes.put(days.topic().name(), (key, bytes, state) -> {
            LocalDate date = DayKey.date(state.station(), key);
            T day = bytes == null ? null : days.decode(codec, state.station(), bytes);
            if (day != null && !days.date(day).equals(date)) {
                throw misplaced(state.station() + "/" + days.date(day));
            }
            state.putDay(days.topic(), date, day != null && wanted.test(day) ? bytes : null);
        });
        return this;
    }

    /** As {@link #keeps(Topic, Consumer)}, for a topic on which no result of a day or a period depends. */
    public <V extends SpecificRecord> Hop notes(Topic<V> topic, Consumer<V> check) {
        noted.add(topic.name());
        return keeps(topic, check);
    }

    /** Lets each value change the station's state. The change must throw, if at all, before it writes. */
    public <V extends SpecificRecord> Hop applies(Topic<V> topic, BiConsumer<V, StationState> change) {
        intakes.put(topic.name(), (key, bytes, state) -> {
            if (bytes != null) {
                change.accept(decoded(topic, key, bytes), state);
            }
        });
        return this;
    }

    /** Gives a short text of the settings that results depend on. A start under others works every station out again. */
    public Hop under(String settings) {
        this.settings = settings;
        return this;
    }

    /** The topology, with a sink for each of the service's outputs. */
    public Topology recomputing(Recomputation recomputation) {
        Topology topology = new Topology();
        for (String topic : intakes.keySet()) {
            topology.addSource("from-" + topic, new ByteArrayDeserializer(), new ByteArrayDeserializer(), topic);
        }
        topology.addProcessor(
                PROCESSOR,
                () -> new HopProcessor(service.key(), intakes, noted, settings, recomputation, codecs, meters),
                intakes.keySet().stream().map(topic -> "from-" + topic).toArray(String[]::new));
        topology.addStateStore(
                Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray()),
                PROCESSOR);
        topology.addStateStore(new BeforeCommit.Builder(), PROCESSOR);
        List<Topic<?>> outputs = new ArrayList<>(service.outputs());
        outputs.add(Topics.PROGRESS);
        addSinks(topology, PROCESSOR, outputs);
        return topology;
    }

    /** Gives a processor a sink for each of these topics and for dead letters, to be written through a {@link Sender}. */
    public static void addSinks(Topology topology, String processor, List<Topic<?>> topics) {
        ByteArraySerializer bytes = new ByteArraySerializer();
        for (Topic<?> topic : topics) {
            topology.addSink(Sender.sink(processor, topic.name()), topic.name(), bytes, bytes, BY_STATION, processor);
        }
        topology.addSink(Sender.sink(processor, Topics.DEAD_LETTERS), Topics.DEAD_LETTERS, bytes, bytes, processor);
    }

    private <V extends SpecificRecord> V decoded(Topic<V> topic, byte[] key, byte[] bytes) {
        V value = codecs.of(topic).decode(bytes);
        if (!topic.keyOf(value).equals(new String(key, UTF_8))) {
            throw misplaced(topic.keyOf(value));
        }
        return value;
    }

    private static IllegalArgumentException misplaced(String key) {
        return new IllegalArgumentException("the value belongs under the key " + key);
    }
}
