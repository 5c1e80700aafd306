package org.gham.charts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gham.charts.map.BoundaryScript;
import org.gham.charts.map.MapSamples;
import org.gham.charts.map.MapView;
import org.gham.charts.neighbours.NetworkView;
import org.gham.terrain.Extent;
import org.gham.terrain.Geography;
import org.gham.terrain.MapLayer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

class MapPageTest extends InBrowser {

    private static final String YEAR = "radiation-year";
    private static final MapView PLAIN = MapSamples.view(Geography.NONE);

    /** The colour of land that is not in the boundary. */
    private static final List<Integer> BLANK = List.of(0xec, 0xea, 0xe4);

    @Test
    void coloursTheCellsAndSaysThatItGuessesHeights() {
        open(PLAIN, MapLayer.YEAR);

        assertThat(browser.figures()).containsExactly(YEAR, "uncertainty-year");
        assertThat(browser.colourAt(YEAR, 83.8, 27.3).get(1)).as("dark").isLessThan(60);
        assertThat(browser.colourAt(YEAR, 86.2, 27.3).get(1)).as("bright").isGreaterThan(190);

        assertThat(browser.colourAt("uncertainty-year", 83.2, 27.3).get(0))
                .as("darker away from the stations")
                .isLessThan(browser.colourAt("uncertainty-year", 84.8, 27.6).get(0));
        assertThat(browser.texts(".note")).anyMatch(note -> note.startsWith("This map guesses"));
        assertThat(browser.texts("figcaption"))
                .allMatch(caption -> caption.contains("Heights are guessed") && caption.contains("Natural Earth"));
        assertThat(browser.texts("#simulated")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 360})
    void aClickOpensThePlaceAtTheGridsElevationButNotInABlank(int width) throws IOException {
        browser.resize(width);
        open(MapSamples.view(MapSamples.geography(folder)), MapLayer.YEAR);
        assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(width);
        assertThat(browser.texts(".note")).noneMatch(note -> note.contains("guesses"));

        browser.clickAt(YEAR, 85.5, 27.9);
        assertThat(browser.figures()).as("still on the map").contains(YEAR);

        browser.clickAt(YEAR, 86.25, 27.15);
        browser.awaitPage("/site?");
        assertThat(Double.parseDouble(parameter("latitude"))).isCloseTo(27.15, within(0.03));
        assertThat(Double.parseDouble(parameter("longitude"))).isCloseTo(86.25, within(0.03));
        assertThat(parameter("elevation")).isEqualTo("1200");
        assertThat(parameter("simulated")).isEqualTo("true");
        assertThat(parameter("guessed")).isEmpty();
    }

    @Test
    void theKeysReadTheCellsAndOpenOneWithAGuessedElevation() {
        open(PLAIN, new MapLayer(7));

        browser.find("#radiation-7 .plot").sendKeys(Keys.ARROW_DOWN);
        String first = browser.texts("#radiation-7 .readout").get(0);
        assertThat(first).matches("27\\.\\d+° N, 8[45]\\.\\d+° E · 4\\.\\d\\d kWh/m²/day ± \\d+ %");
        browser.find("#radiation-7 .plot").sendKeys(Keys.ARROW_UP);
        assertThat(browser.texts("#radiation-7 .readout").get(0)).isNotEqualTo(first);

        browser.find("#radiation-7 .plot").sendKeys(Keys.ENTER);
        browser.awaitPage("/site?");
        assertThat(parameter("elevation")).isEqualTo("1000");
        assertThat(parameter("guessed")).isEqualTo("true");
    }

    @Test
    void theFormAsksForAMonthAndForTheAreaInView() {
        open(PLAIN, MapLayer.YEAR);

        browser.find("[name=month]").sendKeys("July");
        browser.click("#" + YEAR + " [data-zoom='0.5']");
        browser.click(".choice button");

        browser.awaitPage("month=7");
        Extent asked = Extent.parse(parameter("bbox"));
        assertThat((asked.west() + asked.east()) / 2).isCloseTo(85, within(0.1));
        assertThat(asked.north() - asked.south()).isCloseTo(1.5, within(0.1));
    }

    @Test
    void savesThePictureAndTheCellsInTheChosenUnit() throws IOException {
        open(PLAIN, MapLayer.YEAR);
        List<Integer> before = browser.colourAt(YEAR, 85.3, 27.3);

        browser.click("[value=mj] + span");

        assertThat(browser.colourAt(YEAR, 85.3, 27.3).get(1)).isCloseTo(before.get(1), within(20));
        assertThat(new String(browser.save(YEAR, "csv", "network-radiation-year-simulated.csv"), UTF_8))
                .containsPattern("Radiation \\(MJ/m²/day\\)\r\n29\\.\\d+,8\\d\\.\\d+,1\\d\\.\\d\\d\r\n");
        assertThat(new String(browser.save(YEAR, "svg", "network-radiation-year-simulated.svg"), UTF_8))
                .contains("<image", "data:image/png", "Heights are guessed");
    }

    @Test
    void theOperatorsBoundaryReplacesTheBuiltInOutlinesOnEveryMap() throws IOException {
        Geography geography = MapSamples.geography(folder);
        BoundaryScript boundary = BoundaryScript.of(geography);
        site.serve("/assets/" + BoundaryScript.FILE, boundary.text());
        NetworkView network = NetworkView.of(List.of(Samples.overview("a", "A", 85, 4.5)), Map.of(), Map.of());

        for (String page : List.of(
                Pages.network(network, List.of(), boundary), Pages.map(MapSamples.view(geography), MapLayer.YEAR))) {
            browser.open(site.serve("/", page));

            assertThat(page).doesNotContain("outlines.js", "Natural Earth");
            assertThat(browser.option(browser.figures().get(0)).at("/series/0/data"))
                    .as("the outer ring and the hole")
                    .hasSize(2);
        }
        assertThat(browser.colourAt(YEAR, 83.47, 27.22)).isEqualTo(BLANK);
    }

    @Test
    void saysWhatItNeedsWhileThereIsNoMap() {
        browser.open(site.serve("/map", Pages.map(null, MapLayer.YEAR)));

        assertThat(browser.texts("h2")).containsExactly("No map yet");
    }

    private static void open(MapView view, MapLayer layer) {
        if (view.boundary() != null) {
            site.serve("/assets/" + BoundaryScript.FILE, view.boundary().text());
        }
        site.serve("/site", Pages.problem("./", "A place", "its page"));
        browser.open(site.serve("/map", Pages.map(view, layer)));
    }

    private static String parameter(String name) {
        return browser.run("return new URLSearchParams(location.search).get(arguments[0]) ?? ''", name)
                .asText();
    }
}
