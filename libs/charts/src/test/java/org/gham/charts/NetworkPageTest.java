package org.gham.charts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gham.charts.Samples.ODD_NAME;
import static org.gham.charts.Samples.overview;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gham.charts.neighbours.NetworkView;
import org.gham.charts.station.History;
import org.gham.charts.station.PageQuery;
import org.gham.solar.calibration.Reason;
import org.gham.solar.resource.Overview;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class NetworkPageTest extends InBrowser {

    private static final Station BANOS = new Station(
            "banos",
            "Los Baños",
            new Place(-14.18, -121.25, 21),
            Settings.NONE.withSimulated(true).withDonor("jumla"));

    private static final List<Overview> STATIONS = List.of(
            overview("jumla", "Jumla", 82.18, 10.2),
            overview("new", "A new one", 85, null),
            new Overview(BANOS, DateRange.parse("2019..2020-03-04"), 4.5, Reason.DONOR, 1.8, 2));

    @Test
    void mapsAndListsEveryStation() {
        open(STATIONS);

        assertThat(browser.texts("tbody tr:last-child > *"))
                .containsExactly(
                        "Los Baños",
                        "4.50",
                        "Simulated",
                        "Borrowed from jumla",
                        "0.50",
                        "2020-03-04",
                        "2",
                        "banos",
                        "-14.180",
                        "-121.250",
                        "21");
        JsonNode pin = browser.option("map").at("/series/1/data/1");
        assertThat(pin.at("/value/0").asDouble()).isEqualTo(-121.25);
        assertThat(pin.at("/value/1").asDouble()).isEqualTo(-14.18);
        assertThat(pin.at("/value/2").asDouble()).isCloseTo(4.5, within(1e-9));
        assertThat(pin.path("symbol").asText()).isEqualTo("diamond");
        assertThat(browser.option("map").at("/series/0/data").size())
                .as("outlines")
                .isGreaterThan(100);
        assertThat(browser.colouredPixels("map")).isPositive();
    }

    @Test
    void sortsSearchesZoomsAndOpensAStationByKeyboard() {
        open(STATIONS);
        site.serve(
                "/stations/banos",
                Pages.station(
                        new History(BANOS, List.of(), List.of(), List.of(), List.of()),
                        NetworkView.EMPTY,
                        PageQuery.DEFAULT,
                        null));

        browser.find("thead th:nth-child(2) button").sendKeys(Keys.ENTER);
        assertThat(browser.texts("tbody th")).containsExactly("Los Baños", "Jumla", "A new one");
        browser.find("thead th:nth-child(2) button").sendKeys(Keys.ENTER);
        assertThat(browser.texts("tbody th")).containsExactly("Jumla", "Los Baños", "A new one");

        browser.find("[data-zoom='0.5']").sendKeys(Keys.ENTER);
        assertThat(browser.option("map").at("/dataZoom/0/start").asDouble()).isEqualTo(25);

        browser.find("[type=search]").sendKeys("LOS BAN");
        assertThat(browser.texts("tbody th")).containsExactly("Los Baños");
        assertThat(browser.option("map").at("/series/1/data").size()).isEqualTo(1);

        browser.find("#map .plot").sendKeys(Keys.END, Keys.ENTER);
        browser.awaitPage("/stations/banos");
        assertThat(browser.texts("h2")).containsExactly("No readings yet");
    }

    @Test
    void anOddNameIsTextInTheTableAndOnTheMapAndInertInCsv() throws IOException {
        open(List.of(overview("odd", ODD_NAME, -85, 4.0), overview("at", "@SUM(A1)", 84, 5.0)));

        assertThat(browser.texts("tbody th")).containsExactly(ODD_NAME, "@SUM(A1)");
        assertThat(browser.option("map").at("/series/1/data/0/name").asText()).isEqualTo(ODD_NAME);
        browser.run(
                "echarts.getInstanceByDom(document.querySelector('.plot')).dispatchAction({type: 'showTip', seriesIndex: 1, dataIndex: 0})");
        assertThat(browser.find(".tooltip strong").getDomProperty("textContent"))
                .isEqualTo(ODD_NAME);
        assertThat(browser.run("return document.images.length").asInt()).isZero();

        String inert = "\"'" + ODD_NAME.replace("\"", "\"\"") + "\",";
        assertThat(new String(browser.save("stations", "csv", "network-stations.csv"), UTF_8))
                .contains("\r\n" + inert + "4.00,", "\r\n'@SUM(A1),5.00,", ",-85.000,");
        assertThat(new String(browser.save("map", "csv", "network-map.csv"), UTF_8))
                .contains("odd," + inert);
        assertThat(new String(browser.save("map", "svg", "network-map.svg"), UTF_8))
                .contains("=1+1 &#60;/script&#62;")
                .doesNotContain("<img");
    }

    @Test
    void showsTheWholeOfASmallCountryAndKeepsNamesOffOtherStations() {
        open(List.of(overview("a", "A station in the west", 86, 4.0), overview("b", "Beside it", 86.3, 5.0)));

        JsonNode map = browser.option("map");
        assertThat(map.at("/xAxis/0/min").asDouble()).as("Nepal's western end").isLessThan(80);
        assertThat(map.at("/yAxis/0/max").asDouble()).as("its northern end").isGreaterThan(30.4);
        assertThat(map.at("/series/1/data").findValuesAsText("position")).containsExactly("left", "right");
        assertThat(map.at("/series/1/data").findValuesAsText("show")).containsOnly("true");
    }

    @Test
    void holdsAThousandStationsOnAPhone() throws IOException {
        browser.resize(360);
        open(IntStream.range(0, 1000)
                .mapToObj(i -> overview("s" + i, "Site " + i, 80 + i * 0.008, 4 + i * 0.001))
                .toList());

        assertThat(browser.option("map").at("/series/1/data").size()).isEqualTo(1000);
        assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(360);
        browser.click("thead th:nth-child(2) button");
        browser.click("thead th:nth-child(2) button");
        assertThat(browser.texts("tbody .number:nth-child(2)")).hasSize(100).startsWith("5.00");
        byte[] csv = browser.save("stations", "csv", "network-stations.csv");
        assertThat(new String(csv, UTF_8)).hasLineCount(1001);
        browser.click(".all");
        assertThat(browser.texts("tbody th")).hasSize(1000);
        assertThat(browser.texts(".all")).isEmpty();

        browser.find("[type=search]").sendKeys("s99");
        assertThat(browser.texts("output")).containsExactly("11 of 1000");
    }

    @Test
    void saysHowToLoadDataWhenEmpty() {
        open(List.of());
        assertThat(browser.texts("pre")).contains("./gham load FOLDER", "./gham demo");
    }

    private static void open(List<Overview> stations) {
        browser.open(site.serve("/", Pages.network(NetworkView.of(stations, Map.of(), Map.of()), List.of(), null)));
    }
}
