package org.gham.platform.streams;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/**
 * One station's records of one topic in the state store. A {@link Page} holds a month of a daily topic, or a year of a yearly one.
 * That keeps reads and changelog records few, and a page far below Kafka's size limit. Other records have a page each.
 */
final class StoredRecords {

    /** Sorts after every character of a key. */
    static final String LAST = "\uffff";

    private static final int DAY = "/2022-08-07".length();
    private static final int MONTH = "/2022-08".length();
    private static final int YEAR = "/2022".length();
    private static final int UNDATED = Integer.MAX_VALUE;

    private final String station;
    private final String prefix;

    /** How many characters of a record's name are its day or its year; zero if it has neither. */
    private final int dateLength;

    /** How many characters of a record's name choose its page. */
    private final int pageLength;

    private StoredRecords(String kind, Topic<?> topic, String station) {
        this.station = station;
        prefix = kind + topic.name() + " " + station + " ";
        boolean daily = topic.layout() == Topic.Layout.DAILY;
        boolean yearly = topic.layout() == Topic.Layout.YEARLY;
        dateLength = daily ? DAY : yearly ? YEAR : 0;
        pageLength = daily ? MONTH : yearly ? YEAR : UNDATED;
    }

    /** The values as they were received. */
    static StoredRecords values(Topic<?> topic, String station) {
        return new StoredRecords("", topic, station);
    }

    /** A checksum of each value that was published. */
    static StoredRecords checksums(Topic<?> topic, String station) {
        return new StoredRecords(">", topic, station);
    }

    /** Passes the key and the page of the received values of every station. */
    static void forEveryStation(
            Topic<?> topic, ReadOnlyKeyValueStore<String, byte[]> store, BiConsumer<String, byte[]> action) {
        try (KeyValueIterator<String, byte[]> pages = store.range(topic.name() + " ", topic.name() + " " + LAST)) {
            pages.forEachRemaining(page -> action.accept(page.key, page.value));
        }
    }

    /** The ids of those that have a value. */
    static Set<String> stations(Topic<?> topic, ReadOnlyKeyValueStore<String, byte[]> store) {
        Set<String> stations = new TreeSet<>();
        forEveryStation(topic, store, (key, page) -> stations.add(key.split(" ", 3)[1]));
        return stations;
    }

    byte @Nullable [] get(ReadOnlyKeyValueStore<String, byte[]> store, String key) {
        String name = name(key);
        return Page.entries(store.get(pageKey(name))).get(name);
    }

    /** Returns whether the value differs from the stored one. Null removes it. */
    boolean put(KeyValueStore<String, byte[]> store, String key, byte @Nullable [] value) {
        String name = name(key);
        String pageKey = pageKey(name);
        SortedMap<String, byte[]> entries = Page.entries(store.get(pageKey));
        boolean differs = !Arrays.equals(value == null ? entries.remove(name) : entries.put(name, value), value);
        if (differs) {
            store.put(pageKey, Page.of(entries));
        }
        return differs;
    }

    /**
     * Replaces the days or years in the period, or else the pages that it touches, with these values.
     *
     * @param stored gives what is stored of a value
     * @return the keys whose values are new, different or gone, in order
     */
    List<String> replace(
            KeyValueStore<String, byte[]> store,
            DateRange period,
            Map<String, byte[]> values,
            UnaryOperator<byte[]> stored) {
        SortedMap<String, byte[]> before = pages(store, period);
        SortedMap<String, SortedMap<String, byte[]>> after = new TreeMap<>();
        Predicate<String> replaced = within(period);
        before.forEach((pageKey, page) -> {
            after.put(pageKey, Page.entries(page));
            Objects.requireNonNull(after.get(pageKey)).keySet().removeIf(replaced);
        });
        String start = LAST;
        SortedMap<String, byte[]> open = new TreeMap<>();
        for (var value : values.entrySet()) {
            String name = name(value.getKey());
            if (start.length() != pageLength || !name.startsWith(start)) {
                start = name.substring(0, Math.min(name.length(), pageLength));
                open = after.computeIfAbsent(prefix + start, absent -> new TreeMap<>());
            }
            open.put(name, stored.apply(value.getValue()));
        }
        List<String> changed = new ArrayList<>();
        after.forEach((pageKey, entries) -> {
            byte[] page = Page.of(entries);
            if (!Arrays.equals(page, before.get(pageKey))) {
                store.put(pageKey, page);
                Page.forEach(
                        before.get(pageKey),
                        (name, old) -> entries.merge(name, old, (now, same) -> Arrays.equals(now, old) ? null : now));
                entries.keySet().forEach(name -> changed.add(key(name)));
            }
        });
        return changed;
    }

