package org.gham.platform.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** The stations that must be recomputed. The months of each step are kept in the state store, so a crash loses none. */
final class PendingStations {

    private static final String PREFIX = "!";

    /** A step to run, and its months. */
    record Work(Step step, DateRange months) {}

    private static final class Pending {
        /** By the step's order. */
        private final NavigableMap<Integer, Work> work = new TreeMap<>();

        private final long since;
        private long lastChange;
        private long notBefore;

        Pending(long since) {
            this.since = since;
        }
    }

    private final KeyValueStore<String, byte[]> store;
    private final List<Step> steps;
    private final Timing timing;
    private final Map<String, Pending> stations = new LinkedHashMap<>();
    private final NavigableSet<String> failed = new TreeSet<>();

    PendingStations(KeyValueStore<String, byte[]> store, List<Step> steps, Timing timing) {
        this.store = store;
        this.steps = steps;
        this.timing = timing;
    }

    /** Takes up every station that the store lists, also one that failed before. */
    void load() {
        try (KeyValueIterator<String, byte[]> stored = store.range(PREFIX, PREFIX + StoredRecords.LAST)) {
            stored.forEachRemaining(entry -> {
                Pending pending = new Pending(0);
                new String(entry.value, UTF_8).lines().forEach(line -> {
                    String[] step = line.split(" ", 2);
                    int order = Integer.parseInt(step[0]);
                    pending.work.put(order, new Work(steps.get(order), DateRange.parse(step[1])));
                });
                stations.put(entry.key.substring(PREFIX.length()), pending);
            });
        }
    }

    /** Failed stations do not count. */
    boolean isEmpty() {
        return stations.isEmpty();
    }

    NavigableSet<String> failed() {
        return failed;
    }

    /** Returns whether the station may now be due sooner than before. */
    boolean add(String station, Step step, DateRange days, long now) {
        if (failed.remove(station)) {
            addAll(station, now);
            return true;
        }
        Pending pending = stations.computeIfAbsent(station, absent -> new Pending(now));
        Work before = pending.work.get(step.order());
        Work work = before;
        if (work == null || !work.months.contains(days.from()) || !work.months.contains(days.to())) {
            work = new Work(step, (work == null ? days : work.months.span(days)).wholeMonths());
            pending.work.put(step.order(), work);
            save(station, pending);
        }
        // A large upload arrives day by day.
        if (!step.readsNeighbours() && Timing.isLarge(work.months)) {
            timing.noteLargeChange(now);
        }
        pending.lastChange = now;
        return before == null;
    }

    /** Every step, for all months. */
    void addAll(String station, long now) {
        failed.remove(station);
        steps.forEach(step -> add(station, step, DateRange.ALL, now));
    }

    /** The stations that have a step due: those with new days first, and else the longest waiting. */
    List<String> due(long now) {
        return stations.keySet().stream()
                .filter(station -> next(station, now) != null)
                .sorted(Comparator.comparing(station -> !hasNewDays(station)))
                .toList();
    }

    private boolean hasNewDays(String station) {
        Work first = Objects.requireNonNull(stations.get(station)).work.get(Step.FIRST.order());
        return first != null && !Timing.isLarge(first.months);
    }

    /** The station's first pending step, if it is due. */
    @Nullable
    Work next(String station, long now) {
        Pending pending = stations.get(station);
        return pending == null || dueAt(pending) > now
                ? null
                : pending.work.firstEntry().getValue();
    }

    /** Zero or less if a station is due. */
    long millisUntilDue(long now) {
        return stations.values().stream()
                .mapToLong(pending -> Math.min(dueAt(pending) - now, Timing.STATION_PAUSE_MILLIS))
                .min()
                .orElse(0);
    }

    private long dueAt(Pending pending) {
        return Math.max(
                pending.notBefore,
                timing.dueAt(pending.work.firstEntry().getValue(), pending.since, pending.lastChange));
    }

    void postpone(String station, long until) {
        Objects.requireNonNull(stations.get(station)).notBefore = until;
    }

    /** A step may invalidate any other step, but not itself. What it invalidates need not wait for more input. */
    void done(String station, Work work) {
        Pending pending = Objects.requireNonNull(stations.get(station));
        pending.work.remove(work.step().order());
        pending.lastChange = 0;
        save(station, pending);
        if (pending.work.isEmpty()) {
            stations.remove(station);
        }
    }

    /** It may have published a part of its results, so its next try, after a change or a restart, covers everything. */
    void markFailed(String station, long now) {
        addAll(station, now);
        stations.remove(station);
        failed.add(station);
    }

    private void save(String station, Pending pending) {
        String lines = pending.work.values().stream()
                .map(work -> work.step.order() + " " + work.months)
                .collect(joining("\n"));
        store.put(PREFIX + station, lines.isEmpty() ? null : lines.getBytes(UTF_8));
    }
}
