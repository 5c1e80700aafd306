package org.gham.platform.hop;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.platform.kafka.Codecs;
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

    /** Makes these all that a topic holds for the station in whole months of days, or whole years of summaries. */
    public <V extends SpecificRecord, T> Changes<T> replace(
            Topic<V> topic, DateRange months, Collection<T> results, BiFunction<String, T, V> write) {
        Codec<V> codec = codecs.of(topic);
        Ledger ledger = new Ledger(topic, months);
        // All is encoded before any is sent, so that a fault leaves the topic and the ledger in step.
        Map<String, byte[]> differing = new LinkedHashMap<>();
        List<T> sent = new ArrayList<>();
        for (T result : results) {
            V value = write.apply(station, result);
            String key = topic.keyOf(value);
            byte[] bytes = codec.encode(value);
            if (ledger.differs(key, fingerprint(bytes))) {
                differing.put(key, bytes);
                sent.add(result);
            }
        }
        List<String> withdrawn = ledger.close();
        withdrawn.forEach(key -> sender.send(topic, key, null));
        differing.forEach((key, bytes) -> sender.send(topic, key, bytes));
        return new Changes<>(sent, withdrawn.size());
    }

    /** Withdraws all that these topics hold from the station. */
    public void withdraw(Topic<?>... topics) {
        for (Topic<?> topic : topics) {
            new Ledger(topic, DateRange.ALL).close().forEach(key -> sender.send(topic, key, null));
        }
    }

    /**
     * Sends those events of some whole months that did not hold the last time, and returns how many that was.
     *
     * @param events by what tells one from another, which starts with its date
     */
    public <V extends SpecificRecord> int announce(Topic<V> topic, DateRange months, SortedMap<String, V> events) {
        Ledger ledger = new Ledger(topic, months);
        List<V> fresh = events.entrySet().stream()
                .filter(event -> ledger.differs(station + "/" + event.getKey(), SEEN))
                .map(Map.Entry::getValue)
                .toList();
        ledger.close();
        fresh.forEach(event -> sender.send(topic, event));
        return fresh.size();
    }

    private static byte[] fingerprint(byte[] value) {
        return ByteBuffer.allocate(Long.BYTES)
                .putLong(SchemaNormalization.fingerprint64(value))
                .array();
    }

    /** Compares what holds now with what was sent before. */
    private final class Ledger {
        private final Shelf shelf;
        private final Map<String, byte[]> pagesBefore;
        private final Map<String, byte[]> unconfirmed = new LinkedHashMap<>();
        private final Map<String, SortedMap<String, byte[]>> pagesNow = new HashMap<>();

        Ledger(Topic<?> topic, DateRange months) {
            shelf = Shelf.sent(topic, station);
            pagesBefore = shelf.pages(store, months);
            pagesBefore.forEach((where, page) -> {
                pagesNow.put(where, new TreeMap<>());
                Page.forEach(page, unconfirmed::put);
            });
        }

        boolean differs(String key, byte[] fingerprint) {
            String name = shelf.name(key);
            pagesNow.computeIfAbsent(shelf.page(name), where -> new TreeMap<>()).put(name, fingerprint);
            return !Arrays.equals(unconfirmed.remove(name), fingerprint);
        }

        /** Stores what holds now, and returns the keys that no longer do. */
        List<String> close() {
            pagesNow.forEach((where, entries) -> {
                byte[] page = Page.of(entries);
                if (!Arrays.equals(page, pagesBefore.get(where))) {
                    store.put(where, page);
                }
            });
            return unconfirmed.keySet().stream().map(shelf::key).toList();
        }
    }
}
