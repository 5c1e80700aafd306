package org.gham.platform.hop;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.solar.station.DateRange;

/** Fills afresh the {@link Page}s of a shelf that a period touches, and tells how they differ from before. */
final class Rewrite {

    private final Shelf shelf;
    private final KeyValueStore<String, byte[]> store;
    private final Map<String, byte[]> pagesBefore;
    private final Map<String, byte[]> unconfirmed = new LinkedHashMap<>();
    private final Map<String, SortedMap<String, byte[]>> pagesNow = new HashMap<>();

    Rewrite(Shelf shelf, DateRange period, KeyValueStore<String, byte[]> store) {
        this.shelf = shelf;
        this.store = store;
        pagesBefore = shelf.pages(store, period);
        pagesBefore.forEach((where, page) -> {
            pagesNow.put(where, new TreeMap<>());
            unconfirmed.putAll(Page.entries(page));
        });
    }

    /** Returns whether the key is new or had another value. */
    boolean put(String key, byte[] value) {
        String name = shelf.name(key);
        pagesNow.computeIfAbsent(shelf.page(name), where -> new TreeMap<>()).put(name, value);
        return !Arrays.equals(unconfirmed.remove(name), value);
    }

    /** Stores the pages that changed, and returns the keys that are gone. */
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
