package org.gham.platform.hop;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.gham.platform.kafka.Codecs;
import org.gham.schemas.Codec;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Reads what a hop keeps of one station. Lists are in the order of their keys. */
public class StationView {

    private final String station;
    private final ReadOnlyKeyValueStore<String, byte[]> store;
    private final Codecs codecs;

    public StationView(String station, ReadOnlyKeyValueStore<String, byte[]> store, Codecs codecs) {
        this.station = station;
        this.store = store;
        this.codecs = codecs;
    }

    /** The kept values of every station in a store. */
    public static <V extends SpecificRecord> List<V> ofEveryStation(
            Topic<V> topic, ReadOnlyKeyValueStore<String, byte[]> store, Codecs codecs) {
        List<V> values = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> pages = Shelf.everyKept(topic, store)) {
            pages.forEachRemaining(page -> Page.forEach(
                    page.value, (name, bytes) -> values.add(codecs.of(topic).decode(bytes))));
        }
        return values;
    }

    public String station() {
        return station;
    }

    /** The value whose key is the station's id. */
    public <V extends SpecificRecord> Optional<V> one(Topic<V> topic) {
        return named(topic, "");
    }

    public <V extends SpecificRecord> Optional<V> day(Topic<V> topic, LocalDate date) {
        return named(topic, "/" + date);
    }

    public <V extends SpecificRecord, T> List<T> all(Topic<V> topic, Function<V, T> read) {
        return days(topic, DateRange.ALL, read);
    }

    /** The values of a topic of days that fall in the period, or the summaries of the years that it touches. */
    public <V extends SpecificRecord, T> List<T> days(Topic<V> topic, DateRange period, Function<V, T> read) {
        Codec<V> codec = codecs.of(topic);
        Shelf shelf = Shelf.kept(topic, station);
        String first = "/" + period.from();
        String last = "/" + period.to();
        List<T> values = new ArrayList<>();
        for (byte[] page : shelf.pages(store(), period).values()) {
            Page.forEach(page, (name, bytes) -> {
                if (!shelf.isDaily() || (name.compareTo(first) >= 0 && name.compareTo(last) <= 0)) {
                    values.add(read.apply(codec.decode(bytes)));
                }
            });
        }
        return values;
    }

    /** How many values a topic of days has in each month that the period touches, without decoding any. */
    public SortedMap<YearMonth, Integer> counts(Topic<?> topic, DateRange period) {
        SortedMap<YearMonth, Integer> counts = new TreeMap<>();
        Shelf.kept(topic, station)
                .pages(store(), period)
                .forEach((where, page) -> counts.put(
                        YearMonth.from(Shelf.date(where.substring(where.lastIndexOf('/')) + "-01")), Page.count(page)));
        return counts;
    }

    /** From the first to the last day that a topic of days has. */
    public Optional<DateRange> span(Topic<?> topic) {
        Shelf shelf = Shelf.kept(topic, station);
        List<DateRange> days = new ArrayList<>();
        for (boolean last : new boolean[] {false, true}) {
            Page.forEach(shelf.end(store(), last), (name, bytes) -> days.add(DateRange.of(Shelf.date(name))));
        }
        return days.stream().reduce(DateRange::span);
    }

    private <V extends SpecificRecord> Optional<V> named(Topic<V> topic, String name) {
        Shelf shelf = Shelf.kept(topic, station);
        return Optional.ofNullable(Page.get(page(shelf, shelf.page(name)), name))
                .map(codecs.of(topic)::decode);
    }

    byte @Nullable [] page(Shelf shelf, String where) {
        return store.get(where);
    }

    /** The store, with all that was written to it. */
    ReadOnlyKeyValueStore<String, byte[]> store() {
        return store;
    }
}
