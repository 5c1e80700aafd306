package org.gham.report.status;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.gham.avro.ProgressValue;
import org.gham.platform.kafka.Clients;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.kafka.Offsets;
import org.gham.platform.kafka.TopicTable;
import org.gham.platform.streams.ResultsVersion;
import org.gham.report.status.Status.FailedStation;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;

/**
 * Finds the {@link Status} from Kafka alone, so that any replica can answer. The system is settled if every task runs this
 * {@link ResultsVersion} and has no pending or failed station, every service has committed all of its input, and nothing
 * was written during the check.
 */
@Singleton
final class StatusCheck {

    private static final Duration LONGEST_PROBE = Duration.ofMillis(500);
    private static final Duration SHORT_PROBE = Duration.ofMillis(10);
    private static final long BACKLOG = 1000;

    private static final List<Service> SERVICES = List.of(Service.values());
    private static final List<String> GROUPS =
            SERVICES.stream().map(Service::group).toList();
    private static final List<String> TOPICS = Stream.concat(
                    SERVICES.stream().flatMap(service -> service.inputs().stream()), Stream.of(Topics.PROGRESS))
            .map(Topic::name)
            .distinct()
            .toList();

    private final Offsets offsets;
    private final TopicTable<ProgressValue, ProgressValue> progress;
    private final Consumer<String, byte[]> probe;

    StatusCheck(Clients clients, Offsets offsets, Codecs codecs) {
        this.offsets = offsets;
        progress = new TopicTable<>(Topics.PROGRESS, task -> task, clients, offsets, codecs);
        probe = clients.consumer();
    }

    /** Also passes on the lag of each service that is busy. */
    Status status(ObjLongConsumer<Service> lags) {
        Map<TopicPartition, Long> ends = offsets.ends(TOPICS);
        Map<String, Map<TopicPartition, Long>> committed = offsets.committed(GROUPS);
        Map<Service, Map<TopicPartition, Long>> positions = new EnumMap<>(Service.class);
        for (Service service : SERVICES) {
            positions.put(service, behind(service, ends, committed.getOrDefault(service.group(), Map.of())));
        }
        // With a backlog the system is hardly settled, so do not wait long for a service's open transaction.
        boolean backlog = positions.values().stream().anyMatch(behind -> unread(behind, ends) > BACKLOG);
        boolean known = progress.catchUp(backlog ? SHORT_PROBE : LONGEST_PROBE);
        List<ProgressValue> tasks = List.copyOf(progress.known().values());
        long partitions = ends.keySet().stream()
                .filter(end -> end.topic().equals(Topics.STATIONS.name()))
                .count();
        List<Service> pending = SERVICES.stream()
                .filter(service -> idleTasks(service, tasks) < partitions)
                .toList();
        List<FailedStation> failed = tasks.stream()
                .flatMap(task -> task.getFailed().stream().map(id -> new FailedStation(id, task.getService())))
                .toList();

        List<String> busy = new ArrayList<>();
        long lag = 0;
        for (Service service : SERVICES) {
            Map<TopicPartition, Long> behind = Objects.requireNonNull(positions.get(service));
            long unread = unread(behind, ends);
            // Once any service is busy, the offsets are enough to judge the others: no records are fetched.
            boolean unsettled = !pending.isEmpty() || !busy.isEmpty();
            if (pending.contains(service)
                    || (unsettled ? unread > 2L * behind.size() : hasUnreadRecords(behind, ends))) {
                busy.add(service.key());
                lags.accept(service, unread);
                lag += unread;
            }
        }
        boolean settled = known
                && busy.isEmpty()
                && failed.isEmpty()
                && offsets.ends(TOPICS).equals(ends);
        return new Status(settled, busy, lag, failed);
    }

    /** A task that another release last ran does not count, as its results may differ. */
    private static long idleTasks(Service service, List<ProgressValue> tasks) {
        return tasks.stream()
                .filter(task -> task.getService().equals(service.key()))
                .filter(task -> task.getVersion() == ResultsVersion.CURRENT && !task.getPending())
                .count();
    }

    /** The service's committed offset in each input partition that has later offsets. */
    private static Map<TopicPartition, Long> behind(
            Service service, Map<TopicPartition, Long> ends, Map<TopicPartition, Long> committed) {
        List<String> inputs = service.inputs().stream().map(Topic::name).toList();
        Map<TopicPartition, Long> behind = new HashMap<>();
        ends.forEach((partition, end) -> {
            long at = committed.getOrDefault(partition, 0L);
            if (inputs.contains(partition.topic()) && at < end) {
                behind.put(partition, at);
            }
        });
        return behind;
    }

    private static long unread(Map<TopicPartition, Long> behind, Map<TopicPartition, Long> ends) {
        return behind.entrySet().stream()
                .mapToLong(from -> ends.getOrDefault(from.getKey(), 0L) - from.getValue())
                .sum();
    }

    /** A partition may end in commit markers and aborted records, and a service may never commit an offset after them. */
    private synchronized boolean hasUnreadRecords(Map<TopicPartition, Long> from, Map<TopicPartition, Long> ends) {
        long deadline = System.nanoTime() + LONGEST_PROBE.toNanos();
        probe.assign(from.keySet());
        from.forEach(probe::seek);
        while (from.keySet().stream().anyMatch(part -> probe.position(part) < ends.getOrDefault(part, 0L))) {
            if (!probe.poll(Duration.ofMillis(2)).isEmpty() || System.nanoTime() - deadline > 0) {
                return true;
            }
        }
        return false;
    }
}
