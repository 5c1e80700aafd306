package org.gham.cli.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gham.schemas.Service.REPORT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gham.charts.Browser;
import org.gham.charts.Samples;
import org.gham.cli.Ran;
import org.gham.cli.client.Uploads;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hours, the typical year, yield, off-grid systems and the page of a site, from the running services. */
class PlanningIT {

    /** Far from the stations of other tests, which share the services. */
    private static final Place PLACE = new Place(21, 74, 600);

    private static final String STATION = "stations/planning/%s?";
    private static final String POINT = "point/%s?latitude=21.1&longitude=74.1&elevation=650&";
    private static final List<Reading> READINGS = Simulation.readings(
            new Climate(PLACE, Climate.DHANKUTA.radiation(), 1200), DateRange.parse("2019..2022"), 5);

    private static Running gham;

    @BeforeAll
    static void load() throws Exception {
        gham = Running.gham();
        gham.load(new Station("planning", "planning", PLACE), READINGS);
        gham.client()
                .put(
                        "stations/planning",
                        Map.of(
                                "name",
                                "planning",
                                "latitude",
                                21,
                                "longitude",
                                74,
                                "elevation",
                                600,
                                "timeZone",
                                "+05:45"));
        gham.load(new Station("planning-short", "Short", new Place(-27, 120, 0)), Samples.readings("2021-06"));
        gham.settle();
    }

