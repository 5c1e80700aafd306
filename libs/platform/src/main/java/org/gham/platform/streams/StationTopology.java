package org.gham.platform.streams;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.gham.platform.mapping.DayCodec;
import org.gham.schemas.Codec;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/**
 * Builds a service's topology: a source for each input, one {@link StationProcessor} with its state store, and a sink for
 * each output. A record at which a given function throws an IllegalArgumentException becomes a dead letter.
 */
public final class StationTopology {

    /** The name of the one state store. */
    public static final String STORE = "state";

    /** Puts one record of one topic into its station's state. */
    interface RecordHandler {
        void handle(String key, byte @Nullable [] value, StationState state);
    }

    final Service service;
    final TopologyContext context;
    final Map<String, RecordHandler> handlers = new LinkedHashMap<>();
    final Map<Step, Recomputation> steps = new LinkedHashMap<>();
    String settings = "";
    Timing timing = new Timing(false);

    public StationTopology(Service service, TopologyContext context) {
        this.service = service;
        this.context = context;
    }

    /** False while the store is being rebuilt, when it holds only a part of each station. */
    public static boolean isComplete(ReadOnlyKeyValueStore<String, byte[]> store) {
        return StorePosition.hasCurrentVersion(store);
    }

    /** Stores each key's latest value. A change affects all of the station's days. */
    public <V extends SpecificRecord> StationTopology store(Topic<V> topic, Consumer<V> check) {
        return store(topic, check, value -> true);
    }

    /** The same, but a value that is not {@code wanted} counts as a tombstone. */
    public <V extends SpecificRecord> StationTopology store(Topic<V> topic, Consumer<V> check, Predicate<V> wanted) {
        return store(topic, check, wanted, (change, state) -> state.invalidate(Step.FIRST, DateRange.ALL));
    }

    /** The same, but {@code changed} is given each change of a value, and invalidates what that affects. */
    public <V extends SpecificRecord> StationTopology store(
            Topic<V> topic,
            Consumer<V> check,
            Predicate<V> wanted,
            BiConsumer<? super Change<V>, StationState> changed) {
        handlers.put(topic.name(), (key, bytes, state) -> {
            V value = bytes == null ? null : decode(topic, key, bytes);
            boolean stored = value != null && wanted.test(value);
            if (stored) {
                check.accept(value);
            }
            V before = state.one(topic, key).orElse(null);
            if (state.putBytes(topic, key, stored ? bytes : null)) {
                changed.accept(new Change<>(key, before, stored ? value : null), state);
            }
        });
        return this;
    }

    /** Stores each day's latest value. A change affects that day. */
    public <T> StationTopology store(DayCodec<T> days) {
        return store(
                days,
                day -> true,
                (change, state) -> state.invalidate(Step.FIRST, DateRange.of(days.date(change.either()))));
    }

    /** The same, but a day that is not {@code wanted} counts as a tombstone, and {@code changed} invalidates. */
    public <T> StationTopology store(
            DayCodec<T> days, Predicate<T> wanted, BiConsumer<Change<T>, StationState> changed) {
        Codec<?> codec = context.codecs().of(days.topic());
        handlers.put(days.topic().name(), (key, bytes, state) -> {
            T day = bytes == null ? null : days.decode(codec, state.station(), bytes);
            LocalDate date = day == null ? dateIn(key) : days.date(day);
            requireKey(DayCodec.key(state.station(), date), key);
            if (!DateRange.ALL.contains(date)) {
                throw new IllegalArgumentException("the date is outside " + DateRange.ALL);
            }
            byte[] stored = day != null && wanted.test(day) ? bytes : null;
            byte[] before = state.putDayBytes(days.topic(), key, stored);
            if (!Arrays.equals(before, stored)) {
                T dayBefore = before == null ? null : days.decode(codec, state.station(), before);
                changed.accept(new Change<>(key, dayBefore, stored == null ? null : day), state);
            }
        });
        return this;
    }

    /**
     * Lets each record, as it is read from its key and bytes, change the station's state. If the change throws, it must do so
     * before it writes.
     */
    public <T> StationTopology apply(
            Topic<?> topic, BiFunction<String, byte[], T> read, BiConsumer<T, StationState> change) {
        handlers.put(topic.name(), (key, bytes, state) -> {
            if (bytes != null) {
                change.accept(read.apply(key, bytes), state);
            }
        });
        return this;
    }

    /** A short text of the settings that results depend on. A start with another text recomputes every station. */
    public StationTopology settings(String settings) {
        this.settings = settings;
        return this;
    }

    /**
     * For the services between a reading and its estimate: a single day is computed and committed at once. Elsewhere it
     * waits a moment for the neighbours' revisions that follow it.
     */
    public StationTopology lowLatency() {
        timing = new Timing(true);
        return this;
    }

    /** Steps are added in their order, from {@link Step#FIRST}. */
    public StationTopology step(Step step, Recomputation recomputation) {
        if (step.order() != steps.size()) {
            throw new IllegalArgumentException(step + " must have the order " + steps.size());
        }
        steps.put(step, recomputation);
        return this;
    }

    public Topology build() {
        Topology topology = new Topology();
        for (String topic : handlers.keySet()) {
            topology.addSource("from-" + topic, new ByteArrayDeserializer(), new ByteArrayDeserializer(), topic);
        }
        topology.addProcessor(
                StationProcessor.NAME,
                this::processor,
                handlers.keySet().stream().map(topic -> "from-" + topic).toArray(String[]::new));
        // The cache turns many writes to one key into one changelog record for each commit.
        topology.addStateStore(
                Stores.keyValueStoreBuilder(context.stores().apply(STORE), Serdes.String(), Serdes.ByteArray())
                        .withCachingEnabled()
                        .withLoggingEnabled(Topics.changelogConfig()),
                StationProcessor.NAME);
        List<Topic<?>> outputs = new ArrayList<>(service.outputs());
        outputs.add(Topics.PROGRESS);
        SinkWriter.addSinks(topology, StationProcessor.NAME, outputs);
        // Last, so that the tasks keep their ids.
        service.globalInputs().forEach(topic -> GlobalStore.add(topology, topic, context));
        return topology;
    }

    StationProcessor processor() {
        return new StationProcessor(this);
    }

    private <V extends SpecificRecord> V decode(Topic<V> topic, String key, byte[] bytes) {
        V value = context.codecs().of(topic).decode(bytes);
        requireKey(topic.keyOf(value), key);
        return value;
    }

    private static void requireKey(String expected, String key) {
        if (!expected.equals(key)) {
            throw new IllegalArgumentException("the value belongs under the key " + expected);
        }
    }

    private static LocalDate dateIn(String key) {
        try {
            return LocalDate.parse(key.substring(key.indexOf('/') + 1));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("the key does not end in a date", e);
        }
    }
}
