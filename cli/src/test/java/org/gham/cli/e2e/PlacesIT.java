package org.gham.cli.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;
import static org.gham.schemas.Service.REPORT;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.gham.charts.Browser;
import org.gham.charts.Samples;
import org.gham.charts.map.MapSamples;
import org.gham.cli.client.Client;
import org.gham.cli.up.DataFolder;
import org.gham.cli.up.Installation;
import org.gham.cli.up.LocalSystem;
import org.gham.solar.batch.Batch;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.site.PlaceSeries;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Places and the map, on a system of its own with two report replicas. The second has an elevation grid and a boundary,
 * and is closed to readers without a token.
 */
@Tag("slow")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PlacesIT {

    private static final Map<Station, List<Reading>> NETWORK = Samples.network(27.5);
    private static final Place PLACE = new Place(27.4, 85.5, 1100);
    private static final String POINT = "latitude=27.4&longitude=85.5&elevation=1100";

    @TempDir
    static Path folder;

    private static Running gham;
    private static Process replica;
    private static URI first;
    private static URI second;
    private static String token;

    @BeforeAll
    static void startTwoReplicas() throws Exception {
        DataFolder data = new DataFolder(Path.of("target", "places"));
        FileUtils.deleteDirectory(data.path().toFile());
        gham = Running.on(data);
        token = data.token().orElseThrow();
        first = gham.config().url(REPORT);
        second = URI.create("http://127.0.0.1:" + freePort());
        List<Path> files = MapSamples.files(folder, 27.5);
        List<String> command = new ArrayList<>(List.of(Installation.java()));
        command.addAll(LocalSystem.javaOptions());
        command.addAll(List.of(
                "-Dquarkus.http.port=" + second.getPort(),
                "-Dkafka.bootstrap.servers=" + gham.config().bootstrapServers(),
                "-Dkafka-streams.state.dir=" + folder.resolve("state"),
                "-Dgham.instance=second",
                "-Dgham.parent=" + ProcessHandle.current().pid(),
                "-Dgham.access.reads=closed",
                "-jar",
                Installation.jar(REPORT).toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(data.log("second-report").toFile());
        builder.environment().put("GHAM_TOKEN", token);
        builder.environment().put("GHAM_MAP_ELEVATION", files.get(0).toString());
        builder.environment().put("GHAM_MAP_BOUNDARY", files.get(1).toString());
        replica = builder.start();
        await().atMost(Running.PATIENCE)
                .ignoreExceptions()
                .until(() -> !heldBy(second).isEmpty() && !heldBy(first).isEmpty());
        for (Map.Entry<Station, List<Reading>> each : NETWORK.entrySet()) {
            gham.load(each.getKey(), each.getValue());
        }
        gham.settle();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (replica != null) {
            replica.destroyForcibly().waitFor();
        }
        if (gham != null) {
            gham.close();
        }
    }

    @Test
    void eitherReplicaGivesTheDaysOfABatchThoughNeitherHasAllStations() throws Exception {
        List<Estimate> expected = PlaceSeries.of(
                        PLACE, true, new Batch().results(NETWORK).network())
                .orElseThrow()
                .estimates(DateRange.ALL);

        for (URI report : List.of(first, second)) {
            assertThat(heldBy(report)).hasSizeBetween(1, 3);
            JsonNode days = new Client(report, token).get("point/estimates?" + POINT);
            assertThat(days.findValues("gsr"))
                    .map(JsonNode::asDouble)
                    .hasSize(730)
                    .isEqualTo(expected.stream().map(Estimate::gsr).toList());
            assertThat(days.findValues("high"))
                    .map(JsonNode::asDouble)
                    .isEqualTo(expected.stream().map(Estimate::high).toList());
        }
    }

    @Test
    void aPlacesAnswersHaveAStationsFieldsAndNameTheStations() throws Exception {
        for (String route : List.of("estimates?to=2021-01", "summaries?period=year")) {
            assertThat(gham.client().get("point/" + route + "&" + POINT).get(0).fieldNames())
                    .toIterable()
                    .containsExactlyElementsOf(
                            gham.client().get("stations/s2/" + route).get(0)::fieldNames);
        }
        HttpResponse<String> days = get(first, "/api/v1/point/estimates?from=2022-12-31&format=csv&" + POINT);
        assertThat(days.body().lines()).hasSize(2).first().asString().contains(",gsr,low,high,reference,");
        assertThat(days.headers().firstValue("Gham-Stations")).hasValue("s2, s1, s3, s0");

        JsonNode resource = gham.client().get("point/resource?" + POINT);
        assertThat(resource.path("stations").findValuesAsText("id")).containsExactly("s2", "s1", "s3", "s0");
        assertThat(resource.path("simulated").asBoolean()).isTrue();
        JsonNode years = gham.client().get("point/summaries?period=year&" + POINT);
        assertThat(resource.at("/year/dailyKwh").asDouble())
                .isCloseTo(
                        (years.at("/0/meanKwh").asDouble()
                                        + years.at("/1/meanKwh").asDouble())
                                / 2,
                        withinPercentage(0.1));
    }

    @Test
    void theGridGivesAnElevationThatIsLeftOut() throws Exception {
        JsonNode place = new Client(second, token).get("point?latitude=27.4&longitude=85.5");

        assertThat(place.path("elevation").asDouble()).isEqualTo(1100);
        assertThat(place.path("firstDay").asText()).isEqualTo("2021-01-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | point/estimates?latitude=27.4&longitude=85.5                  | elevation is needed
            400 | point/resource?latitude=north&longitude=85&elevation=1        | latitude must be
            400 | point/summaries?POINT&period=week                             | period must be
            400 | point/estimates?POINT&from=soon                               | from must be
            400 | point?POINT&simulated=maybe                                   | simulated must be
            422 | point/estimates?latitude=31&longitude=85&elevation=4800       | too far from the stations
            422 | point/resource?POINT&simulated=false                          | no station has readings
            400 | map?month=13                                                  | month must be
            400 | map?bbox=88,26,80,31                                          | bbox cannot be
            400 | map?format=png                                                | format must be json, csv, tif or asc
            400 | map?format=asc&band=x                                         | band must be
            404 | map?simulated=false                                           | there is no map yet
            """)
    void whatCannotBeAnsweredGetsAProblemThatSaysWhy(int status, String path, String cause) throws Exception {
        HttpResponse<String> answer = get(first, "/api/v1/" + path.replace("POINT", POINT));

        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.body()).contains(cause);
    }

    @Test
    void theMapAgreesWithThePlaceAndDownloads() throws Exception {
        JsonNode cell = new Client(second, token).get("map?bbox=85.5,27.4,85.505,27.405");
        assertThat(cell.path("knowsHeight").asBoolean()).isTrue();
        assertThat(cell.at("/dailyKwh/0").asDouble())
                .isCloseTo(gham.client().get("point?" + POINT).path("dailyKwh").asDouble(), withinPercentage(0.2));

        HttpResponse<String> tiff = get(second, "/api/v1/map?format=tif");
        assertThat(tiff.body()).matches("(?s)(MM\0\\*|II\\*\0).*");
        assertThat(tiff.headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"gham-radiation-simulated.tif\"");
        assertThat(get(second, "/api/v1/map?format=asc&month=7").body()).contains("xllcorner 83.5\n");
        assertThat(get(first, "/api/v1/map?format=csv").body())
                .startsWith("latitude,longitude,elevation,dailyKwh,uncertaintyPercent,simulated\r\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 360})
    void aReaderSignsInChoosesAMonthAndOpensAPlace(int width, @TempDir Path downloads) throws Exception {
        try (Browser browser = Browser.start(downloads)) {
            browser.resize(width);
            browser.open(second.resolve("/"));
            browser.find("[name=token]").sendKeys(token + "\n");
            Browser.until(() -> browser.figures().contains("map"));
            assertThat(browser.texts("#map figcaption").get(0)).contains("that the operator gave");

            browser.click("a[href=map]");
            browser.awaitPage("/map");
            browser.find("[name=month]").sendKeys("July");
            browser.click(".choice button");
            browser.awaitPage("month=7");
            browser.clickAt("radiation-7", 85.5, 27.4);

            browser.awaitPage("&elevation=1100&simulated=true");
            Browser.until(() -> browser.figures().contains("monthly-yield"));
            assertThat(browser.texts("#weights tbody th")).contains("Site 1", "Site 2", "Site 3");
        }
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void aPlaceFollowsARetractionAndARemoval() throws Exception {
        for (String id : List.of("s0", "s1", "s2", "s3")) {
            gham.client().delete("stations/" + id + "/observations?from=2022&to=2022");
        }
        gham.client().delete("stations/s2");

        JsonNode place = gham.settled("point?" + POINT);
        assertThat(place.path("lastDay").asText()).isEqualTo("2021-12-31");
        assertThat(place.path("stations").findValuesAsText("id")).containsExactly("s1", "s3", "s0");
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void aPlaceNeedsNoOtherReplica() throws Exception {
        assertThat(heldBy(second)).containsAnyOf("s0", "s1", "s3");
        String before = get(first, "/api/v1/point/estimates?" + POINT).body();

        replica.destroyForcibly().waitFor();

        assertThat(get(first, "/api/v1/point/estimates?" + POINT).body())
                .isEqualTo(before)
                .contains("FUSED");
    }

    /** A request that is marked as forwarded is not forwarded again, so only a station's own replica answers it. */
    private static List<String> heldBy(URI report) throws IOException, InterruptedException {
        List<String> held = new ArrayList<>();
        for (Station station : NETWORK.keySet()) {
            HttpRequest.Builder request = request(report, "/api/v1/stations/" + station.id() + "/alerts");
            if (Running.send(request.header("Gham-Relayed", "true")).statusCode() != 503) {
                held.add(station.id());
            }
        }
        return held;
    }

    private static HttpResponse<String> get(URI report, String path) throws IOException, InterruptedException {
        return Running.send(request(report, path));
    }

    private static HttpRequest.Builder request(URI report, String path) {
        return HttpRequest.newBuilder(report.resolve(path)).header("Authorization", "Bearer " + token);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
