package org.gham.platform.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.avro.ProgressValue;
import org.gham.platform.streams.PendingStations.Work;
import org.gham.schemas.Keys;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.schemas.UndecodableException;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.StationId;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stores the records of one partition's stations, and recomputes each changed station in a punctuation. */
final class StationProcessor implements Processor<byte[], byte[], byte[], byte[]> {

    static final String NAME = "recompute";

    private static final Logger LOG = Logger.getLogger(StationProcessor.class);
    private static final String SETTINGS = "#settings";
    private static final long SHORTEST_INTERVAL_MILLIS = 10;

    /** After this long a punctuation ends, so that Kafka Streams commits well within the transaction's time limit. */
    private static final long PUNCTUATION_NANOS = Duration.ofMillis(250).toNanos();

    private static final long IMMEDIATE_PUNCTUATION_NANOS =
            Duration.ofMillis(20).toNanos();

    /** Half of Kafka's default limit, so that the value's page still fits into a changelog record. */
    private static final int LARGEST_VALUE = 512 * 1024;

    /** So that the progress record stays small, however many stations fail. */
    private static final int MOST_FAILURES_NAMED = 1000;

    /** Bounds how many records a task reads again when it starts. */
    private static final int MOST_UNFLUSHED = 1000;

    private final Service service;
    private final StationTopology built;
    private final Timing timing;
    private final TopologyContext topology;
    private final Timer recomputations;

    /** The inputs that are not compacted. Storing a value twice changes nothing, but an event must never be read again. */
    private final Set<String> events;

    /** The next offset of each topic that has had records since the last flush. */
    private final Map<String, Long> offsets = new HashMap<>();

    private ProcessorContext<byte[], byte[]> context;
    private KeyValueStore<String, byte[]> store;
    private StorePosition position;
    private TaskState task;
    private int unflushed;
    private PendingStations pending;
    private SinkWriter sinks;
    private @Nullable StoreRebuild rebuild;
    private @Nullable ProgressValue lastProgress;

    /** Scheduled only while there is work, because each punctuation forces a commit. */
    private @Nullable Cancellable punctuation;

    private long intervalMillis;

    /** Since when punctuations have been skipped for the records of a poll; zero if the last one was not. */
    private long skippedSince;

    /** The clock of Kafka Streams stands still during a punctuation. This is how long the present one has run. */
    private long elapsedMillis;

    /** Whether the running step reads neighbours. What it invalidates is not new input, and restarts no pause. */
    private boolean readingNeighbours;

    StationProcessor(StationTopology built) {
        this.built = built;
        service = built.service;
        timing = built.timing;
        topology = built.context;
        events = service.inputs().stream()
                .filter(topic -> topic.retention() != Topic.Retention.LATEST)
                .map(Topic::name)
                .collect(Collectors.toSet());
        recomputations = Timer.builder("gham.recomputations")
                .description("Steps in the computation of a station's results")
                .register(topology.meters());
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> context) {
        this.context = context;
        store = context.getStateStore(StationTopology.STORE);
        position = new StorePosition(service, context.taskId().partition(), store, topology.reader());
        sinks = new SinkWriter(context, NAME, topology.codecs(), topology.meters());
        task = new TaskState(
                store,
                new OpenPages(store),
                topology.codecs(),
                context::getStateStore,
                new HashMap<>(),
                this::invalidated);
        offsets.clear();
        rebuild = rebuild(context.taskId().partition());
        pending = new PendingStations(store, List.copyOf(built.steps.keySet()), timing);
        if (!rebuild.isFromScratch()) {
            pending.load();
        }
        lastProgress = null;
        punctuation = null;
        punctuateIn(0);
    }

    private StoreRebuild rebuild(int partition) {
        Map<TopicPartition, Long> group = topology.reader().committedOffsets(service.group());
        Map<TopicPartition, Long> committed = new LinkedHashMap<>();
        for (String topic : built.handlers.keySet()) {
            TopicPartition input = new TopicPartition(topic, partition);
            committed.put(input, group.getOrDefault(input, 0L));
        }
        StoreRebuild started = new StoreRebuild(partition, store, position, topology.reader());
        if (!position.isTrusted(committed)) {
            LOG.infof("Partition %d: building the state store from the topics", partition);
            started.startFromScratch(service.compactedOutputs());
        }
        committed.forEach((input, offset) -> started.addInput(input, offset, this::storeAgain));
        return started;
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        RecordMetadata from = context.recordMetadata().orElseThrow();
        timing.noteRecord(context.currentSystemTimeMs());
        if (rebuild != null) {
            rebuild.extendTo(from.topic(), from.offset());
        } else {
            store(from.topic(), from.offset(), record.key(), record.value());
        }
        if (lastProgress == null) {
            publishProgress();
        }
    }

    private void storeAgain(ConsumerRecord<String, byte[]> record) {
        store(
                record.topic(),
                record.offset(),
                record.key() == null ? null : record.key().getBytes(UTF_8),
                record.value());
    }

