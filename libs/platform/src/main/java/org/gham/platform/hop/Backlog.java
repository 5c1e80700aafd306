package org.gham.platform.hop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** The stations whose results are owed. Which days changed is kept in the store, and so outlasts a crash. */
final class Backlog {

    private static final String MARK = "!";

    /** A burst may have more to come, so a station waits a millisecond for each so many values that changed. */
    private static final int VALUES_PER_MILLISECOND = 4;

    private static final long LONGEST_QUIET_MILLIS = 100;
    private static final long LONGEST_WAIT_MILLIS = 10_000;

    private static final class Owed {
        private final long since;
        private @Nullable DateRange months;
        private long latest;
        private long values;
        private boolean marked;
        private boolean widened;

        Owed(@Nullable DateRange months, long since) {
            this.months = months;
            this.since = since;
        }

        long ripeAt() {
            long quiet = Math.min(LONGEST_QUIET_MILLIS, values / VALUES_PER_MILLISECOND);
            return Math.min(latest + quiet, since + LONGEST_WAIT_MILLIS);
        }
    }

    private final KeyValueStore<String, byte[]> store;
    private final Map<String, Owed> stations = new LinkedHashMap<>();

    Backlog(KeyValueStore<String, byte[]> store) {
        this.store = store;
        try (KeyValueIterator<String, byte[]> marks = store.range(MARK, MARK + Shelf.LAST)) {
            marks.forEachRemaining(mark -> {
                Owed owed = new Owed(mark.value.length == 0 ? null : DateRange.parse(new String(mark.value, UTF_8)), 0);
                owed.marked = true;
                stations.put(mark.key.substring(MARK.length()), owed);
            });
        }
    }

    boolean isEmpty() {
        return stations.isEmpty();
    }

    /** Returns whether the station is new here. The days are null if the change reaches none. */
    boolean add(String station, @Nullable DateRange days, int values, long now) {
        Owed owed = stations.get(station);
        boolean isNew = owed == null;
        if (owed == null) {
            owed = new Owed(null, now);
            stations.put(station, owed);
        }
        DateRange months = owed.months;
        if (days != null && (months == null || !months.contains(days.from()) || !months.contains(days.to()))) {
            owed.months = (months == null ? days : months.span(days)).wholeMonths();
            owed.widened = true;
        }
        owed.latest = now;
        owed.values += values;
        return isNew;
    }

    /** The stations that have fallen quiet or waited long enough, the longest waiting first. */
    List<String> ripe(long now) {
        return stations.entrySet().stream()
                .filter(station -> station.getValue().ripeAt() <= now)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** How long until a station can be ripe; zero or less if one is. */
    long millisToWait(long now) {
        return stations.values().stream()
                .mapToLong(owed -> Math.min(owed.ripeAt() - now, LONGEST_QUIET_MILLIS))
                .min()
                .orElse(0);
    }

    /** Returns the months that were owed, if any. */
    @Nullable
    DateRange remove(String station) {
        Owed owed = Objects.requireNonNull(stations.remove(station));
        if (owed.marked) {
            store.put(MARK + station, null);
        }
        return owed.months;
    }

    /** Brings the store's marks up to date, as they must be at each commit. */
    void flush() {
        stations.forEach((station, owed) -> {
            if (!owed.marked || owed.widened) {
                store.put(MARK + station, Objects.toString(owed.months, "").getBytes(UTF_8));
                owed.marked = true;
                owed.widened = false;
            }
        });
    }
}
