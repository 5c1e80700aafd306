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
        private final boolean wasAbsent;

        /** If known, a key before which the store has no later page of the station. A backfill need not ask for those. */
        private final @Nullable String absentUntil;

        Open(Topic<?> topic, String station, LocalDate anyDay, @Nullable Open before) {
            this.station = station;
            this.anyDay = anyDay;
            Shelf shelf = Shelf.kept(topic, station);
            where = shelf.page(anyDay);
            String until = null;
            if (before != null
                    && before.wasAbsent
                    && before.station.equals(station)
                    && before.anyDay.isBefore(anyDay)) {
                until = before.absentUntil != null ? before.absentUntil : shelf.firstFrom(store, where);
            }
            absentUntil = until != null && where.compareTo(until) < 0 ? until : null;
            byte[] stored = absentUntil == null ? store.get(where) : null;
            wasAbsent = stored == null;
            page = new MonthPage(stored);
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
            month = new Open(topic, station, date, month);
            topics.put(topic.name(), month);
        }
        return month;
    }
}
