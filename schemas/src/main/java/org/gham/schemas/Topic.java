package org.gham.schemas;

import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.config.TopicConfig;

/**
 * A topic with the type of its values. {@link Topics} lists them.
 *
 * @param key gives the key under which a value belongs
 */
public record Topic<V extends SpecificRecord>(
        String name, Class<V> type, Retention retention, Function<V, String> key, Layout layout) {

    /** How a station's records are keyed and partitioned. */
    public enum Layout {
        /** In the station's partition. */
        PLAIN,
        /** And there is one for each day. */
        DAILY,
        /** Or some for each year. */
        YEARLY,
        /** A copy goes to every partition, so that every task has all stations' records. */
        BROADCAST
    }

    public Topic(String name, Class<V> type, Retention retention, Function<V, String> key) {
        this(name, type, retention, key, Layout.PLAIN);
    }

    /** How long a topic keeps its records. */
    public enum Retention {
        /** The latest value of each key. A tombstone stays at least a month, for consumers that have been away. */
        LATEST(TopicConfig.CLEANUP_POLICY_COMPACT, TopicConfig.DELETE_RETENTION_MS_CONFIG, month()),
        MONTH(TopicConfig.CLEANUP_POLICY_DELETE, TopicConfig.RETENTION_MS_CONFIG, month()),
        FOREVER(TopicConfig.CLEANUP_POLICY_DELETE, TopicConfig.RETENTION_MS_CONFIG, -1);

        private final String policy;
        private final String limit;
        private final long millis;

        Retention(String policy, String limit, long millis) {
            this.policy = policy;
            this.limit = limit;
            this.millis = millis;
        }

        private static long month() {
            return Duration.ofDays(30).toMillis();
        }

        /** Kafka's topic settings for it. */
        public Map<String, String> config() {
            return Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, policy, limit, Long.toString(millis));
        }
    }

    /** The schema that this release writes. */
    public Schema schema() {
        return SpecificData.getForClass(type).getSchema(type);
    }

    /** Its values' subject in a schema registry. */
    public String subject() {
        return name + "-value";
    }

    public String keyOf(V value) {
        return key.apply(value);
    }

    @Override
    public String toString() {
        return name;
    }
}
