package org.gham.cli.broker;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.gham.cli.Failure;
import org.gham.schemas.Topics;

/** Readies a Kafka cluster for Gham. */
public final class Cluster {

    private Cluster() {}

    /** Creates the topics that are missing, and returns the cluster's id. */
    public static String prepare(String bootstrapServers, int partitions, Duration patience)
            throws InterruptedException {
        Map<String, Object> settings = Map.of(
                AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG,
                bootstrapServers,
                AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG,
                (int) patience.toMillis(),
                AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG,
                (int) patience.toMillis(),
                AdminClientConfig.RECONNECT_BACKOFF_MAX_MS_CONFIG,
                200);
        try (Admin admin = Admin.create(settings)) {
            createMissing(admin, Topics.configs(), partitions);
            return admin.describeCluster().clusterId().get();
        } catch (ExecutionException | KafkaException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new Failure("cannot use Kafka at " + bootstrapServers + ": " + cause.getMessage(), e);
        }
    }

    /** A new topic gets as many partitions as {@code gham.stations} has, if that is there already. */
    public static void createMissing(Admin admin, Map<String, Map<String, String>> topics, int partitions)
            throws ExecutionException, InterruptedException {
        Set<String> present = admin.listTopics().names().get();
        String first = Topics.STATIONS.name();
        int count = present.contains(first)
                ? admin.describeTopics(List.of(first))
                        .allTopicNames()
                        .get()
                        .values()
                        .iterator()
                        .next()
                        .partitions()
                        .size()
                : partitions;
        admin.createTopics(topics.entrySet().stream()
                        .filter(topic -> !present.contains(topic.getKey()))
                        .map(topic -> new NewTopic(topic.getKey(), Optional.of(count), Optional.empty())
                                .configs(topic.getValue()))
                        .toList())
                .all()
                .get();
    }
}
