package org.gham.cli.backup;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.gham.avro.StationValue;
import org.gham.avro.SubmissionValue;
import org.gham.cli.Failure;
import org.gham.cli.Subcommand;
import org.gham.cli.broker.TopicReader;
import org.gham.schemas.Codec;
import org.gham.schemas.SchemaTopic;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gham restore}. */
@Command(name = "restore", description = "Puts a backup into an empty Gham, which then works out every result afresh.")
public final class RestoreCommand extends Subcommand {

    private static final String TRANSACTIONAL_ID = "gham-backup";

    /** The default of the broker's {@code transaction.max.timeout.ms}. */
    private static final Duration LONGEST_TRANSACTION = Duration.ofMinutes(15);

    @Mixin
    private KafkaOptions kafka;

    @Parameters(paramLabel = "FILE", description = "What 'gham backup' wrote.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        BackupFile.Counts counts = BackupFile.read(file, value -> {});
        try (Producer<String, byte[]> producer = producer();
                SchemaTopic registry = kafka.registry()) {
            // This comes first, because it aborts the open transaction of an interrupted restore.
            producer.initTransactions();
            List.of(Topics.STATIONS, Topics.SUBMISSIONS).forEach(this::requireEmpty);
            registry.publish();
            Codec<StationValue> stations = new Codec<>(Topics.STATIONS, registry);
            Codec<SubmissionValue> submissions = new Codec<>(Topics.SUBMISSIONS, registry);
            producer.beginTransaction();
            BackupFile.read(file, value -> {
                if (value instanceof StationValue station) {
                    send(producer, Topics.STATIONS, stations, station);
                } else {
                    send(producer, Topics.SUBMISSIONS, submissions, (SubmissionValue) value);
                }
            });
            producer.commitTransaction();
        } catch (KafkaException e) {
            throw kafka.failure(e);
        }
        out().println("Restored " + counts + "; the results are whole once the status is settled");
        return 0;
    }

    /** Later readings win, so old ones written after them would undo corrections. */
    private void requireEmpty(Topic<?> topic) {
        try (TopicReader reader = kafka.reader(topic)) {
            reader.readToEnd(record -> {
                throw Failure.refused(topic + " already holds records; a backup goes only into an empty Gham");
            });
        }
    }

    private Producer<String, byte[]> producer() {
        Map<String, Object> settings = kafka.settings();
        settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, TRANSACTIONAL_ID);
        settings.putIfAbsent(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, Long.toString(LONGEST_TRANSACTION.toMillis()));
        settings.putIfAbsent(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
        settings.putIfAbsent(ProducerConfig.BATCH_SIZE_CONFIG, Integer.toString(128 * 1024));
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    /** The key is a bare station id, which Java's partitioner places as the topologies do. */
    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if any send did.
    private static <V extends SpecificRecord> void send(
            Producer<String, byte[]> producer, Topic<V> topic, Codec<V> codec, V value) {
        producer.send(new ProducerRecord<>(topic.name(), topic.keyOf(value), codec.encode(value)));
    }
}
