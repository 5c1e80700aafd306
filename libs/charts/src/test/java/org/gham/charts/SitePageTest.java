package org.gham.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gham.charts.Samples.HILLS;
import static org.gham.charts.Samples.ODD_NAME;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gham.charts.plan.PlanForm;
import org.gham.planning.PlanParameters;
import org.gham.solar.fusion.Source;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.pv.PvArray;
import org.gham.solar.pv.PvYield;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.site.UsedStation;
import org.junit.jupiter.api.Test;

class SitePageTest extends InBrowser {

    private static final SiteHistory STATION = SiteHistory.of(HILLS.station(), HILLS.results());

    private static final Map<String, String> SYSTEM = Map.of(
            "station", "hills", "kwp", "1.5", "horizon", "5,10,25,20,12,8,15,9", "loadKwh", "4.5", "batteryKwh", "8");

    @Test
    void drawsTheAnswersWithTheLibrarysNumbers() {
        open(STATION, SYSTEM);

        assertThat(browser.figures())
                .containsExactly("monthly-yield", "horizon", "shortfall", "supply", "battery-sizes", "twelve-months")
                .allSatisfy(figure ->
                        assertThat(browser.colouredPixels(figure)).as(figure).isGreaterThan(500));
        HourlyWeather weather = HourlyWeather.of(STATION, null);
        PvYield expected = PvYield.of(PvArray.of(new PlanParameters(SYSTEM::get).design(), weather), weather);
        assertThat(browser.texts("#yield .highlights strong"))
                .startsWith(
                        Long.toString(Math.round(expected.yearKwh())), Long.toString(Math.round(expected.p90Kwh())));
        assertThat(browser.drawn("monthly-yield", "Yield", 1).get(3))
                .isCloseTo(expected.months().get(3).kwh(), within(0.001));
        assertThat(browser.drawn("horizon", "21 December", 1).get(60))
                .as("the sun at noon, due south")
                .isCloseTo(90 - Samples.PLACE.latitude() - 23.44, within(0.1));
        assertThat(browser.texts("#simulated")).containsExactly("Simulated data");
        assertThat(browser.find("#files a").getDomAttribute("href"))
                .isEqualTo("api/v1/stations/hills/typical-year?format=epw");
    }

    @Test
    void showsOnlyTheArraysOwnTiltedPlane() {
        open(STATION, SYSTEM);

        assertThat(browser.texts("#yield").get(0)).containsIgnoringCase("Best tilt");
        assertThat(browser.texts("#resource").get(0))
                .containsIgnoringCase("level ground")
                .doesNotContainIgnoringCase("tilt");
    }

    @Test
    void theFormPutsItsInputsInTheAddress() {
        open(STATION, SYSTEM);

        browser.find("[name=tilt]").sendKeys("35");
        browser.click(".plan button");

        browser.awaitPage("/site?station=hills&kwp=1.5&tilt=35&");
        assertThat(browser.run("return new URLSearchParams(location.search).get('horizon')")
                        .asText())
                .isEqualTo(SYSTEM.get("horizon"));
    }

    @Test
    void fitsAPhone() {
        browser.resize(360);
        open(STATION, SYSTEM);

        assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(360);
        assertThat(browser.find("[name=loadKwh]").getSize().getWidth()).isGreaterThan(70);
        assertThat(browser.colouredPixels("battery-sizes")).isGreaterThan(500);
    }

    @Test
    void printsWithItsInputsInPlaceOfTheForm() {
        open(STATION, SYSTEM);

        browser.emulate("print");
        try {
            assertThat(browser.texts("form, nav, #files")).isEmpty();
            assertThat(String.join(" ", browser.texts("#inputs td")))
                    .contains("1.5 kWp", "5, 10, 25, 20", "4.5 kWh a day", "8 kWh, cut off at 40 %");
        } finally {
            browser.emulate("screen");
        }
    }

    @Test
    void aPlaceNamesItsStationsAndAShortRecordSaysWhatItLacks() {
        UsedStation used = new UsedStation("s0", ODD_NAME, Samples.PLACE, 12, -300, Set.of(Source.MEASURED), 0.9);
        SiteHistory place = new SiteHistory(
                null,
                "A place",
                Samples.PLACE,
                null,
                true,
                STATION.days().subList(0, 40),
                STATION.resource(),
                List.of(used));

        open(
                place,
                Map.of("latitude", "27", "longitude", "87.3", "elevation", "1200", "loadKwh", "1", "guessed", "true"));

        assertThat(browser.texts("#guessed")).hasSize(1);

        assertThat(browser.texts("#weights tbody th")).containsExactly(ODD_NAME);
        assertThat(browser.texts("#yield .note")).anyMatch(note -> note.contains("the record lacks February, March"));
        assertThat(browser.texts("#sizes .note")).anyMatch(note -> note.startsWith("Do not size a system on this"));
        assertThat(browser.find("#files a").getDomAttribute("href"))
                .isEqualTo("api/v1/point/typical-year?elevation=1200&format=epw&latitude=27&longitude=87.3");
    }

    @Test
    void aProblemPointsAtItsFieldAndKeepsWhatWasTyped() {
        PlanParameters given = new PlanParameters(Map.of("latitude", "27", "horizon", ODD_NAME)::get);

        browser.open(site.serve("/site", SitePage.of(new PlanForm(given, "horizon must not be '" + ODD_NAME + "'"))));

        assertThat(browser.texts("#problem")).containsExactly("Horizon must not be '" + ODD_NAME + "'.");
        assertThat(browser.find("[aria-invalid]").getDomProperty("value")).isEqualTo(ODD_NAME);
        assertThat(browser.find("[aria-invalid]").isDisplayed()).isTrue();
        assertThat(browser.find("[name=latitude]").getDomProperty("value")).isEqualTo("27");
    }

    private static void open(SiteHistory history, Map<String, String> query) {
        PlanParameters given = new PlanParameters(query::get);
        browser.open(site.serve("/site", SitePage.of(new PlanForm(given, ""), history)));
    }
}
