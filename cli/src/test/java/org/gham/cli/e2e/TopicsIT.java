package org.gham.cli.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.cli.e2e.Running.send;
import static org.gham.schemas.Service.REPORT;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.gham.avro.ReadingValue;
import org.gham.cli.broker.Cluster;
import org.gham.cli.broker.TopicReader;
import org.gham.cli.client.Uploads;
import org.gham.schemas.BuiltInRegistry;
import org.gham.schemas.Codec;
import org.gham.schemas.Topics;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gham as feeds and planners meet it: through Kafka and the registry routes. */
class TopicsIT {

    private static final ObjectMapper JSON = new ObjectMapper();

    private static Running gham;

    @BeforeAll
    static void start() throws Exception {
        gham = Running.gham();
    }

    @Test
    void aFeedsReadingsWaitForTheirStationInWhateverPartitionTheyCome() throws Exception {
        Codec<ReadingValue> codec = new Codec<>(Topics.READINGS, new BuiltInRegistry());
        try (Producer<String, byte[]> feed = producer(Map.of())) {
            for (int day = 0; day < 6; day++) {
                ReadingValue reading = ReadingValue.newBuilder()
                        .setStation("fed")
                        .setDate(LocalDate.of(1965, 8, 1 + day))
                        .setTmax(27.0 + day)
                        .setTmin(19.0)
                        .build();
                feed.send(new ProducerRecord<>(
                                Topics.READINGS.name(), day % Cluster.PARTITIONS, "fed", codec.encode(reading)))
                        .get();
            }
        }
        gham.settle();
        Uploads.register(gham.client(), new Station("fed", "Fed", Climate.DHANKUTA.place()));

        assertThat(gham.settled("stations/fed/estimates"))
                .hasSize(6)
                .allMatch(day -> day.path("gsr").asDouble() > 0);
    }

    @Test
    void anUndecodableRecordIsSetAsideAndAnAbortedOneHoldsNothingUp() throws Exception {
        try (Producer<String, byte[]> feed = producer(Map.of("transactional.id", "test-feed"))) {
            feed.initTransactions();
            for (String key : List.of("garbled", "aborted")) {
                feed.beginTransaction();
                feed.send(new ProducerRecord<>(Topics.READINGS.name(), 0, key, "tmax=28".getBytes(UTF_8)))
                        .get();
                if (key.equals("garbled")) {
                    feed.commitTransaction();
                } else {
                    feed.abortTransaction();
                }
            }
        }
        gham.settle();

        List<ConsumerRecord<String, byte[]>> letters = new ArrayList<>();
        try (TopicReader reader = new TopicReader(gham.config().bootstrapServers(), Topics.DEAD_LETTERS)) {
            reader.readToEnd(letters::add);
        }
        assertThat(letters).singleElement().satisfies(letter -> {
            assertThat(letter.key()).isEqualTo("garbled");
            assertThat(letter.value()).asString(UTF_8).isEqualTo("tmax=28");
            assertThat(letter.headers().lastHeader("gham.cause").value())
                    .asString(UTF_8)
                    .contains("schema id");
        });
    }

    @Test
    void thePythonExampleDecodesWhatTheRoutesShow(@TempDir Path scratch) throws Exception {
        String python = pythonWithKafkaAndAvro();
        gham.load(
                new Station("python", "Python", Climate.DHANKUTA.place()),
                Simulation.readings(Climate.DHANKUTA, DateRange.parse("1969-12-20..1970-01-10"), 1));
        JsonNode estimates = gham.settled("stations/python/estimates");
        Path output = scratch.resolve("out.jsonl");
        Process consumer = new ProcessBuilder(
                        python,
                        System.getProperty("gham.root") + "/docs/examples/consume.py",
                        Topics.ESTIMATES.name(),
                        "python",
                        gham.config().bootstrapServers(),
                        gham.config().url(REPORT) + "/registry")
                .redirectError(scratch.resolve("err.txt").toFile())
                .redirectOutput(output.toFile())
                .start();

        assertThat(consumer.waitFor())
                .as(Files.readString(scratch.resolve("err.txt")))
                .isZero();
        Map<String, JsonNode> decoded = new TreeMap<>();
        for (String line : Files.readAllLines(output)) {
            JsonNode record = JSON.readTree(line);
            decoded.put(record.path("key").asText(), record.path("value"));
        }
        assertThat(decoded.values()).hasSize(22).containsExactlyElementsOf(estimates);
    }