    @ParameterizedTest
    @ValueSource(strings = {STATION, POINT})
    void hoursAddUpToTheSitesDay(String site) throws Exception {
        JsonNode day = json(site, "estimates", "from=2020-02-29&to=2020-02-29").get(0);
        JsonNode hours = json(site, "hours", "from=2020-02-29&to=2020-02-29");

        assertThat(hours).hasSize(24).allMatch(hour -> hour.path("modelled").asBoolean());
        assertThat(hours.at("/0/time").asText()).isEqualTo("2020-02-29T00:00:00+05:45");
        assertThat(hours.findValues("global").stream()
                                .mapToDouble(JsonNode::asDouble)
                                .sum()
                        * 0.0036)
                .isCloseTo(
                        day.path(day.hasNonNull("measured") ? "measured" : "gsr")
                                .asDouble(),
                        within(0.005));
        assertThat(json(site, "hours", "from=1990&to=1990")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {STATION, POINT})
    void aSizedSystemMeetsItsWish(String site) throws Exception {
        String load = "loadKwh=3&profile=" + "1,".repeat(18) + "5,5,5,5,1,1";
        JsonNode size = json(site, "off-grid/sizes", load + "&unservedPercent=2&kwp=1,1.5")
                .at("/sizes/1");

        JsonNode answer = json(site, "off-grid", load + "&kwp=1.5&batteryKwh=" + size.path("batteryKwh"));

        assertThat(answer.path("unservedPercent").asDouble()).isBetween(1.9, 2.0);
        assertThat(answer.path("months")).hasSize(12);
        assertThat(answer.at("/worstSpell/from").asText()).matches("20\\d\\d-\\d\\d-\\d\\d");
    }

    @Test
    void aPlaceBesideAStationYieldsAsItDoesAndNamesIt() throws Exception {
        JsonNode place = json(POINT, "yield", "");

        assertThat(place.path("yearKwh").asDouble())
                .isCloseTo(json(STATION, "yield", "").path("yearKwh").asDouble(), withinPercentage(5));
        assertThat(place.at("/site/stations/0").asText()).isEqualTo("planning");
        assertThat(get(POINT.formatted("typical-year") + "format=epw").headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"21.1000_74.1000-typical-year.epw\"");
    }

    @Test
    void theAnswersComeAsTablesToo() throws Exception {
        List<String> months =
                get(STATION.formatted("yield") + "format=csv").body().lines().toList();

        assertThat(months).hasSize(14);
        assertThat(months.get(0)).startsWith("month,kwh,dailyKwh,");
        assertThat(months.get(13))
                .startsWith("year," + json(STATION, "yield", "").path("yearKwh").asInt());
        assertThat(get(STATION.formatted("off-grid") + "loadKwh=2&batteryKwh=3&format=csv")
                        .body())
                .startsWith("month,days,dailyKwh,unservedPercent,")
                .contains("\r\nall,1461,");
        assertThat(get(STATION.formatted("off-grid/sizes") + "loadKwh=2&format=csv")
                        .body())
                .startsWith("kwp,batteryKwh,");
    }

    @Test
    void aStudyWritesTheSameFiles(@TempDir Path folder) throws Exception {
        Path readings = Files.writeString(folder.resolve("planning.csv"), Uploads.csv(READINGS));

        Ran ran = Ran.gham(
                "study",
                readings,
                "--latitude=21",
                "--longitude=74",
                "--elevation=600",
                "--clock=+05:45",
                "--kwp=2",
                "--horizon=5,20,10",
                "--yield=" + folder.resolve("yield"),
                "--epw=" + folder.resolve("epw"),
                "--sam=" + folder.resolve("sam"),
                "--typical-year=" + folder.resolve("csv"));

        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(new ObjectMapper().readTree(folder.resolve("yield").toFile()))
                .isEqualTo(json(STATION, "yield", "kwp=2&horizon=5,20,10"));
        for (String format : List.of("epw", "sam", "csv")) {
            assertThat(folder.resolve(format))
                    .hasContent(get(STATION.formatted("typical-year") + "format=" + format)
                            .body());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | stations/planning/yield?tilt=95                         | tilt must be from 0 to 90
            400 | stations/planning/yield?kwp=NaN                         | kwp must be a number from
            400 | stations/planning/yield?horizon=5&horizon=x             | horizon must be a number from
            400 | stations/planning/off-grid?loadKwh=1                    | batteryKwh is needed
            400 | stations/planning/off-grid/sizes?loadKwh=1&profile=1,2  | profile must have 24
            400 | stations/planning/off-grid/sizes?loadKwh=1&unservedPercent=-1 | unservedPercent must be
            400 | stations/planning/hours                                 | from and to may hold at most 1096
            400 | stations/planning/hours?timeZone=Lumle                  | timeZone must be
            400 | stations/planning/typical-year?format=tmy               | epw, sam or csv
            400 | point/yield?latitude=95&longitude=74&elevation=0        | latitude must be
            404 | stations/nobody/yield                                   | no station
            422 | stations/planning-short/typical-year                    | the record lacks January
            422 | point/yield?latitude=-60&longitude=-30&elevation=0      | too far
            """)
    void aRefusalNamesItsCause(int status, String path, String cause) throws Exception {
        HttpResponse<String> answer = get(path);

        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        assertThat(answer.body()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 360})
    void aPlannerGoesFromCoordinatesToASizedSystem(int width, @TempDir Path downloads) throws Exception {
        try (Browser browser = Browser.start(downloads)) {
            browser.resize(width);
            browser.open(gham.config().url(REPORT).resolve("/site"));
            Map.of("latitude", "21.1", "longitude", "74.1", "elevation", "650", "loadKwh", "3")
                    .forEach(
                            (name, value) -> browser.find("[name=" + name + "]").sendKeys(value));
            browser.click(".plan button");
            browser.awaitPage("latitude=21.1&longitude=74.1&elevation=650");
            List<String> pair = browser.texts("#sizes-table tbody tr:nth-child(5) > *");

            browser.find("[name=kwp]").sendKeys(pair.get(0));
            browser.find("[name=batteryKwh]").sendKeys(pair.get(1));
            browser.click(".plan button");
            browser.awaitPage("batteryKwh=" + pair.get(1));

            assertThat(Double.parseDouble(
                            browser.texts("#off-grid .highlights strong").get(0)))
                    .isBetween(0.9, 1.0);
            assertThat(browser.texts("#weights tbody th")).containsExactly("planning");
            assertThat(browser.run("return document.documentElement.scrollWidth")
                            .asInt())
                    .isLessThanOrEqualTo(width);

            browser.click("#weights a");
            browser.awaitPage("/stations/planning");
            browser.click(".plan-link");
            browser.awaitPage("/site?station=planning");
            assertThat(browser.figures()).contains("monthly-yield");
            browser.assertQuiet();
        }
    }

    @Test
    void thePageAsksForAMissingElevationAndKeepsTheRest() throws Exception {
        HttpResponse<String> page = Running.send(gham.request(REPORT, "/site?latitude=21.1&longitude=74.1"));

        assertThat(page.statusCode()).isEqualTo(400);
        assertThat(page.body()).contains("Elevation is needed", "name=\"latitude\" value=\"21.1\"");
    }

    private static JsonNode json(String site, String route, String query) throws InterruptedException {
        return gham.client().get(site.formatted(route) + query);
    }

    private static HttpResponse<String> get(String path) throws Exception {
        return Running.send(gham.request(REPORT, "/api/v1/" + path));
    }
}
