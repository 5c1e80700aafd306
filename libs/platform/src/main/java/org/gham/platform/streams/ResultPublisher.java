package org.gham.platform.streams;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.DayCodec;
import org.gham.schemas.Codec;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;

/**
 * Publishes one station's results. It stores a checksum of each record that it sends. So it sends only the results that
 * differ, and a tombstone for each result that is gone.
 */
public final class ResultPublisher {

    private final String station;
    private final KeyValueStore<String, byte[]> store;
    private final Codecs codecs;
    private final SinkWriter sinks;

    ResultPublisher(String station, KeyValueStore<String, byte[]> store, Codecs codecs, SinkWriter sinks) {
        this.station = station;
        this.store = store;
        this.codecs = codecs;
        this.sinks = sinks;
    }

    /** Replaces all of the station's records in the topic. Returns the results that were new or different. */
    public <V extends SpecificRecord, T> List<T> replace(
            Topic<V> topic, Collection<T> results, BiFunction<String, T, V> write) {
        return replace(topic, DateRange.ALL, results, write);
    }

    /** Replaces the station's records of the years that the period touches. */
    public <V extends SpecificRecord, T> List<T> replace(
            Topic<V> topic, DateRange years, Collection<T> results, BiFunction<String, T, V> write) {
        Map<String, T> byKey = new LinkedHashMap<>();
        Map<String, byte[]> values = new HashMap<>();
        for (T result : results) {
            V value = write.apply(station, result);
            byKey.put(topic.keyOf(value), result);
            values.put(topic.keyOf(value), codecs.of(topic).encode(value));
        }
        byKey.keySet().retainAll(Set.copyOf(publish(topic, years, values)));
        return List.copyOf(byKey.values());
    }

    /** Replaces the station's days of some whole months. They are in date order, and are sent a year at a time. */
    public <T> void replace(DayCodec<T> form, DateRange months, List<T> days) {
        Codec<?> codec = codecs.of(form.topic());
        Map<String, byte[]> values = new LinkedHashMap<>();
        LocalDate from = months.from();
        for (T day : days) {
            LocalDate date = form.date(day);
            if (date.getYear() > from.getYear()) {
                publish(form.topic(), new DateRange(from, date.withDayOfYear(1).minusDays(1)), values);
                values.clear();
                from = date.withDayOfYear(1);
            }
            values.put(DayCodec.key(station, date), form.encode(codec, station, day));
        }
        publish(form.topic(), new DateRange(from, months.to()), values);
    }

    /** Sends a tombstone for each of the station's records in these topics. */
    public void delete(Topic<?>... topics) {
        for (Topic<?> topic : topics) {
            publish(topic, DateRange.ALL, Map.of());
        }
    }

    /** The keys of the station's records in the topic; of a yearly one, those of the years that the period touches. */
    public List<String> publishedKeys(Topic<?> topic, DateRange period) {
        List<String> keys = new ArrayList<>();
        StoredRecords.checksums(topic, station).forEach(store, period, (key, checksum) -> keys.add(key));
        return keys;
    }

    /**
     * Sends those events of some whole months that were not there the last time, and returns their number.
     *
     * @param events by a name that starts with the event's date and tells it from all others
     */
    public <V extends SpecificRecord> int sendNewEvents(Topic<V> topic, DateRange months, Map<String, V> events) {
        Map<String, byte[]> keys = new HashMap<>();
        events.keySet().forEach(name -> keys.put(station + "/" + name, new byte[0]));
        int sent = 0;
        for (String key : StoredRecords.checksums(topic, station).replace(store, months, keys, empty -> empty)) {
            V event = events.get(key.substring(station.length() + 1));
            if (event != null) {
                sinks.send(topic, event);
                sent++;
            }
        }
        return sent;
    }

    private List<String> publish(Topic<?> topic, DateRange period, Map<String, byte[]> values) {
        List<String> changed =
                StoredRecords.checksums(topic, station).replace(store, period, values, ResultPublisher::checksum);
        changed.forEach(key -> sinks.send(topic, key, values.get(key)));
        return changed;
    }

    /** Two CRCs that processors have instructions for. Their polynomials share no factor, so together they have 64 bits. */
    static byte[] checksum(byte[] value) {
        CRC32C first = new CRC32C();
        CRC32 second = new CRC32();
        first.update(value);
        second.update(value);
        return ByteBuffer.allocate(Long.BYTES)
                .putLong(first.getValue() << Integer.SIZE | second.getValue())
                .array();
    }
}
