package org.gham.platform.streams;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.schemas.Topic;
import org.jspecify.annotations.Nullable;

/**
 * The page of each topic that was used last, in memory. Days come in runs, so a page is read and written once and not for
 * each day. A crash loses nothing here, because the task then reads again what came after its {@link StorePosition}.
 */
final class OpenPages {

    private final class OpenPage {
        private final StoredRecords records;
        private final String pageKey;
        private final String keyStart;
        private final SortedMap<String, byte[]> entries;
        private boolean changed;

        OpenPage(StoredRecords records, String key) {
            this.records = records;
            pageKey = records.pageKey(records.name(key));
            keyStart = records.keyStart(key);
            entries = Page.entries(store.get(pageKey));
        }

        void write() {
            if (changed) {
                store.put(pageKey, Page.of(entries));
            }
        }
    }

    private final KeyValueStore<String, byte[]> store;
    private final Map<String, OpenPage> topics = new HashMap<>();

    OpenPages(KeyValueStore<String, byte[]> store) {
        this.store = store;
    }

    byte @Nullable [] get(Topic<?> topic, String station, String key) {
        OpenPage page = open(topic, station, key);
        return page.entries.get(page.records.name(key));
    }

    /** Returns the value before. Null removes it. */
    byte @Nullable [] put(Topic<?> topic, String station, String key, byte @Nullable [] value) {
        OpenPage page = open(topic, station, key);
        String name = page.records.name(key);
        byte[] before = value == null ? page.entries.remove(name) : page.entries.put(name, value);
        page.changed |= !Arrays.equals(before, value);
        return before;
    }

    /** Writes the pages to the store, and closes them. */
    void flush() {
        topics.values().forEach(OpenPage::write);
        topics.clear();
    }

    private OpenPage open(Topic<?> topic, String station, String key) {
        OpenPage page = topics.get(topic.name());
        if (page == null || !key.startsWith(page.keyStart)) {
            if (page != null) {
                page.write();
            }
            page = new OpenPage(StoredRecords.values(topic, station), key);
            topics.put(topic.name(), page);
        }
        return page;
    }
}
