package org.gham.platform.hop;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.gham.platform.kafka.Codecs;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Reads and writes what a hop keeps of one station, and notes what really changed. Null removes a value. */
public final class StationState extends StationView {

    private final Desk desk;
    private final Codecs codecs;
    private @Nullable DateRange changed;

    StationState(String station, Desk desk, Codecs codecs) {
        super(station, desk.store(), codecs);
        this.desk = desk;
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

    /** Makes these all that is kept of a topic in the years or months that the period touches. */
    public <V extends SpecificRecord> void replace(Topic<V> topic, DateRange period, Collection<V> values) {
        Shelf shelf = Shelf.kept(topic, station());
        Map<String, byte[]> before = shelf.pages(store(), period);
        Map<String, SortedMap<String, byte[]>> now = new HashMap<>();
        before.keySet().forEach(where -> now.put(where, new TreeMap<>()));
        for (V value : values) {
            String name = shelf.name(topic.keyOf(value));
            now.computeIfAbsent(shelf.page(name), where -> new TreeMap<>())
                    .put(name, codecs.of(topic).encode(value));
        }
        now.forEach((where, entries) -> {
            byte[] page = Page.of(entries);
            if (!Arrays.equals(page, before.get(where))) {
                desk.put(shelf, where, page);
            }
        });
    }

    void put(Topic<?> topic, String key, byte @Nullable [] value) {
        Shelf shelf = Shelf.kept(topic, station());
        String name = shelf.name(key);
        DateRange days = shelf.isDaily() ? DateRange.of(Shelf.date(name)) : DateRange.ALL;
        String where = shelf.page(name);
        byte[] before = desk.get(shelf, where);
        byte[] after = Page.with(before, name, value);
        if (!Arrays.equals(before, after)) {
            desk.put(shelf, where, after);
            changed = changed == null ? days : changed.span(days);
        }
    }

    @Nullable
    DateRange changed() {
        return changed;
    }

    @Override
    byte @Nullable [] page(Shelf shelf, String where) {
        return desk.get(shelf, where);
    }

    @Override
    ReadOnlyKeyValueStore<String, byte[]> store() {
        desk.flush();
        return desk.store();
    }
}
