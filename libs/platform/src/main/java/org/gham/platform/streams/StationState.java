package org.gham.platform.streams;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.gham.platform.mapping.DayCodec;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Reads and writes one station's records in the state store. Each write returns whether it changed anything. */
public final class StationState extends StationView {

    /** A month of such days still fits into one changelog record. */
    private static final int LARGEST_DAY = 16 * 1024;

    private final TaskState task;

    StationState(String station, TaskState task) {
        super(station, task.store(), task.codecs());
        this.task = task;
    }

    /** What the same task holds of another station. */
    public StationState of(String other) {
        return new StationState(other, task);
    }

    /** The task's stored values of every station. */
    public <V extends SpecificRecord> List<V> ofEveryStation(Topic<V> topic) {
        return ofEveryStation(topic, task.store(), task.codecs());
    }

    /** A value of one of the service's global inputs. */
    public <V extends SpecificRecord> Optional<V> global(Topic<V> topic, String key) {
        return Optional.ofNullable(task.stores().apply(topic.name()).get(key))
                .map(task.codecs().of(topic)::decode);
    }

    /** The task's one object of a type, such as an index. It is lost when the task stops, and is then made anew from the store. */
    public <T> T perTask(Class<T> type, Function<StationState, T> make) {
        return type.cast(task.memory().computeIfAbsent(type, absent -> make.apply(this)));
    }

    /** Has the step run again for these days. */
    public void invalidate(Step step, DateRange days) {
        task.listener().invalidated(station(), step, days);
    }

    /** Null removes the value. */
    public <V extends SpecificRecord> boolean put(Topic<V> topic, String key, @Nullable V value) {
        return putBytes(
                topic, key, value == null ? null : task.codecs().of(topic).encode(value));
    }

    public <T> Optional<T> day(DayCodec<T> days, LocalDate date) {
        return Optional.ofNullable(task.pages().get(days.topic(), station(), DayCodec.key(station(), date)))
                .map(bytes -> days.decode(task.codecs().of(days.topic()), station(), bytes));
    }

    /** Null removes the day. */
    public <T> boolean putDay(DayCodec<T> days, LocalDate date, @Nullable T day) {
        byte[] value = day == null ? null : days.encode(task.codecs().of(days.topic()), station(), day);
        return !Arrays.equals(putDayBytes(days.topic(), DayCodec.key(station(), date), value), value);
    }

    /** Replaces the station's values of the topic: all of them, or those of the years that the period touches. */
    public <V extends SpecificRecord> boolean replace(Topic<V> topic, DateRange period, Collection<V> values) {
        Map<String, byte[]> encoded =
                values.stream().collect(toMap(topic::keyOf, task.codecs().of(topic)::encode));
        return !records(topic)
                .replace(task.store(), period, encoded, value -> value)
                .isEmpty();
    }

    /** Null removes the {@link #local} value. */
    public void putLocal(String name, byte @Nullable [] value) {
        if (!Arrays.equals(local(name), value)) {
            task.store().put(localKey(name), value);
        }
    }

    /** For a topic that is not daily. */
    boolean putBytes(Topic<?> topic, String key, byte @Nullable [] value) {
        return records(topic).put(task.store(), key, value);
    }

    /** Returns the value before. */
    byte @Nullable [] putDayBytes(Topic<?> topic, String key, byte @Nullable [] value) {
        if (value != null && value.length > LARGEST_DAY) {
            throw new IllegalArgumentException("the day is longer than " + LARGEST_DAY + " bytes");
        }
        return task.pages().put(topic, station(), key, value);
    }
}
