package org.gham.platform.hop;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.platform.kafka.Codecs;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Reads and writes what a hop keeps of one station, and notes what really changed. Null removes a value. */
public final class StationState extends StationView {

    private final KeyValueStore<String, byte[]> store;
    private final Codecs codecs;
    private @Nullable DateRange changed;

    StationState(String station, KeyValueStore<String, byte[]> store, Codecs codecs) {
        super(station, store, codecs);
        this.store = store;
        this.codecs = codecs;
    }

    public <V extends SpecificRecord> void putOne(Topic<V> topic, @Nullable V value) {
        put(topic, station(), value == null ? null : codecs.of(topic).encode(value));
    }

    public <V extends SpecificRecord> void putDay(Topic<V> topic, LocalDate date, @Nullable V value) {
        put(
                topic,
                station() + "/" + date,
                value == null ? null : codecs.of(topic).encode(value));
    }

    void put(Topic<?> topic, String key, byte @Nullable [] value) {
        Shelf shelf = Shelf.kept(topic, station());
        String name = shelf.name(key);
        DateRange days = shelf.isDaily() ? DateRange.of(date(name)) : DateRange.ALL;
        String where = shelf.page(name);
        byte[] before = store.get(where);
        byte[] after = Page.with(before, name, value);
        if (!Arrays.equals(before, after)) {
            store.put(where, after);
            changed = changed == null ? days : changed.span(days);
        }
    }

    @Nullable
    DateRange changed() {
        return changed;
    }

    /** By position, as this runs for every record and a formatter is slow. */
    private static LocalDate date(String name) {
        try {
            LocalDate date = LocalDate.of(
                    Integer.parseInt(name, 1, 5, 10),
                    Integer.parseInt(name, 6, 8, 10),
                    Integer.parseInt(name, 9, name.length(), 10));
            if (DateRange.ALL.contains(date)) {
                return date;
            }
        } catch (DateTimeException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new IllegalArgumentException("the key does not end in a date", e);
        }
        throw new IllegalArgumentException("the date is outside " + DateRange.ALL);
    }
}
