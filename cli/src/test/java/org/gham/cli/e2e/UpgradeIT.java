package org.gham.cli.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.commons.io.FileUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.gham.cli.broker.TopicReader;
import org.gham.cli.client.Uploads;
import org.gham.cli.up.DataFolder;
import org.gham.schemas.Topics;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Starts on a data folder of release 0.1.0, with simulated readings. It has a donor, a pinned period, typed-in
 * coefficients, retractions, a removed station, and readings that wait for their station.
 */
@Tag("slow")
class UpgradeIT {

    private static final Path RELEASE = Path.of("src/test/resources/released/0.1.0");
    private static final List<String> COLUMNS =
            List.of("date", "tmax", "tmin", "rain", "gsr", "sunshine", "rh_max", "rh_min", "rh_mean", "wind");
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Running gham;
    private static JsonNode before;

    @BeforeAll
    static void upgrade() throws Exception {
        DataFolder folder = new DataFolder(Path.of("target", "upgrade"));
        FileUtils.deleteDirectory(folder.path().toFile());
        Files.createDirectories(folder.path());
        Process tar = new ProcessBuilder(
                        "tar",
                        "-xf",
                        RELEASE.resolve("data.tar.xz").toString(),
                        "-C",
                        folder.path().toString())
                .inheritIO()
                .start();
        assertThat(tar.waitFor()).isZero();
        before = JSON.readTree(RELEASE.resolve("answers.json").toFile());
        gham = Running.on(folder);
        gham.settle();
    }

    @AfterAll
    static void stop() {
        gham.close();
    }

    @Test
    void stationsAndObservationsAreWhole() throws Exception {
        assertThat(gham.settled("stations").findValuesAsText("id"))
                .filteredOn(id -> !id.equals("waiting"))
                .containsExactlyInAnyOrder("0601", "0804", "0814", "1307");
        for (var station : before.path("stations").properties()) {
            JsonNode now = gham.client().get("stations/" + station.getKey());
            assertThat(now.properties()).containsAll(station.getValue().properties());

            ArrayNode days = JSON.createArrayNode();
            for (JsonNode day : gham.client().get("stations/" + station.getKey() + "/observations")) {
                days.addArray().addAll(COLUMNS.stream().map(day::get).toList());
            }
            assertThat(days).isEqualTo(before.path("days").path(station.getKey()));
        }
    }

    /** Release 0.1.0 had no model HS, and did not fill a station's gaps from its neighbours. */
    @Test
    void everyEstimateIsComputedAgain() throws Exception {
        for (var station : before.path("days").properties()) {
            JsonNode estimates = gham.client().get("stations/" + station.getKey() + "/estimates");
            assertThat(station.getValue())
                    .extracting(day -> day.get(0).asText())
                    .isSubsetOf(estimates.findValuesAsText("date"));
            assertThat(estimates.findValues("models")).allMatch(models -> models.has("HS") || !models.has("BC"));
        }
    }

    @Test
    void readingsStillWaitForTheirStation() throws Exception {
        Uploads.register(gham.client(), new Station("waiting", "Waiting", new Place(52, 5, 2)));

        assertThat(gham.settled("stations/waiting/observations")).hasSize(2);
    }

    @Test
    void theTopicsGetThisReleasesSettingsAndNoDeadLetter() throws Exception {
        try (Admin admin =
                        Admin.create(Map.of("bootstrap.servers", gham.config().bootstrapServers()));
                TopicReader letters = new TopicReader(gham.config().bootstrapServers(), Topics.DEAD_LETTERS)) {
            assertThat(setting(admin, "gham.readings", "message.timestamp.type"))
                    .isEqualTo("LogAppendTime");
            assertThat(setting(admin, "gham.stations", "delete.retention.ms"))
                    .isEqualTo(setting(admin, "gham-report-state-changelog", "delete.retention.ms"))
                    .isEqualTo("315360000000");
            letters.readToEnd(letter -> assertThat(letter).isNull());
        }
    }

    private static String setting(Admin admin, String topic, String name)
            throws ExecutionException, InterruptedException {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        return admin.describeConfigs(List.of(resource))
                .all()
                .get()
                .get(resource)
                .get(name)
                .value();
    }
}