    /** Passes the key and value of the days or years in the period, or else of all in the pages that it touches. */
    void forEach(ReadOnlyKeyValueStore<String, byte[]> store, DateRange period, BiConsumer<String, byte[]> action) {
        Predicate<String> wanted = within(period);
        for (byte[] page : pages(store, period).values()) {
            Page.forEach(page, (name, value) -> {
                if (wanted.test(name)) {
                    action.accept(key(name), value);
                }
            });
        }
    }

    private Predicate<String> within(DateRange period) {
        if (dateLength == 0 || period.equals(DateRange.ALL)) {
            return name -> true;
        }
        String first = name(period.from()).substring(0, dateLength);
        String last = name(period.to()).substring(0, dateLength) + LAST;
        return name -> name.compareTo(first) >= 0 && name.compareTo(last) <= 0;
    }

    /** How many days each month has, for the months that the period touches. */
    SortedMap<YearMonth, Integer> counts(ReadOnlyKeyValueStore<String, byte[]> store, DateRange period) {
        SortedMap<YearMonth, Integer> counts = new TreeMap<>();
        pages(store, period)
                .forEach((pageKey, page) ->
                        counts.put(YearMonth.parse(pageKey.substring(prefix.length() + 1)), Page.count(page)));
        return counts;
    }

    /** From the first stored day to the last. */
    Optional<DateRange> span(ReadOnlyKeyValueStore<String, byte[]> store) {
        try (KeyValueIterator<String, byte[]> first = store.range(prefix, prefix + LAST);
                KeyValueIterator<String, byte[]> last = store.reverseRange(prefix, prefix + LAST)) {
            if (!first.hasNext() || !last.hasNext()) {
                return Optional.empty();
            }
            return Optional.of(new DateRange(
                    LocalDate.parse(Page.entries(first.next().value).firstKey().substring(1)),
                    LocalDate.parse(Page.entries(last.next().value).lastKey().substring(1))));
        }
    }

    private SortedMap<String, byte[]> pages(ReadOnlyKeyValueStore<String, byte[]> store, DateRange period) {
        SortedMap<String, byte[]> pages = new TreeMap<>();
        try (KeyValueIterator<String, byte[]> found = pageLength == UNDATED || period.equals(DateRange.ALL)
                ? store.range(prefix, prefix + LAST)
                : store.range(pageKey(name(period.from())), pageKey(name(period.to())))) {
            found.forEachRemaining(page -> pages.put(page.key, page.value));
        }
        return pages;
    }

    /** A record's name in its page is its key, without the prefix if the key starts with that. */
    String name(String key) {
        boolean own =
                key.startsWith(station) && (key.length() == station.length() || key.charAt(station.length()) == '/');
        return own ? key.substring(station.length()) : key;
    }

    /** Only years of four digits sort correctly as text. */
    private static String name(LocalDate day) {
        return "/" + (day.getYear() < 1000 ? "0999-00-00" : day.getYear() > 9999 ? "9999-99-99" : day);
    }

    private String key(String name) {
        return name.isEmpty() || name.charAt(0) == '/' ? station + name : name;
    }

    /** What the keys of all records in this one's page start with. */
    String keyStart(String key) {
        return key.substring(0, Math.min(key.length(), station.length() + pageLength));
    }

    String pageKey(String name) {
        return prefix + name.substring(0, Math.min(name.length(), pageLength));
    }
}
