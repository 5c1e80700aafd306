package org.gham.platform.hop;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Daily;
import org.gham.schemas.Codec;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;

/** Reads what a hop keeps of one station. Lists are in the order of their keys. */
public class StationView {

    private final String station;
    private final Supplier<? extends ReadOnlyKeyValueStore<String, byte[]>> store;
    private final Codecs codecs;

    public StationView(String station, ReadOnlyKeyValueStore<String, byte[]> store, Codecs codecs) {
        this(station, () -> store, codecs);
    }

    StationView(String station, Supplier<? extends ReadOnlyKeyValueStore<String, byte[]>> store, Codecs codecs) {
        this.station = station;
        this.store = store;
        this.codecs = codecs;
    }

    /** Every station's kept values in a store, of a topic that is not of days. */
    public static <V extends SpecificRecord> List<V> ofEveryStation(
            Topic<V> topic, ReadOnlyKeyValueStore<String, byte[]> store, Codecs codecs) {
        List<V> values = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> pages = Shelf.everyKept(topic, store)) {
            pages.forEachRemaining(page -> Page.entries(page.value)
                    .forEach((name, bytes) -> values.add(codecs.of(topic).decode(bytes))));
        }
        return values;
    }

    public String station() {
        return station;
    }

    /** The value whose key is the station's id. */
    public <V extends SpecificRecord> Optional<V> one(Topic<V> topic) {
        Map<String, byte[]> page =
                Page.entries(store.get().get(Shelf.kept(topic, station).page("")));
        return Optional.ofNullable(page.get("")).map(codecs.of(topic)::decode);
    }

    public <V extends SpecificRecord, T> List<T> all(Topic<V> topic, Function<V, T> read) {
        return days(topic, DateRange.ALL, read);
    }

    public <T> List<T> all(Daily<T> days) {
        return days(days, DateRange.ALL);
    }

    /** The values of a topic of days that fall in the period, or the summaries of the years that it touches. */
    public <V extends SpecificRecord, T> List<T> days(Topic<V> topic, DateRange period, Function<V, T> read) {
        Codec<V> codec = codecs.of(topic);
        if (Shelf.isDaily(topic)) {
            return eachDay(topic, period, bytes -> read.apply(codec.decode(bytes)));
        }
        List<T> values = new ArrayList<>();
        for (byte[] page : pages(topic, period).values()) {
            Page.entries(page).forEach((name, bytes) -> values.add(read.apply(codec.decode(bytes))));
        }
        return values;
    }

    public <T> List<T> days(Daily<T> days, DateRange period) {
        Codec<?> codec = codecs.of(days.topic());
        return eachDay(days.topic(), period, bytes -> days.decode(codec, station, bytes));
    }

    private <T> List<T> eachDay(Topic<?> topic, DateRange period, Function<byte[], T> read) {
        YearMonth firstMonth = YearMonth.from(period.from());
        YearMonth lastMonth = YearMonth.from(period.to());
        List<T> values = new ArrayList<>();
        pages(topic, period).forEach((where, stored) -> {
            YearMonth month = Shelf.month(where);
            int first = month.equals(firstMonth) ? period.from().getDayOfMonth() : 1;
            int last = month.equals(lastMonth) ? period.to().getDayOfMonth() : MonthPage.LAST_DAY;
            MonthPage page = new MonthPage(stored);
            for (int day = first; day <= last; day++) {
                byte[] bytes = page.get(day);
                if (bytes != null) {
                    values.add(read.apply(bytes));
                }
            }
        });
        return values;
    }

    /** How many values a topic of days has in each month that the period touches, without decoding any. */
    public SortedMap<YearMonth, Integer> counts(Topic<?> topic, DateRange period) {
        SortedMap<YearMonth, Integer> counts = new TreeMap<>();
        pages(topic, period)
                .forEach((where, page) -> counts.put(Shelf.month(where), Integer.bitCount(MonthPage.days(page))));
        return counts;
    }

    /** From the first to the last day that a topic of days has. */
    public Optional<DateRange> span(Topic<?> topic) {
        Shelf shelf = Shelf.kept(topic, station);
        return shelf.end(store.get(), false)
                .flatMap(first -> shelf.end(store.get(), true)
                        .map(last -> DateRange.of(first).span(DateRange.of(last))));
    }

    private Map<String, byte[]> pages(Topic<?> topic, DateRange period) {
        return Shelf.kept(topic, station).pages(store.get(), period);
    }
}
