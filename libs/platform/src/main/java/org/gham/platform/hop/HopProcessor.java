package org.gham.platform.hop;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.avro.ProgressValue;
import org.gham.platform.kafka.Codecs;
import org.gham.schemas.Keys;
import org.gham.schemas.Topics;
import org.gham.schemas.UndecodableException;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.StationId;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Hop} for the stations of one partition. */
final class HopProcessor implements Processor<byte[], byte[], byte[], byte[]> {

    private static final long SHORTEST_TICK_MILLIS = 10;

    /** After this long a tick lets Streams commit, well inside the transaction's time limit. */
    private static final long TICK_BUDGET_NANOS = Duration.ofMillis(250).toNanos();

    /** Half of what Kafka takes by default, so that the value's page still fits into the store's changelog. */
    private static final int LARGEST_VALUE = 512 * 1024;

    private final String service;
    private final Map<String, Intake> intakes;
    private final Set<String> noted;
    private final String settings;
    private final Recomputation recomputation;
    private final Codecs codecs;
    private final MeterRegistry meters;
    private final Timer recomputations;

    private ProcessorContext<byte[], byte[]> context;
    private KeyValueStore<String, byte[]> store;
    private Desk desk;
    private Backlog backlog;
    private SettingsMark mark;
    private Sender sender;

    /** Only while work is owed, and no sooner than it can be due: every punctuation costs a commit. */
    private @Nullable Cancellable ticking;

    private long tickMillis;
    private @Nullable StationState last;
    private byte[] lastId = {};

    HopProcessor(
            String service,
            Map<String, Intake> intakes,
            Set<String> noted,
            String settings,
            Recomputation recomputation,
            Codecs codecs,
            MeterRegistry meters) {
        this.service = service;
        this.intakes = intakes;
        this.noted = noted;
        this.settings = settings;
        this.recomputation = recomputation;
        this.codecs = codecs;
        this.meters = meters;
        recomputations = Timer.builder("gham.recomputations")
                .description("Stations whose results were worked out afresh")
                .register(meters);
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> context) {
        this.context = context;
        store = context.getStateStore(Hop.STORE);
        desk = new Desk(store);
        last = null;
        backlog = new Backlog(store);
        context.<BeforeCommit>getStateStore(BeforeCommit.NAME).run(() -> {
            desk.flush();
            backlog.flush();
        });
        sender = new Sender(context, Hop.PROCESSOR, codecs, meters);
        mark = new SettingsMark(settings, store, codecs);
        ticking = null;
        if (!backlog.isEmpty() || mark.hasOutdatedStations()) {
            tickIn(0);
        }
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        try {
            take(record);
        } catch (UndecodableException | IllegalArgumentException fault) {
            sender.deadLetter(record, String.valueOf(fault.getMessage()));
        }
    }

    private void take(Record<byte[], byte[]> record) {
        if (record.value() != null && record.value().length > LARGEST_VALUE) {
            throw new IllegalArgumentException("the value is longer than " + LARGEST_VALUE + " bytes");
        }
        byte[] key = record.key() == null ? new byte[0] : record.key();
        StationState state = stateOf(key);
        String topic = context.recordMetadata().orElseThrow().topic();
        Objects.requireNonNull(intakes.get(topic)).take(key, record.value(), state);
        StationState.Change change = state.takeChange();
        if (change != null
                && backlog.add(
                        state.station(),
                        noted.contains(topic) ? null : change.days(),
                        change.values(),
                        context.currentSystemTimeMs())) {
            if (ticking == null) {
                report(true);
            }
            tickIn(0);
        }
    }

    /** Records come in runs of one station. */
    private StationState stateOf(byte[] key) {
        int length = lastId.length;
        boolean same = key.length > length && key[length] == '/' && Arrays.equals(key, 0, length, lastId, 0, length);
        if (last == null || !same) {
            last = new StationState(StationId.check(Keys.station(new String(key, UTF_8))), desk, codecs);
            lastId = last.station().getBytes(UTF_8);
        }
        return last;
    }

    /** A tick that is already set to the same pace stays, so that a stream of records cannot put it off. */
    private void tickIn(long millis) {
        long pace = Math.max(SHORTEST_TICK_MILLIS, millis);
        if (ticking == null || pace != tickMillis) {
            stopTicking();
            tickMillis = pace;
            ticking = context.schedule(Duration.ofMillis(pace), PunctuationType.WALL_CLOCK_TIME, this::tick);
        }
    }

    private void stopTicking() {
        if (ticking != null) {
            ticking.cancel();
            ticking = null;
        }
    }

    private void tick(long now) {
        if (mark.hasOutdatedStations()) {
            report(true);
        }
        mark.adopt().forEach(station -> backlog.add(station, DateRange.ALL, 1, now));
        long began = System.nanoTime();
        for (String station : backlog.ripe(now)) {
            recomputations.record(() -> recompute(station, backlog.remove(station)));
            if (System.nanoTime() - began > TICK_BUDGET_NANOS) {
                break;
            }
        }
        if (backlog.isEmpty()) {
            stopTicking();
            report(false);
        } else {
            tickIn(backlog.millisToWait(now + (System.nanoTime() - began) / 1_000_000));
        }
    }

    private void recompute(String station, @Nullable DateRange changed) {
        StationState state = new StationState(station, desk, codecs);
        Outbox outbox = new Outbox(station, store, codecs, sender);
        try {
            if (changed == null) {
                recomputation.refresh(state, outbox);
            } else {
                recomputation.recompute(state, changed, outbox);
            }
        } catch (KafkaException outage) {
            throw outage;
        } catch (RuntimeException fault) {
            // It would fail the same way after every restart, and hold up all other stations.
            sender.failed(station, fault);
        }
    }

    /** In the same transaction as the offsets, so that committed offsets and no pending task mean all is published. */
    private void report(boolean pending) {
        sender.send(Topics.PROGRESS, new ProgressValue(service, context.taskId().partition(), pending));
    }
}
