package org.gham.platform.hop;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiFunction;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Daily;
import org.gham.schemas.Codec;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;

/** Publishes one station's results. It keeps a fingerprint of each record sent, and sends only what differs. */
public final class Outbox {

    private static final byte[] SEEN = {};

    private final String station;
    private final KeyValueStore<String, byte[]> store;
    private final Codecs codecs;
    private final Sender sender;

    Outbox(String station, KeyValueStore<String, byte[]> store, Codecs codecs, Sender sender) {
        this.station = station;
        this.store = store;
        this.codecs = codecs;
        this.sender = sender;
    }

    /** What a replacement did: the results that were new or different, and how many were withdrawn. */
    public record Changes<T>(List<T> sent, int withdrawn) {

        public boolean any() {
            return !sent.isEmpty() || withdrawn > 0;
        }
    }

    /** Makes these all that the topic holds from the station. */
    public <V extends SpecificRecord, T> Changes<T> replace(
            Topic<V> topic, Collection<T> results, BiFunction<String, T, V> write) {
        return replace(topic, DateRange.ALL, results, write);
    }

    /** Makes these all that a topic holds for the station in whole years of summaries. */
    public <V extends SpecificRecord, T> Changes<T> replace(
            Topic<V> topic, DateRange years, Collection<T> results, BiFunction<String, T, V> write) {
        Codec<V> codec = codecs.of(topic);
        Rewrite ledger = ledger(topic, years);
        // All is encoded before any is sent, so that a fault leaves the topic and the ledger in step.
        Map<String, byte[]> differing = new LinkedHashMap<>();
        List<T> sent = new ArrayList<>();
        for (T result : results) {
            V value = write.apply(station, result);
            String key = topic.keyOf(value);
            byte[] bytes = codec.encode(value);
            if (ledger.put(key, Fingerprint.of(bytes))) {
                differing.put(key, bytes);
                sent.add(result);
            }
        }
        List<String> withdrawn = ledger.close();
        withdrawn.forEach(key -> sender.send(topic, key, null));
        differing.forEach((key, bytes) -> sender.send(topic, key, bytes));
        return new Changes<>(sent, withdrawn.size());
    }

    /** Makes these days, which are in date order, all that their topic holds for the station in whole months. */
    public <T> void replace(Daily<T> form, DateRange months, List<T> days) {
        Codec<?> codec = codecs.of(form.topic());
        DayLedger ledger = new DayLedger(form.topic(), station, months, store, sender);
        for (int next = 0; next < days.size(); ) {
            YearMonth month = YearMonth.from(form.date(days.get(next)));
            LocalDate end = month.atEndOfMonth();
            MonthPage values = new MonthPage(null);
            for (; next < days.size() && !form.date(days.get(next)).isAfter(end); next++) {
                T day = days.get(next);
                values.set(form.date(day).getDayOfMonth(), form.encode(codec, station, day));
            }
            ledger.replace(month, values);
        }
        ledger.close();
    }

    /** Withdraws all that these topics hold from the station. */
    public void withdraw(Topic<?>... topics) {
        for (Topic<?> topic : topics) {
            if (Shelf.isDaily(topic)) {
                new DayLedger(topic, station, DateRange.ALL, store, sender).close();
            } else {
                ledger(topic, DateRange.ALL).close().forEach(key -> sender.send(topic, key, null));
            }
        }
    }

    /**
     * Sends those events of some whole months that did not hold the last time, and returns how many that was.
     *
     * @param events by what tells one from another, which starts with its date
     */
    public <V extends SpecificRecord> int announce(Topic<V> topic, DateRange months, SortedMap<String, V> events) {
        Rewrite ledger = ledger(topic, months);
        List<V> fresh = events.entrySet().stream()
                .filter(event -> ledger.put(station + "/" + event.getKey(), SEEN))
                .map(Map.Entry::getValue)
                .toList();
        ledger.close();
        fresh.forEach(event -> sender.send(topic, event));
        return fresh.size();
    }

    private Rewrite ledger(Topic<?> topic, DateRange period) {
        return new Rewrite(Shelf.sent(topic, station), period, store);
    }
}
