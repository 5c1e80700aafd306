package org.gham.platform.kafka;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import net.jpountz.lz4.LZ4Factory;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jboss.logging.Logger;

/** Makes the Kafka clients that serve requests, from the service's {@code kafka.*} settings. */
@Singleton
public final class Clients {

    /** How long a request waits for Kafka before it is answered with a 503. */
    public static final Duration TIMEOUT = Duration.ofSeconds(10);

    private static final int TIMEOUT_MILLIS = (int) TIMEOUT.toMillis();

    private final Map<String, Object> common;
    private final List<Consumer<?, ?>> consumers = new CopyOnWriteArrayList<>();

    public Clients(@Identifier("default-kafka-broker") Map<String, Object> common) {
        this.common = common;
    }

    public Admin admin() {
        Map<String, Object> settings = settings();
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        return Admin.create(settings);
    }

    /** A consumer in no group. It reads up to a known offset, so its fetches hardly wait for more records. */
    public Consumer<String, byte[]> consumer() {
        Map<String, Object> settings = settings();
        settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 5);
        settings.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 128 * 1024);
        settings.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        consumers.add(consumer);
        return consumer;
    }

    public Producer<String, byte[]> transactionalProducer(String transactionalId) {
        Map<String, Object> settings = settings();
        settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, transactionalId);
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
        settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 128 * 1024);
        // The next transaction is refused until the last one's markers are written, a moment later.
        settings.put(ProducerConfig.RETRY_BACKOFF_MS_CONFIG, 10);
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, TIMEOUT_MILLIS);
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    /** Runs once the requests, the topology and the gauges have stopped. */
    @PreDestroy
    void close() {
        consumers.forEach(Consumer::close);
    }

    private Map<String, Object> settings() {
        Map<String, Object> settings = new HashMap<>(common);
        // Quarkus sets the application's name as the group id, but only the topology may join that group.
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        return settings;
    }

    /** LZ4 loads its native library by itself only in the system class loader, which Quarkus does not use. */
    static void loadNativeLz4(@Observes @Priority(0) StartupEvent start) {
        try {
            LZ4Factory.nativeInstance();
        } catch (AssertionError | LinkageError e) {
            Logger.getLogger(Clients.class).infof("LZ4 runs in Java here: %s", e.toString());
        }
    }
}
