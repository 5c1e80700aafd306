package org.gham.platform.hop;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * The kept pages that a task has open. Days come in runs, so the page last used of each topic is at hand without asking
 * the store. It must be {@link #flush flushed} before Streams can commit.
 */
final class Desk {

    private static final class Open {
        private String where = "";
        private byte @Nullable [] page;
        private boolean written = true;
    }

    private final KeyValueStore<String, byte[]> store;
    private final Map<String, Open> topics = new HashMap<>();
    private boolean flushed = true;

    Desk(KeyValueStore<String, byte[]> store) {
        this.store = store;
    }

    KeyValueStore<String, byte[]> store() {
        return store;
    }

    byte @Nullable [] get(Shelf shelf, String where) {
        return open(shelf, where).page;
    }

    void put(Shelf shelf, String where, byte @Nullable [] page) {
        Open open = open(shelf, where);
        open.page = page;
        open.written = false;
        flushed = false;
    }

    void flush() {
        if (!flushed) {
            topics.values().forEach(this::write);
            flushed = true;
        }
    }

    private Open open(Shelf shelf, String where) {
        Open open = topics.computeIfAbsent(shelf.topic(), topic -> new Open());
        if (!open.where.equals(where)) {
            write(open);
            open.page = store.get(where);
            open.where = where;
        }
        return open;
    }

    private void write(Open open) {
        if (!open.written) {
            store.put(open.where, open.page);
            open.written = true;
        }
    }
}
