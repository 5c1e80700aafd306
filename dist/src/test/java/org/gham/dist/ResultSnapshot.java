package org.gham.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.gham.cli.client.Client;
import org.gham.schemas.Codec;
import org.gham.schemas.Registry;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;

/** Every result that a deployment has for the {@link Workload}'s stations, by route or by topic and key. */
record ResultSnapshot(Map<String, Object> all) {

    private static final List<String> ROUTES = List.of(
            "",
            "/observations",
            "/estimates",
            "/calibrations",
            "/errors",
            "/alerts",
            "/summaries?period=month",
            "/resource");

    static ResultSnapshot served(Replica report, List<String> stations) throws InterruptedException {
        Client client = new Client(report.url(), Deployment.token("reader"));
        Map<String, Object> all = new TreeMap<>();
        for (JsonNode station : client.get("stations")) {
            if (stations.contains(station.path("id").asText())) {
                all.put("listed " + station.path("id"), station);
            }
        }
        for (String station : stations) {
            for (String route : ROUTES) {
                all.put(station + route, client.get("stations/" + station + route));
            }
        }
        return new ResultSnapshot(all);
    }

    /** Each key's last value. A result is sent only when it changes, so one that repeats the last is a duplicate. */
    static ResultSnapshot published(Deployment gham, Registry registry) {
        Map<String, Object> all = new TreeMap<>();
        List<String> repeated = new ArrayList<>();
        for (Topic<?> topic : Topics.TYPED) {
            boolean result = Arrays.stream(Service.values())
                    .anyMatch(service -> service.outputs().contains(topic));
            if (!result || topic.retention() != Topic.Retention.LATEST) {
                continue;
            }
            Map<String, byte[]> last = new HashMap<>();
            Map<String, byte[]> lastInPartition = new HashMap<>();
            for (ConsumerRecord<String, byte[]> record : gham.committed(topic.name())) {
                last.put(record.key(), record.value());
                // A broadcast topic has a copy in each partition.
                String copy = record.partition() + " " + record.key();
                if (Arrays.equals(lastInPartition.put(copy, record.value()), record.value())) {
                    repeated.add(topic + " " + record.key());
                }
            }
            Codec<?> codec = new Codec<>(topic, registry);
            last.forEach((key, value) -> {
                if (value != null && key.startsWith(Workload.PREFIX)) {
                    all.put(topic + " " + key, codec.decode(value));
                }
            });
        }
        assertThat(repeated).as("records that repeat their key's last").isEmpty();
        return new ResultSnapshot(all);
    }

    void assertSameAs(ResultSnapshot reference) {
        TreeSet<String> keys = new TreeSet<>(all.keySet());
        keys.addAll(reference.all.keySet());
        keys.removeIf(key -> Objects.equals(all.get(key), reference.all.get(key)));
        assertThat(keys.stream().limit(20))
                .as("%d results differ from the reference run's", keys.size())
                .isEmpty();
    }
}
