package org.gham.platform.hop;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.avro.specific.SpecificRecord;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Daily;
import org.gham.schemas.Topic;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Reads and writes what a hop keeps of one station, and notes what really changed. Null removes a value. */
public final class StationState extends StationView {

    /** A month of these still fits into the store's changelog. */
    private static final int LARGEST_DAY = 16 * 1024;

    private final Desk desk;
    private final Codecs codecs;
    private @Nullable Change change;

    /** Which days a change can have reached, and how many values it wrote. */
    record Change(DateRange days, int values) {}

    StationState(String station, Desk desk, Codecs codecs) {
        super(station, desk::store, codecs);
        this.desk = desk;
        this.codecs = codecs;
    }

    public <V extends SpecificRecord> void putOne(Topic<V> topic, @Nullable V value) {
        put(topic, station(), value == null ? null : codecs.of(topic).encode(value));
    }

    public <T> Optional<T> day(Daily<T> days, LocalDate date) {
        byte[] bytes = desk.get(days.topic(), station(), date);
        return bytes == null ? Optional.empty() : Optional.of(days.decode(codecs.of(days.topic()), station(), bytes));
    }

    public <T> void putDay(Daily<T> days, LocalDate date, @Nullable T day) {
        putDay(days.topic(), date, day == null ? null : days.encode(codecs.of(days.topic()), station(), day));
    }

    /** Makes these all that is kept of the summaries in the years that the period touches. */
    public <V extends SpecificRecord> void replace(Topic<V> topic, DateRange period, Collection<V> values) {
        Rewrite pages = new Rewrite(Shelf.kept(topic, station()), period, desk.store());
        values.forEach(value -> pages.put(topic.keyOf(value), codecs.of(topic).encode(value)));
        pages.close();
    }

    void putDay(Topic<?> topic, LocalDate date, byte @Nullable [] value) {
        if (value != null && value.length > LARGEST_DAY) {
            throw new IllegalArgumentException("the day is longer than " + LARGEST_DAY + " bytes");
        }
        if (desk.put(topic, station(), date, value)) {
            note(DateRange.of(date));
        }
    }

    void put(Topic<?> topic, String key, byte @Nullable [] value) {
        Shelf shelf = Shelf.kept(topic, station());
        String name = shelf.name(key);
        String where = shelf.page(name);
        SortedMap<String, byte[]> entries = Page.entries(desk.store().get(where));
        if (!Arrays.equals(value == null ? entries.remove(name) : entries.put(name, value), value)) {
            desk.store().put(where, Page.of(entries));
            note(DateRange.ALL);
        }
    }

    private void note(DateRange days) {
        change = change == null ? new Change(days, 1) : new Change(change.days.span(days), change.values + 1);
    }

    /** What changed since this was last asked, if anything. */
    @Nullable
    Change takeChange() {
        Change taken = change;
        change = null;
        return taken;
    }
}
