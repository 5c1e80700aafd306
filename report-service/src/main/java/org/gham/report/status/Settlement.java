package org.gham.report.status;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.gham.avro.ProgressValue;
import org.gham.platform.kafka.Clients;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.kafka.Offsets;
import org.gham.platform.kafka.TopicTable;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;

/**
 * Works out the {@link Status} from Kafka alone, so that any replica can tell it. The system is settled if no task owes
 * results, every service has committed every record of its inputs, and nothing was written while that was being asked.
 */
@Singleton
final class Settlement {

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

    Settlement(Clients clients, Offsets offsets, Codecs codecs) {
        this.offsets = offsets;
        progress = new TopicTable<>(Topics.PROGRESS, task -> task, clients, offsets, codecs);
        probe = clients.consumer();
    }

    Status status() {
        return status((service, lag) -> {});
    }

    /** Also passes on the lag of each service that is busy. */
    Status status(ObjLongConsumer<Service> lags) {
        Map<TopicPartition, Long> ends = offsets.ends(TOPICS);
        Map<String, Map<TopicPartition, Long>> committed = offsets.committed(GROUPS);
        Map<Service, Map<TopicPartition, Long>> positions = new EnumMap<>(Service.class);
        for (Service service : SERVICES) {
            positions.put(service, behind(service, ends, committed.getOrDefault(service.group(), Map.of())));
        }
        Set<String> owing = new LinkedHashSet<>();
        // With a backlog the answer is most likely no, and not worth waiting behind a busy service's open transaction.
        boolean backlog = positions.values().stream().anyMatch(behind -> unread(behind, ends) > BACKLOG);
        boolean known = progress.catchUp(backlog ? SHORT_PROBE : LONGEST_PROBE);
        progress.known().values().stream()
                .filter(ProgressValue::getPending)
                .forEach(task -> owing.add(task.getService()));

        List<String> busy = new ArrayList<>();
        long lag = 0;
        for (Service service : SERVICES) {
            Map<TopicPartition, Long> behind = Objects.requireNonNull(positions.get(service));
            long unread = unread(behind, ends);
            // Once the answer is known to be no, a guess from the offsets will do.
            boolean sure = !owing.isEmpty() || !busy.isEmpty();
            if (owing.contains(service.key()) || (sure ? unread > 2L * behind.size() : holdsRecords(behind, ends))) {
                busy.add(service.key());
                lags.accept(service, unread);
                lag += unread;
            }
        }
        return new Status(known && busy.isEmpty() && offsets.ends(TOPICS).equals(ends), busy, lag);
    }

    /** Where the service stands in each input partition that goes on from there. */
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

    /** A partition may end in commit markers and aborted records, which no service need ever commit its way past. */
    private synchronized boolean holdsRecords(Map<TopicPartition, Long> from, Map<TopicPartition, Long> ends) {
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

    @PreDestroy
    synchronized void close() {
        progress.close();
        probe.close();
    }
}
