package org.gham.platform.hop;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.solar.station.DateRange;

/**
 * Where one station's records of one topic lie in the store. Days go a month to a {@link MonthPage}, and summaries a year
 * and rejections a month to a {@link Page}, which keeps reads and writes few and a page far below Kafka's limit. Any other
 * record has a page to itself.
 */
final class Shelf {

    /** Sorts after every character of a key. */
    static final String LAST = "\uffff";

    private static final Set<String> DAILY =
            Set.of(Topics.READINGS.name(), Topics.OBSERVATIONS.name(), Topics.ESTIMATES.name());
    private static final int MONTH = "/2022-08".length();
    private static final int YEAR = "/2022".length();

    private final String station;
    private final String prefix;
    private final int pageLength;

    private Shelf(String mark, Topic<?> topic, String station) {
        this.station = station;
        prefix = mark + topic.name() + " " + station + " ";
        pageLength = isDaily(topic) || topic.equals(Topics.REJECTIONS)
                ? MONTH
                : topic.equals(Topics.SUMMARIES) ? YEAR : Integer.MAX_VALUE;
    }

    /** Holds values as they were received. */
    static Shelf kept(Topic<?> topic, String station) {
        return new Shelf("", topic, station);
    }

    /** Holds a fingerprint of each value that was sent. */
    static Shelf sent(Topic<?> topic, String station) {
        return new Shelf(">", topic, station);
    }

    /** The pages of every station's kept values. */
    static KeyValueIterator<String, byte[]> everyKept(Topic<?> topic, ReadOnlyKeyValueStore<String, byte[]> store) {
        return store.range(topic.name() + " ", topic.name() + " " + LAST);
    }

    static boolean isDaily(Topic<?> topic) {
        return DAILY.contains(topic.name());
    }

    /** A record's name in its page: its key, less the station's id if it starts with that. */
    String name(String key) {
        boolean own =
                key.startsWith(station) && (key.length() == station.length() || key.charAt(station.length()) == '/');
        return own ? key.substring(station.length()) : key;
    }

    String key(String name) {
        return name.isEmpty() || name.charAt(0) == '/' ? station + name : name;
    }

    /** The store's key for the page that holds this name. */
    String page(String name) {
        return prefix + name.substring(0, Math.min(name.length(), pageLength));
    }

    /** The store's key for the page that holds this day. */
    String page(LocalDate day) {
        return page(within(day));
    }

    /** The month whose days lie under this key of the store. */
    static YearMonth month(String page) {
        int end = page.length();
        return YearMonth.of(Integer.parseInt(page, end - 7, end - 3, 10), Integer.parseInt(page, end - 2, end, 10));
    }

    /** The pages in order, by their keys in the store; of days or summaries, just those that the period touches. */
    Map<String, byte[]> pages(ReadOnlyKeyValueStore<String, byte[]> store, DateRange days) {
        Map<String, byte[]> pages = new LinkedHashMap<>();
        try (KeyValueIterator<String, byte[]> found = pageLength == Integer.MAX_VALUE || days.equals(DateRange.ALL)
                ? store.range(prefix, prefix + LAST)
                : store.range(page(days.from()), page(days.to()))) {
            found.forEachRemaining(page -> pages.put(page.key, page.value));
        }
        return pages;
    }

    /** The key of the first page from this key on; if there is none, a key past them all. */
    String firstFrom(ReadOnlyKeyValueStore<String, byte[]> store, String where) {
        try (KeyValueIterator<String, byte[]> found = store.range(where, prefix + LAST)) {
            return found.hasNext() ? found.next().key : prefix + LAST;
        }
    }

    /** The first day or the last of a topic of days. */
    Optional<LocalDate> end(ReadOnlyKeyValueStore<String, byte[]> store, boolean last) {
        try (KeyValueIterator<String, byte[]> found =
                last ? store.reverseRange(prefix, prefix + LAST) : store.range(prefix, prefix + LAST)) {
            if (!found.hasNext()) {
                return Optional.empty();
            }
            KeyValue<String, byte[]> page = found.next();
            int days = MonthPage.days(page.value);
            return Optional.of(
                    month(page.key).atDay(Integer.numberOfTrailingZeros(last ? Integer.highestOneBit(days) : days)));
        }
    }

    /** Years of four digits sort as text; others would not. */
    private static String within(LocalDate day) {
        return "/" + (day.getYear() < 1000 ? "0999" : day.getYear() > 9999 ? "9999-99" : day);
    }
}
