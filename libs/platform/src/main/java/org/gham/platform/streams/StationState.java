package org.gham.platform.streams;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.avro.LoanValue;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.DayCodec;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Reads and writes one station's records in the state store. Each write returns whether it changed anything. */
public final class StationState extends StationView {

    /** A month of such days still fits into one changelog record. */
    private static final int LARGEST_DAY = 16 * 1024;

    /** Is told which step must run again, for which days. */
    interface Listener {
        void invalidated(String station, Step step, DateRange days);
    }

    private final KeyValueStore<String, byte[]> store;
    private final OpenPages pages;
    private final Codecs codecs;
    private final Listener listener;

    StationState(
            String station, KeyValueStore<String, byte[]> store, OpenPages pages, Codecs codecs, Listener listener) {
        super(station, store, codecs);
        this.store = store;
        this.pages = pages;
        this.codecs = codecs;
        this.listener = listener;
    }

    /** Has the step run again for these days. */
    public void invalidate(Step step, DateRange days) {
        listener.invalidated(station(), step, days);
    }

    /** Null removes the value. */
    public <V extends SpecificRecord> boolean put(Topic<V> topic, String key, @Nullable V value) {
        return putBytes(topic, key, value == null ? null : codecs.of(topic).encode(value));
    }

    public <T> Optional<T> day(DayCodec<T> days, LocalDate date) {
        return Optional.ofNullable(pages.get(days.topic(), station(), DayCodec.key(station(), date)))
                .map(bytes -> days.decode(codecs.of(days.topic()), station(), bytes));
    }

    /** Null removes the day. */
    public <T> boolean putDay(DayCodec<T> days, LocalDate date, @Nullable T day) {
        byte[] value = day == null ? null : days.encode(codecs.of(days.topic()), station(), day);
        return !Arrays.equals(putDayBytes(days.topic(), DayCodec.key(station(), date), value), value);
    }

    /** Replaces all of the station's values of the topic. */
    public <V extends SpecificRecord> boolean replace(Topic<V> topic, Collection<V> values) {
        return !records(topic)
                .replace(store, DateRange.ALL, encoded(topic, values), value -> value)
                .isEmpty();
    }

    /** Replaces the station's own years that the period touches. They are stored as if it had sent them to itself. */
    public void replaceOwnYears(DateRange period, Collection<LoanValue> years) {
        StoredRecords.values(Topics.LOANS, station() + "/" + station())
                .replace(store, period, encoded(Topics.LOANS, years), value -> value);
    }

    public boolean putLocal(String name, byte @Nullable [] value) {
        boolean differs = !Arrays.equals(local(name), value);
        if (differs) {
            store.put(localKey(name), value);
        }
        return differs;
    }

    /** For a topic that is not daily. */
    boolean putBytes(Topic<?> topic, String key, byte @Nullable [] value) {
        return records(topic, key).put(store, key, value);
    }

    /** Returns the value before. */
    byte @Nullable [] putDayBytes(Topic<?> topic, String key, byte @Nullable [] value) {
        if (value != null && value.length > LARGEST_DAY) {
            throw new IllegalArgumentException("the day is longer than " + LARGEST_DAY + " bytes");
        }
        return pages.put(topic, station(), key, value);
    }

    private <V extends SpecificRecord> Map<String, byte[]> encoded(Topic<V> topic, Collection<V> values) {
        return values.stream().collect(toMap(topic::keyOf, codecs.of(topic)::encode));
    }
}
