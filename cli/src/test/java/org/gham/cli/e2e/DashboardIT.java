package org.gham.cli.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gham.charts.Samples.ODD_NAME;
import static org.gham.schemas.Service.REPORT;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gham.charts.Asset;
import org.gham.charts.Browser;
import org.gham.charts.Pages;
import org.gham.charts.Samples;
import org.gham.solar.batch.Batch;
import org.gham.solar.batch.NetworkResults;
import org.gham.solar.fusion.Siting;
import org.gham.solar.fusion.Weight;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages and the resource, from the running services. */
class DashboardIT {

    private static final Station STATION = new Station("dashboard", ODD_NAME, Samples.PLACE);
    private static final List<Reading> READINGS = Samples.readings("2018..2022");

    /** Far from the stations of other tests, which share the services. */
    private static final Map<Station, List<Reading>> NETWORK = Samples.network(12);

    private static Running gham;
    private static Resource expected;

    @BeforeAll
    static void load() throws Exception {
        gham = Running.gham();
        gham.load(STATION, READINGS);
        for (Map.Entry<Station, List<Reading>> each : NETWORK.entrySet()) {
            gham.load(each.getKey(), each.getValue());
        }
        expected = Samples.history(STATION, READINGS).resource();
        gham.settle();
    }

    @Test
    void aReaderGoesFromTheNetworkToAStationAndChoosesAYear(@TempDir Path downloads) throws Exception {
        try (Browser browser = Browser.start(downloads)) {
            browser.open(gham.config().url(REPORT).resolve("/"));
            assertThat(browser.option("map").findValuesAsText("name")).contains(ODD_NAME);
            browser.find("[type=search]").sendKeys("dashboard");
            assertThat(browser.texts("#stations tbody th")).containsExactly(ODD_NAME);

            browser.click("#stations tbody a");
            browser.awaitPage("/stations/dashboard");
            assertThat(browser.texts("h1")).containsExactly(ODD_NAME);
            assertThat(browser.texts(".highlights strong"))
                    .startsWith(Long.toString(Math.round(expected.year().totalKwh())));

            browser.find("[name=to]").sendKeys("2020");
            browser.click(".choice [value=BC]");
            browser.click(".choice button");
            browser.awaitPage("to=2020");
            assertThat(browser.figures())
                    .contains("daily-2020", "scatter-cd")
                    .doesNotContain("daily-2021", "scatter-bc");
            JsonNode day = gham.client()
                    .get("stations/dashboard/estimates?from=2020-01-01&to=2020-01-01")
                    .get(0);
            assertThat(browser.drawn("daily-2020", "Estimated", 1).get(0))
                    .isCloseTo(day.path("gsr").asDouble() / 3.6, within(0.001));
            assertThat(browser.colouredPixels("daily-2020")).isGreaterThan(500);
            browser.assertQuiet();
        }
    }

    @Test
    void neighboursPredictionsAndSitesAreThoseOfABatch() throws Exception {
        NetworkResults batch = new Batch().results(NETWORK);

        assertThat(gham.client().get("stations/s3/neighbours").findValues("weight"))
                .map(JsonNode::asDouble)
                .isEqualTo(batch.weights("s3").stream().map(Weight::weight).toList());
        assertThat(gham.client().get("predictions"))
                .filteredOn(row -> row.path("id").asText().equals("s1"))
                .map(row -> row.path("rmse").asDouble())
                .containsExactly(batch.predictions().get("s1").rmse());
        assertThat(gham.client().get("sitings").findValuesAsText("id"))
                .containsSubsequence(
                        batch.sitings().stream().map(Siting::station).toList());

        assertThat(get("/api/v1/stations/s3/neighbours?format=csv").body())
                .startsWith("id,name,simulated,weight,distanceKm,rise,sources\r\ns3,Site 3,true,");
        assertThat(get("/api/v1/predictions?format=csv").body())
                .startsWith("id,name,simulated,days,rmse,bias,coverage,rmseAlone,twins\r\n")
                .contains("\r\ns0,\"'=1+1");
        assertThat(get("/api/v1/sitings?format=csv").body()).startsWith("id,name,simulated,gain,stationsHelped\r\n");
        assertThat(get("/api/v1/stations/s3/estimates?format=csv")
                        .body()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .contains(",inSample,provisional,modelAlone,support.own,")
                .endsWith(",models.FUSED");
        assertThat(get("/api/v1/stations/none/neighbours").statusCode()).isEqualTo(404);
    }

    @Test
    void aReaderGoesFromASiteForAPyranometerToItsNeighbours(@TempDir Path downloads) throws Exception {
        try (Browser browser = Browser.start(downloads)) {
            browser.open(gham.config().url(REPORT).resolve("/"));
            assertThat(browser.texts("#predictions tbody th")).contains("Site 1");

            browser.click("#sitings a[href='stations/s2']");
            browser.awaitPage("/stations/s2");
            assertThat(browser.texts("#resource .note"))
                    .anyMatch(note -> note.contains("measured radiation of 2 neighbours"));
            assertThat(browser.texts("#weights tbody th")).contains("This station", ODD_NAME);
            assertThat(browser.figures()).contains("neighbour-map");
            browser.assertQuiet();
        }
    }

    @Test
    void theResourceComesAsJsonAndAsATable() throws Exception {
        JsonNode resource = gham.client().get("stations/dashboard/resource");
        assertThat(resource.path("months").size()).isEqualTo(12);
        assertThat(resource.at("/year/totalKwh").asDouble())
                .isEqualTo(expected.year().totalKwh());
        assertThat(resource.at("/exceedances/1/p90Kwh").asDouble())
                .isEqualTo(expected.exceedances().get(1).p90Kwh());

        List<String> lines = get("/api/v1/stations/dashboard/resource?format=csv")
                .body()
                .lines()
                .toList();
        assertThat(lines).hasSize(14);
        assertThat(lines.get(0)).startsWith("month,dailyKwh,totalKwh,").contains("p50Kwh,p90Kwh1y,p90Kwh20y");
        assertThat(lines.get(13)).startsWith("year,");
    }

    @Test
    void pagesCarryThePolicyAndOnlyAnAssetsOwnVersionIsCached() throws Exception {
        assertThat(get("/").headers().firstValue("Content-Security-Policy")).hasValue(Pages.CONTENT_SECURITY_POLICY);
        assertThat(get("/" + Asset.STYLE.href())
                        .headers()
                        .firstValue("Cache-Control")
                        .orElseThrow())
                .contains("immutable");
        assertThat(get("/assets/gham.css?v=other").headers().firstValue("Cache-Control"))
                .hasValue("no-store");
        assertThat(get("/assets/none.js").statusCode()).isEqualTo(404);
    }

    @Test
    void aWrongAddressGetsAPageThatSaysWhy() throws Exception {
        HttpResponse<String> unknown = get("/stations/%3Cb%3E");
        assertThat(unknown.statusCode()).isEqualTo(404);
        assertThat(unknown.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/html");
        assertThat(unknown.body()).contains("There is no station &#39;&lt;b&gt;&#39;.");

        HttpResponse<String> wrong = get("/stations/dashboard?model=M10");
        assertThat(wrong.statusCode()).isEqualTo(400);
        assertThat(wrong.body()).contains("There is no model &#39;M10&#39;");
    }

    private static HttpResponse<String> get(String path) throws Exception {
        return Running.send(gham.request(REPORT, path));
    }
}
