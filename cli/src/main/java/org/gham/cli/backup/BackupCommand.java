package org.gham.cli.backup;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.gham.avro.StationValue;
import org.gham.avro.SubmissionValue;
import org.gham.cli.Failure;
import org.gham.cli.Subcommand;
import org.gham.cli.broker.TopicReader;
import org.gham.schemas.Codec;
import org.gham.schemas.Registry;
import org.gham.schemas.SchemaTopic;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.schemas.UndecodableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gham backup}. */
@Command(name = "backup", description = "Copies the stations and all acknowledged readings from Kafka into a file.")
public final class BackupCommand extends Subcommand {

    @Mixin
    private KafkaOptions kafka;

    @Parameters(paramLabel = "FILE", description = "It is replaced only once the new backup is whole.")
    private Path file = Path.of("");

    @Option(names = "--skip-unusable", description = "Leave out records that cannot be decoded, and name each.")
    private boolean skipUnusable;

    @Override
    public Integer call() {
        Path target = file.toAbsolutePath();
        if (Files.isDirectory(target)) {
            throw Failure.refused(file + " is a folder");
        }
        try {
            // Readable by its owner alone, as a temporary file is: the readings may not be passed on.
            Path draft = Files.createTempFile(Objects.requireNonNull(target.getParent()), ".gham-backup", null);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                    SchemaTopic registry = kafka.registry()) {
                BackupFile.Counts counts = copy(new BackupFile.Writer(Channels.newOutputStream(channel)), registry);
                channel.force(true);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                out().println("Saved " + counts + " in " + file);
                if (registry.hasSeenALaterRelease()) {
                    err().println(
                                    "gham: a later release has run here, and fields that it added are left out; to keep them, use that release's gham backup");
                }
                return 0;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new Failure("cannot write " + file + ": " + e, e);
        } catch (KafkaException e) {
            throw kafka.failure(e);
        }
    }

    private BackupFile.Counts copy(BackupFile.Writer backup, Registry registry) throws IOException {
        for (StationValue station :
                stations(new Codec<>(Topics.STATIONS, registry)).values()) {
            backup.add(station);
        }
        Codec<SubmissionValue> codec = new Codec<>(Topics.SUBMISSIONS, registry);
        try (TopicReader reader = kafka.reader(Topics.SUBMISSIONS)) {
            reader.readToEnd(record -> {
                SubmissionValue submission = record.value() == null ? null : usable(Topics.SUBMISSIONS, codec, record);
                if (submission != null) {
                    backup.add(submission);
                }
            });
        }
        return backup.finish();
    }

    private Map<String, StationValue> stations(Codec<StationValue> codec) {
        Map<String, StationValue> stations = new TreeMap<>();
        try (TopicReader reader = kafka.reader(Topics.STATIONS)) {
            reader.readToEnd(record -> {
                StationValue station = record.value() == null ? null : usable(Topics.STATIONS, codec, record);
                if (station != null) {
                    stations.put(station.getId(), station);
                } else if (record.value() == null) {
                    stations.remove(Objects.toString(record.key(), ""));
                }
            });
        }
        return stations;
    }

    /** Fails at a record that cannot be used: with the wrong registry, every record would be left out. */
    private <V extends SpecificRecord> @Nullable V usable(
            Topic<V> topic, Codec<V> codec, ConsumerRecord<String, byte[]> record) {
        String fault;
        try {
            V value = codec.decode(record.value());
            if (topic.keyOf(value).equals(record.key())) {
                return value;
            }
            fault = "the value belongs under another key";
        } catch (UndecodableException e) {
            fault = e.getMessage();
        } catch (UnknownTopicOrPartitionException e) {
            // Release 0.1.0 has no topic of schemas.
            fault = "its schema id is unknown, and " + e.getMessage();
        }
        String message = topic + "-" + record.partition() + "@" + record.offset() + ": " + fault;
        if (!skipUnusable) {
            throw new Failure(message + "; name the registry in --kafka-config, or give --skip-unusable");
        }
        err().println("gham: left out " + message);
        return null;
    }
}