    private void store(String topic, long offset, byte @Nullable [] key, byte @Nullable [] value) {
        offsets.put(topic, offset + 1);
        try {
            if (value != null && value.length > LARGEST_VALUE) {
                throw new IllegalArgumentException("the value is longer than " + LARGEST_VALUE + " bytes");
            }
            String text = key == null ? "" : new String(key, UTF_8);
            StationState state = new StationState(StationId.check(Keys.station(text)), task);
            Objects.requireNonNull(built.handlers.get(topic)).handle(text, value, state);
        } catch (UndecodableException | IllegalArgumentException fault) {
            sinks.deadLetter(topic, offset, key, value, String.valueOf(fault.getMessage()));
            flush();
        }
        if (++unflushed >= MOST_UNFLUSHED || events.contains(topic)) {
            flush();
        }
    }

    /** Makes the store hold every record so far, and say so. */
    private void flush() {
        task.pages().flush();
        offsets.forEach(position::advance);
        offsets.clear();
        unflushed = 0;
    }

    private void invalidated(String station, Step step, DateRange days) {
        long now = context.currentSystemTimeMs() + elapsedMillis;
        if (!readingNeighbours && Timing.isLarge(days)) {
            timing.noteLargeChange(now);
        }
        if (rebuild != null && rebuild.isFromScratch()) {
            rebuild.stations().add(station);
        } else if (pending.add(station, step, days, now)) {
            punctuateIn(0);
            publishProgress();
        }
    }

    /** A punctuation with the same interval is kept, so that a stream of records cannot postpone it. */
    private void punctuateIn(long millis) {
        long interval = Math.max(SHORTEST_INTERVAL_MILLIS, millis);
        if (punctuation == null || interval != intervalMillis) {
            stopPunctuating();
            intervalMillis = interval;
            punctuation =
                    context.schedule(Duration.ofMillis(interval), PunctuationType.WALL_CLOCK_TIME, this::punctuate);
        }
    }

    private void stopPunctuating() {
        if (punctuation != null) {
            punctuation.cancel();
            punctuation = null;
        }
    }

    private boolean defersToRecords(long now) {
        long since = skippedSince == 0 ? now : skippedSince;
        skippedSince = timing.isAmidRecords(now) && now - since < Timing.STATION_PAUSE_MILLIS ? since : 0;
        return skippedSince != 0;
    }

    private void punctuate(long now) {
        if (defersToRecords(now)) {
            return;
        }
        long began = System.nanoTime();
        while (rebuild != null && System.nanoTime() - began < PUNCTUATION_NANOS) {
            if (rebuild.step()) {
                rebuild.stations().forEach(station -> pending.addAll(station, now));
                rebuild = null;
            }
        }
        flush();
        if (rebuild == null) {
            adoptSettings(now);
            recomputeDue(now, began);
            if (pending.isEmpty()) {
                stopPunctuating();
            } else {
                punctuateIn(pending.millisUntilDue(now + elapsedMillis));
            }
        }
        elapsedMillis = 0;
        publishProgress();
    }

    private void recomputeDue(long now, long began) {
        for (String station : pending.due(now)) {
            Work first = pending.next(station, now);
            boolean immediate = first != null && timing.isImmediate(first);
            recompute(station, now, began);
            if (immediate) {
                context.commit();
            }
            if (System.nanoTime() - began > (immediate ? IMMEDIATE_PUNCTUATION_NANOS : PUNCTUATION_NANOS)) {
                return;
            }
        }
    }

    private void adoptSettings(long now) {
        byte[] settings = built.settings.getBytes(UTF_8);
        if (!Arrays.equals(store.get(SETTINGS), settings)) {
            store.put(SETTINGS, settings);
            StoredRecords.stations(service.inputs().get(0), store).forEach(station -> pending.addAll(station, now));
        }
    }

    /** Runs the station's steps as far as they are due. */
    private void recompute(String station, long now, long began) {
        ResultPublisher results = new ResultPublisher(station, store, topology.codecs(), sinks);
        try {
            for (Work work = pending.next(station, now); work != null; work = pending.next(station, now)) {
                Timer.Sample started = Timer.start();
                readingNeighbours = work.step().readsNeighbours();
                Objects.requireNonNull(built.steps.get(work.step()))
                        .recompute(new StationState(station, task), work.months(), results);
                started.stop(recomputations);
                pending.done(station, work);
            }
        } catch (StoreBehindException behind) {
            pending.postpone(station, now + 2 * SHORTEST_INTERVAL_MILLIS);
        } catch (KafkaException outage) {
            throw outage;
        } catch (RuntimeException fault) {
            // If the task stopped here, one station would hold up all the others.
            pending.markFailed(station, now);
            sinks.stationFailed(station, fault);
        } finally {
            readingNeighbours = false;
            elapsedMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
        }
    }

    /** Commits with the input offsets. So when all input is committed and no task is pending, all is published. */
    private void publishProgress() {
        boolean busy = punctuation != null;
        List<String> failed =
                pending.failed().stream().limit(MOST_FAILURES_NAMED).toList();
        ProgressValue progress =
                new ProgressValue(service.key(), context.taskId().partition(), busy, ResultsVersion.CURRENT, failed);
        if (!Objects.equals(progress, lastProgress)) {
            sinks.send(Topics.PROGRESS, progress);
            lastProgress = progress;
        }
    }
}
