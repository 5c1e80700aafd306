package org.gham.platform.hop;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.schemas.Topic;
import org.jspecify.annotations.Nullable;

/**
 * The months of kept days that a task has open. Days come in runs, so the month last used of each topic stays here, and is
 * written once. It must be {@link #flush flushed} {@link BeforeCommit before Streams commits}.
 */
final class Desk {

    private final KeyValueStore<String, byte[]> store;
    private final Map<String, Open> topics = new HashMap<>();

    private final class Open {
        private final String station;
        private final LocalDate anyDay;
        private final String where;
        private final MonthPage page;
        private boolean changed;

        Open(Topic<?> topic, String station, LocalDate anyDay) {
            this.station = station;
            this.anyDay = anyDay;
            where = Shelf.kept(topic, station).page(anyDay);
            page = new MonthPage(store.get(where));
        }

        boolean holds(String id, LocalDate date) {
            return date.getMonthValue() == anyDay.getMonthValue()
                    && date.getYear() == anyDay.getYear()
                    && id.equals(station);
        }

        void write() {
            if (changed) {
                store.put(where, page.stored());
                changed = false;
            }
        }
    }

    Desk(KeyValueStore<String, byte[]> store) {
        this.store = store;
    }

    /** The store, with all that was put here. */
    KeyValueStore<String, byte[]> store() {
        flush();
        return store;
    }

    byte @Nullable [] get(Topic<?> topic, String station, LocalDate date) {
        return open(topic, station, date).page.get(date.getDayOfMonth());
    }

    /** Returns whether that changed the day. */
    boolean put(Topic<?> topic, String station, LocalDate date, byte @Nullable [] value) {
        Open month = open(topic, station, date);
        boolean differs = month.page.set(date.getDayOfMonth(), value);
        month.changed |= differs;
        return differs;
    }

    void flush() {
        topics.values().forEach(Open::write);
    }

    private Open open(Topic<?> topic, String station, LocalDate date) {
        Open month = topics.get(topic.name());
        if (month == null || !month.holds(station, date)) {
            if (month != null) {
                month.write();
            }
            month = new Open(topic, station, date);
            topics.put(topic.name(), month);
        }
        return month;
    }
}
