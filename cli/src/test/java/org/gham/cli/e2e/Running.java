package org.gham.cli.e2e;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.gham.cli.client.Client;
import org.gham.cli.client.Uploads;
import org.gham.cli.up.DataFolder;
import org.gham.cli.up.LocalConfig;
import org.gham.cli.up.LocalSystem;
import org.gham.schemas.Service;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Reading;
import org.testcontainers.kafka.KafkaContainer;

/**
 * The one system that the end-to-end tests share: the packaged services on a real broker, started on first use. Each test
 * uses station ids of its own. The logs are in {@code cli/target/e2e/logs}.
 */
public final class Running implements AutoCloseable {

    public static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static Running shared;

    private final LocalSystem system;
    private final Client client;

    private Running(LocalSystem system) {
        this.system = system;
        client = system.client();
    }

    public static synchronized Running gham() throws IOException, InterruptedException {
        if (shared == null) {
            DataFolder folder = new DataFolder(Path.of("target", "e2e"));
            FileUtils.deleteDirectory(folder.path().toFile());
            String kafka = Boolean.getBoolean("gham.containers") ? kafkaInAContainer() : null;
            shared = new Running(LocalSystem.start(LocalConfig.onFreePorts(folder, kafka), System.err::println));
        }
        return shared;
    }

    /** A system of a test's own, on the embedded broker. */
    static Running on(DataFolder folder) throws InterruptedException {
        return new Running(LocalSystem.start(LocalConfig.onFreePorts(folder, null), System.err::println));
    }

    @Override
    public void close() {
        system.close();
    }

    /** Testcontainers removes it when the tests end. */
    private static String kafkaInAContainer() {
        KafkaContainer kafka = new KafkaContainer("apache/kafka:" + System.getProperty("kafka.version"));
        kafka.start();
        return kafka.getBootstrapServers();
    }

    public LocalConfig config() {
        return system.config();
    }

    public Client client() {
        return client;
    }

    /** Registers the station and uploads its readings, without waiting for the results. */
    public void load(Station station, List<Reading> readings) throws InterruptedException {
        Uploads.register(client, station);
        upload(station.id(), readings);
    }

    public JsonNode upload(String station, List<Reading> readings) throws InterruptedException {
        return Uploads.send(client, station, Uploads.csv(readings));
    }

    public void settle() {
        await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> client.get("status").path("settled").asBoolean());
    }

    /** Settles, then reads a path under {@code /api/v1/}. */
    public JsonNode settled(String path) throws InterruptedException {
        settle();
        return client.get(path);
    }

    /** A request to a service's path, with the token. */
    public HttpRequest.Builder request(Service service, String path) {
        return anonymous(service, path)
                .header("Authorization", "Bearer " + config().folder().token().orElseThrow());
    }

    public HttpRequest.Builder anonymous(Service service, String path) {
        return HttpRequest.newBuilder(config().url(service).resolve(path)).timeout(PATIENCE);
    }

    /** Sends it once, whatever the answer. */
    public static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** The running process of {@code kafka} or a service. If it is killed, it is started again. */
    public ProcessHandle process(String name) throws IOException {
        return ProcessHandle.of(Long.parseLong(
                        Files.readString(config().folder().pid(name)).strip()))
                .orElseThrow();
    }
}
