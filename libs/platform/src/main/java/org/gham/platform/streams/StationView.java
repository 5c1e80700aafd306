package org.gham.platform.streams;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.DayCodec;
import org.gham.schemas.Codec;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Reads one station's records from the state store. Lists are in the order of their keys. */
public class StationView {

    private final String station;
    private final ReadOnlyKeyValueStore<String, byte[]> store;
    private final Codecs codecs;

    public StationView(String station, ReadOnlyKeyValueStore<String, byte[]> store, Codecs codecs) {
        this.station = station;
        this.store = store;
        this.codecs = codecs;
    }

    /** The stored values of every station. */
    public static <V extends SpecificRecord> List<V> ofEveryStation(
            Topic<V> topic, ReadOnlyKeyValueStore<String, byte[]> store, Codecs codecs) {
        Codec<V> codec = codecs.of(topic);
        List<V> values = new ArrayList<>();
        StoredRecords.forEveryStation(
                topic, store, (key, page) -> Page.forEach(page, (name, bytes) -> values.add(codec.decode(bytes))));
        return values;
    }

    public String station() {
        return station;
    }

    /** The value whose key is the station's id. */
    public <V extends SpecificRecord> Optional<V> one(Topic<V> topic) {
        return one(topic, station);
    }

    public <V extends SpecificRecord> Optional<V> one(Topic<V> topic, String key) {
        return Optional.ofNullable(records(topic).get(store, key)).map(codecs.of(topic)::decode);
    }

    public <V extends SpecificRecord, T> List<T> all(Topic<V> topic, Function<V, T> read) {
        return days(topic, DateRange.ALL, read);
    }

    public <T> List<T> all(DayCodec<T> days) {
        return days(days, DateRange.ALL);
    }

    /** The days in the period. */
    public <V extends SpecificRecord, T> List<T> days(Topic<V> topic, DateRange period, Function<V, T> read) {
        return decoded(records(topic), period, read.compose(codecs.of(topic)::decode));
    }

    public <T> List<T> days(DayCodec<T> days, DateRange period) {
        Codec<?> codec = codecs.of(days.topic());
        return decoded(records(days.topic()), period, bytes -> days.decode(codec, station, bytes));
    }

    /** How many days of a daily topic each month has, for the months that the period touches. Decodes nothing. */
    public SortedMap<YearMonth, Integer> counts(Topic<?> topic, DateRange period) {
        return records(topic).counts(store, period);
    }

    /** From the first day of a daily topic to the last. */
    public Optional<DateRange> span(Topic<?> topic) {
        return records(topic).span(store);
    }

    /** A value that belongs to no topic, such as what one step leaves for another. */
    public byte @Nullable [] local(String name) {
        return store.get(localKey(name));
    }

    /** The {@link #local} values whose names start like this, in the order of their names. */
    public List<byte[]> localsStartingWith(String start) {
        List<byte[]> values = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> found =
                store.range(localKey(start), localKey(start) + StoredRecords.LAST)) {
            found.forEachRemaining(entry -> values.add(entry.value));
        }
        return values;
    }

    final String localKey(String name) {
        return "=" + station + " " + name;
    }

    final StoredRecords records(Topic<?> topic) {
        return StoredRecords.values(topic, station);
    }

    private <T> List<T> decoded(StoredRecords records, DateRange period, Function<byte[], T> decode) {
        List<T> values = new ArrayList<>();
        records.forEach(store, period, (key, bytes) -> values.add(decode.apply(bytes)));
        return values;
    }
}
