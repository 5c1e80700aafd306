package org.gham.platform.kafka;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.StateRestoreListener;
import org.gham.platform.process.Meters;
import org.jboss.logging.Logger;

/** Counts the changelog records left to restore, so that a slow start can be told from a stuck one. */
@Singleton
final class RestoreProgress implements StateRestoreListener {

    private static final Logger LOG = Logger.getLogger(RestoreProgress.class);

    private record Span(long at, long end) {}

    private final Map<TopicPartition, Span> spans = new ConcurrentHashMap<>();

    RestoreProgress(MeterRegistry meters) {
        new Meters(meters)
                .gauge(
                        "gham.restore.remaining",
                        "About how many records of its state this replica has yet to read back",
                        this::remaining);
    }

    long remaining() {
        return spans.values().stream()
                .mapToLong(span -> Math.max(0, span.end - span.at))
                .sum();
    }

    @Override
    public void onRestoreStart(TopicPartition partition, String store, long from, long end) {
        spans.put(partition, new Span(from, end));
    }

    @Override
    public void onBatchRestored(TopicPartition partition, String store, long at, long records) {
        spans.computeIfPresent(partition, (same, span) -> new Span(at, span.end));
    }

    @Override
    public void onRestoreEnd(TopicPartition partition, String store, long records) {
        spans.remove(partition);
        if (records > 0) {
            LOG.infof("Restored %d records from %s", records, partition);
        }
    }

    @Override
    public void onRestoreSuspended(TopicPartition partition, String store, long records) {
        spans.remove(partition);
    }
}
