package org.gham.platform.hop;

import java.time.YearMonth;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;

/** Sends those of a station's days that differ from the last sent, a month at a time. */
final class DayLedger {

    private final Topic<?> topic;
    private final String station;
    private final KeyValueStore<String, byte[]> store;
    private final Sender sender;
    private final Shelf shelf;
    private final Map<String, byte[]> unconfirmed;

    DayLedger(Topic<?> topic, String station, DateRange months, KeyValueStore<String, byte[]> store, Sender sender) {
        this.topic = topic;
        this.station = station;
        this.store = store;
        this.sender = sender;
        shelf = Shelf.sent(topic, station);
        unconfirmed = shelf.pages(store, months);
    }

    /** Makes these values all that the topic holds of the month. */
    void replace(YearMonth month, MonthPage values) {
        String where = shelf.page(month.atDay(1));
        MonthPage sent = new MonthPage(unconfirmed.remove(where));
        DayKey keys = new DayKey(station, month);
        boolean changed = false;
        for (int day = 1; day <= MonthPage.LAST_DAY; day++) {
            byte[] value = values.get(day);
            if (sent.set(day, value == null ? null : Fingerprint.of(value))) {
                sender.send(topic, keys.of(day), value);
                changed = true;
            }
        }
        if (changed) {
            store.put(where, sent.stored());
        }
    }

    /** Withdraws the months that were not replaced. */
    void close() {
        for (YearMonth month : unconfirmed.keySet().stream().map(Shelf::month).toList()) {
            replace(month, new MonthPage(null));
        }
    }
}
