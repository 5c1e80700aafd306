package org.gham.cli.bench;

import static java.util.stream.Collectors.toMap;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.gham.cli.Failure;
import org.gham.cli.broker.Cluster;
import org.gham.cli.up.Installation;
import org.gham.cli.up.LocalConfig;
import org.gham.cli.up.LocalSystem;
import org.gham.schemas.Service;
import org.gham.schemas.Topics;

/** The baseline: three exactly-once Kafka Streams processes that only copy records, on Gham's own broker. */
final class BareChain implements AutoCloseable {

    private static final List<String> TOPICS = List.of("bare-0", "bare-1", "bare-2", "bare-3");

    static final String LAST_TOPIC = TOPICS.get(TOPICS.size() - 1);

    private final List<Process> copiers = new ArrayList<>();
    private final LocalConfig config;
    private final Admin admin;
    private final Producer<String, byte[]> producer;

    BareChain(LocalConfig config) throws IOException, ExecutionException, InterruptedException {
        this.config = config;
        Properties settings = new Properties();
        settings.put(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, config.bootstrapServers());
        admin = Admin.create(settings);
        Map<String, String> retention = Topics.SUBMISSIONS.retention().config();
        Cluster.createMissing(admin, TOPICS.stream().collect(toMap(topic -> topic, topic -> retention)));
        for (int output = 1; output < TOPICS.size(); output++) {
            copiers.add(start(TOPICS.get(output - 1), TOPICS.get(output)));
        }
        // The same settings as the ingest service's producer.
        settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, "bare-uploads");
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
        settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 128 * 1024);
        settings.put(ProducerConfig.RETRY_BACKOFF_MS_CONFIG, 10);
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
        producer.initTransactions();
    }

    private Process start(String from, String to) throws IOException {
        List<String> command = new ArrayList<>(List.of(Installation.java()));
        command.addAll(LocalSystem.javaOptions());
        String libraries = Installation.jar(Service.MODEL).resolveSibling("lib/main") + File.separator + "*";
        command.addAll(List.of(
                "-cp",
                Installation.cli() + File.pathSeparator + libraries,
                "org.gham.cli.bench.BareCopier",
                config.bootstrapServers(),
                from,
                to,
                config.folder().path().resolve("bare").toString(),
                Long.toString(ProcessHandle.current().pid())));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(config.folder().log(from).toFile())
                .start();
    }

    /** Sends the records in one transaction, as an upload is. */
    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if any send did.
    void send(List<Map.Entry<String, byte[]>> records) {
        producer.beginTransaction();
        records.forEach(
                record -> producer.send(new ProducerRecord<>(TOPICS.get(0), record.getKey(), record.getValue())));
        producer.commitTransaction();
    }

    /** Returns once each copier in turn has committed all of its input. */
    void awaitSettled() throws ExecutionException, InterruptedException {
        for (String input : TOPICS.subList(0, copiers.size())) {
            while (!hasRead(input)) {
                if (!copiers.stream().allMatch(Process::isAlive)) {
                    throw new Failure("a copier of the bare chain ended; see "
                            + config.folder().path().resolve("logs"));
                }
                Thread.sleep(Duration.ofMillis(100).toMillis());
            }
        }
    }

    /** A copier's group is named for its input, each of whose partitions ends in a commit marker. */
    private boolean hasRead(String input) throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetAndMetadata> committed = admin.listConsumerGroupOffsets(input)
                .partitionsToOffsetAndMetadata()
                .get();
        Map<TopicPartition, OffsetSpec> latest = IntStream.range(0, Cluster.PARTITIONS)
                .boxed()
                .collect(toMap(partition -> new TopicPartition(input, partition), partition -> OffsetSpec.latest()));
        for (var end : admin.listOffsets(latest).all().get().entrySet()) {
            OffsetAndMetadata read = committed.getOrDefault(end.getKey(), new OffsetAndMetadata(0));
            if (read.offset() < end.getValue().offset() - 1) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
        admin.close(Duration.ZERO);
        copiers.forEach(copier -> copier.destroyForcibly().onExit().join());
    }
}