    @Test
    void theRegistryAnswersAsConfluentsDoes() throws Exception {
        JsonNode latest = JSON.readTree(
                registry("subjects/gham.readings-value/versions/latest").body());
        String lookUp =
                JSON.writeValueAsString(Map.of("schema", latest.path("schema").asText()));

        assertThat(latest.path("id").asInt()).isEqualTo(new BuiltInRegistry().id(Topics.READINGS));
        assertThat(registry("subjects").body()).contains("gham.estimates-value");
        assertThat(JSON.readTree(post("subjects/gham.readings-value", lookUp).body()))
                .isEqualTo(latest);
        assertThat(post("subjects/gham.readings-value/versions", lookUp).body())
                .contains(latest.path("id").asText());
        assertThat(post("subjects/gham.alerts-value/versions", lookUp).statusCode())
                .isEqualTo(422);
        assertThat(registry("schemas/ids/7").body()).contains("40403");
        assertThat(registry("subjects/none/versions").body()).contains("40401");
        for (String absent :
                new String[] {"associations/resources/-/gham.estimates", "subjects/a/metadata", "schemas/guids/a"}) {
            assertThat(registry(absent).statusCode()).isEqualTo(404);
            assertThat(registry(absent).body()).contains("\"error_code\":404");
        }
        assertThat(post("subjects/a/b", "{}").body()).contains("\"error_code\":404");
        assertThat(send(gham.anonymous(REPORT, "/registry/subjects/gham.readings-value")
                                .DELETE())
                        .body())
                .contains("42205");
        assertThat(registry("subjects/gham.readings-value/versions/0").body()).contains("42202");
        assertThat(registry("config/gham.readings-value").body()).contains("FULL_TRANSITIVE");
        assertThat(registry("config/none").body()).contains("40401");
        assertThat(registry("schemas/ids/" + latest.path("id") + "/schema").body())
                .isEqualTo(latest.path("schema").asText());
        assertThat(JSON.readTree(registry("schemas?subjectPrefix=gham.read&latestOnly=true")
                        .body()))
                .containsExactly(latest);
    }

    private static HttpResponse<String> registry(String path) throws IOException, InterruptedException {
        return send(gham.anonymous(REPORT, "/registry/" + path));
    }

    private static HttpResponse<String> post(String path, String body) throws IOException, InterruptedException {
        return send(gham.anonymous(REPORT, "/registry/" + path)
                .header("Content-Type", "application/vnd.schemaregistry.v1+json")
                .POST(BodyPublishers.ofString(body)));
    }

    private static Producer<String, byte[]> producer(Map<String, Object> own) {
        Map<String, Object> settings = new TreeMap<>(own);
        settings.put("bootstrap.servers", gham.config().bootstrapServers());
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    private static String pythonWithKafkaAndAvro() {
        String python = Stream.of("python3", "/usr/bin/python3")
                .filter(TopicsIT::hasKafkaAndAvro)
                .findFirst()
                .orElse(null);
        assumeTrue(python != null || "true".equals(System.getenv("CI")), "no python3 has confluent_kafka and avro");
        assertThat(python).as("a python3 with confluent_kafka and avro").isNotNull();
        return python;
    }

    private static boolean hasKafkaAndAvro(String python) {
        try {
            return new ProcessBuilder(python, "-c", "import confluent_kafka, avro.io")
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }
}
