package org.gham.cli.broker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.gham.cli.Failure;
import org.gham.schemas.Topics;

/** Prepares a Kafka cluster for Gham. */
public final class Cluster {

    /** Of a new system's topics. */
    public static final int PARTITIONS = 3;

    private Cluster() {}

    /** Creates the topics that are missing, and returns the cluster's id. */
    public static String prepare(String bootstrapServers, Duration timeout) throws InterruptedException {
        Properties settings = new Properties();
        settings.put(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) timeout.toMillis());
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) timeout.toMillis());
        settings.put(AdminClientConfig.RECONNECT_BACKOFF_MAX_MS_CONFIG, 200);
        try (Admin admin = Admin.create(settings)) {
            createMissing(admin, Topics.configs());
            return admin.describeCluster().clusterId().get();
        } catch (ExecutionException | KafkaException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new Failure("cannot use Kafka at " + bootstrapServers + ": " + cause.getMessage(), e);
        }
    }

    /** A new topic gets as many partitions as {@code gham.stations} has, if that is there already. */
    public static void createMissing(Admin admin, Map<String, Map<String, String>> topics)
            throws ExecutionException, InterruptedException {
        Set<String> present = admin.listTopics().names().get();
        String first = Topics.STATIONS.name();
        int count = PARTITIONS;
        if (present.contains(first)) {
            var described = admin.describeTopics(List.of(first)).allTopicNames().get();
            count = Objects.requireNonNull(described.get(first)).partitions().size();
        }
        Optional<Integer> wanted = Optional.of(count);
        List<NewTopic> missing = new ArrayList<>();
        topics.forEach((name, config) -> missing.add(new NewTopic(name, wanted, Optional.empty()).configs(config)));
        missing.removeIf(topic -> present.contains(topic.name()));
        admin.createTopics(missing).all().get();
    }
}
