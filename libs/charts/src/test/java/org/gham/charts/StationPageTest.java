package org.gham.charts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gham.charts.Samples.HILLS;
import static org.gham.charts.Samples.ODD_NAME;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.gham.charts.neighbours.NetworkView;
import org.gham.charts.station.History;
import org.gham.charts.station.PageQuery;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.resource.Normal;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.study.Study;
import org.gham.solar.weather.Quantity;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.w3c.dom.Document;

class StationPageTest extends InBrowser {

    private static final PageQuery ONE_YEAR = new PageQuery(2022, 2022, List.of("CD"));

    @Test
    void drawsEveryFigureOfThePapersWithTheRightNumbers() {
        open(HILLS, PageQuery.DEFAULT);

        assertThat(browser.figures())
                .containsSubsequence("twelve-months", "daily-2020", "daily-2021", "daily-2022", "transmissivity")
                .containsSubsequence("monthly", "seasonal-papers", "monthly-models", "monthly-temperature")
                .containsSubsequence("monthly-humidity", "monthly-rain", "seasonal-rain-papers", "seasonal-wind-papers")
                .containsSubsequence("scatter-best", "scatter-bc", "scatter-cd", "scatter-db", "scatter-dcbb")
                .containsSubsequence("rolling-error", "calendar")
                .allSatisfy(figure ->
                        assertThat(browser.colouredPixels(figure)).as(figure).isGreaterThan(500));
        assertThat(browser.texts("#simulated")).containsExactly("Simulated data");

        Resource resource = HILLS.resource();
        assertThat(browser.texts(".highlights strong"))
                .startsWith(whole(resource.year().totalKwh()))
                .contains(whole(resource.exceedances().get(0).p90Kwh()));
        assertClose(
                browser.drawn("twelve-months", "Level ground", 1),
                resource.months().values().stream().map(Normal::dailyKwh).toList());

        List<Estimate> year = days("2022");
        assertClose(
                browser.drawn("daily-2022", "Measured", 1),
                year.stream().map(day -> day.measured() / 3.6).toList());
        assertClose(
                browser.drawn("daily-2022", "Estimated", 1),
                year.stream().map(day -> day.gsr() / 3.6).toList());
        assertClose(
                browser.drawn("daily-2022", "90 % interval", 1),
                year.stream().map(day -> day.low() / 3.6).toList());
        assertThat(browser.drawn("daily-2021", "Measured, not trusted", 1))
                .filteredOn(value -> value != null)
                .hasSize(30);
        assertThat(browser.drawn("transmissivity", "Measured", 1).get(1095))
                .isCloseTo(year.get(364).measured() / year.get(364).extraterrestrial(), within(0.001));

        DescriptiveStatistics may = new DescriptiveStatistics(measured("2022-05"));
        assertThat(browser.drawn("monthly", "2022", 1).get(4)).isCloseTo(may.getMean() / 3.6, within(0.001));
        assertThat(browser.option("monthly").at("/series/5/data/4/2").asDouble())
                .as("the top of May's error bar")
                .isCloseTo((may.getMean() + may.getStandardDeviation() / Math.sqrt(31)) / 3.6, within(0.001));
        assertThat(browser.drawn("seasonal-papers", "2022", 1).get(0))
                .isCloseTo(mean(measured("2021-12..2022-02")) / 3.6, within(0.001));
        assertThat(browser.drawn("seasonal-rain-papers", "2022", 1).get(2))
                .isCloseTo(
                        Arrays.stream(read("2022-06..2022-08", Quantity.RAIN)).sum(), within(0.01));

        double squares = days("2022-10-03..2022").stream()
                .mapToDouble(day -> Math.pow(day.gsr() - day.measured(), 2))
                .sum();
        assertThat(browser.drawn("rolling-error", "RMSE", 1))
                .last()
                .satisfies(rmse -> assertThat(rmse).isCloseTo(Math.sqrt(squares / 90) / 3.6, within(0.001)));
    }

    @Test
    void showsTheChosenYearAndModel() {
        open(HILLS, ONE_YEAR);

        assertThat(browser.figures()).contains("daily-2022", "scatter-cd").doesNotContain("daily-2021", "scatter-bc");
        double[] estimated =
                days("2022").stream().mapToDouble(day -> day.models().get("CD")).toArray();
        double r2 = Math.pow(new PearsonsCorrelation().correlation(measured("2022"), estimated), 2);
        assertThat(browser.texts("#scatter-cd figcaption").get(0))
                .startsWith(String.format(Locale.ROOT, "R²\u00a0%.3f", r2))
                .endsWith("on 365 test days of 2022.");
        assertThat(browser.drawn("scatter-cd", "Test days", 0).get(9))
                .isCloseTo(measured("2022")[9] / 3.6, within(0.001));
        assertThat(browser.drawn("scatter-cd", "Test days", 1).get(9)).isCloseTo(estimated[9] / 3.6, within(0.001));
        assertThat(browser.drawn("scatter-cd", "1:1", 1)).isEqualTo(browser.drawn("scatter-cd", "1:1", 0));
        assertThat(browser.drawn("monthly-models", "CD", 1).get(0))
                .isCloseTo(mean(Arrays.copyOf(estimated, 31)) / 3.6, within(0.001));
        assertThat(browser.drawn("monthly-temperature", "ΔT", 1).get(0))
                .isCloseTo(mean(read("2022-01", Quantity.TMAX)) - mean(read("2022-01", Quantity.TMIN)), within(0.001));

        browser.click(".choice [value=BC]");
        browser.click(".choice button");
        browser.awaitPage("/stations/hills?from=2022&to=2022&model=BC&model=CD#days");
    }

    @Test
    void switchesUnitsAndSeasonsByKeyboardAndRemembersThem() {
        open(HILLS, ONE_YEAR);
        assertThat(browser.option("monthly").at("/yAxis/0/name").asText()).isEqualTo("Radiation (kWh/m²/day)");

        browser.find("[name=unit]:checked").sendKeys(Keys.ARROW_RIGHT);
        browser.find("[name=seasons]:checked").sendKeys(Keys.ARROW_RIGHT);
        browser.awaitFigures();

        assertThat(browser.option("monthly").at("/yAxis/0/name").asText()).isEqualTo("Radiation (MJ/m²/day)");
        assertThat(browser.texts(".highlights strong"))
                .startsWith(whole(HILLS.resource().year().totalKwh() * 3.6));
        assertThat(browser.texts("#resource-table .unit"))
                .contains("MJ/m²/day", "°C")
                .doesNotContain("kWh/m²/day");
        assertThat(browser.figures())
                .contains("seasonal-dhm", "seasonal-wind-dhm")
                .doesNotContain("seasonal-papers");
        assertThat(browser.option("seasonal-dhm").at("/xAxis/0/data/2").asText())
                .isEqualTo("Monsoon\nJun–Sep");
        assertThat(browser.drawn("seasonal-dhm", "2022", 1).get(2))
                .isCloseTo(mean(measured("2022-06..2022-09")), within(0.001));

        open(HILLS, ONE_YEAR);
        browser.find("#daily-2022 .plot").sendKeys(Keys.END, Keys.ARROW_LEFT);
        assertThat(browser.texts("#daily-2022 .readout").get(0))
                .startsWith("2022-12-30")
                .contains(String.format(Locale.ROOT, "Measured: %.2f MJ/m²/day", measured("2022-12-30")[0]));
    }

    @Test
    void savesTablesAndTheCalendarsReasonsAsCsv() throws IOException {
        open(HILLS, ONE_YEAR);

        List<String> table = new String(
                        browser.save("resource-table", "csv", "hills-resource-table-simulated.csv"), UTF_8)
                .lines()
                .toList();
        assertThat(table).hasSize(14);
        assertThat(table.get(0)).startsWith("\ufeffMonth,Daily mean (kWh/m²/day),Total (kWh/m²),");
        assertThat(table.get(13))
                .startsWith("Year,")
                .contains("," + whole(HILLS.resource().year().totalKwh()) + ",");
        assertThat(new String(browser.save("calendar", "csv", "hills-calendar-simulated.csv"), UTF_8))
                .contains("2017-01-01,2017-12-31,Measured,")
                .contains("2021-04-06,2021-04-06,Withheld,\"radiation 37.59 MJ/m² exceeds")
                .contains("2021-06-01,2021-06-30,Withheld,excluded by the operator")
                .contains("2021-08-01,2021-08-31,Estimated,no radiation was measured")
                .contains("2021-10-10,2021-10-14,Missing,no reading was received");
    }

    @Test
    void fitsAPhone() {
        browser.resize(360);
        open(HILLS, ONE_YEAR);
        assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(360);
        assertThat(browser.find("#resource-table .scroll").getDomAttribute("class"))
                .contains("more");
    }

    @Test
    void aStudyIsOneFileThatKeepsAnOddNameAsTextAndSavesItsFigures() throws Exception {
        Station station = new Station("odd", ODD_NAME, Samples.PLACE);
        Study study = Study.of(station, HILLS.observations(), Study.Plan.usual());
        Path file = Files.writeString(
                folder.resolve("study.html"), Pages.study(study, study.estimates(), List.of("<b>a note"), true));
        browser.open(file.toUri());

        assertThat(browser.texts("h1")).containsExactly(ODD_NAME);
        assertThat(browser.run("return document.title").asText()).startsWith(ODD_NAME);
        assertThat(browser.texts("#study .note")).containsExactly("<b>a note.");
        assertThat(browser.figures()).contains("daily", "seasonal-dhm", "monthly-regressions", "scatter-m9");
        assertThat(browser.drawn("daily", "Estimated", 1).get(100))
                .isEqualTo(study.estimates().get(100).gsr());
        assertThat(browser.texts("#ranking tbody th"))
                .startsWith(study.ranking().ranked().get(0).model());

        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(browser.save("twelve-months", "svg", "odd-twelve-months.svg")));
        assertThat(svg.getDocumentElement().getTextContent()).contains(ODD_NAME, "Radiation (MJ/m²/day)");
        assertThat(svg.getElementsByTagName("img").getLength()).isZero();

        BufferedImage png =
                ImageIO.read(new ByteArrayInputStream(browser.save("scatter-cd", "png", "odd-scatter-cd.png")));
        int[] lowerHalf =
                png.getRGB(0, png.getHeight() / 2, png.getWidth(), png.getHeight() / 2, null, 0, png.getWidth());
        assertThat(Arrays.stream(lowerHalf)
                        .filter(rgb -> (rgb & 0xff) - ((rgb >> 16) & 0xff) > 60)
                        .count())
                .as("blue pixels, which only the dots have")
                .isGreaterThan(10_000);

        browser.resize(700);
        browser.emulate("print");
        browser.awaitFigures();
        assertThat(browser.texts("button, nav")).isEmpty();
        assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(700);
        browser.emulate("screen");
    }

    private static void open(History history, PageQuery choice) {
        browser.open(site.serve(
                "/stations/" + history.station().id(), Pages.station(history, NetworkView.EMPTY, choice, null)));
    }

    private static List<Estimate> days(String period) {
        DateRange dates = DateRange.parse(period);
        return HILLS.estimates().stream()
                .filter(day -> dates.contains(day.date()))
                .toList();
    }

    private static double[] measured(String period) {
        return read(period, Quantity.GSR);
    }

    private static double[] read(String period, Quantity quantity) {
        DateRange dates = DateRange.parse(period);
        return HILLS.observations().stream()
                .filter(day -> dates.contains(day.date()))
                .mapToDouble(day -> day.values().get(quantity).orElseThrow())
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static String whole(double value) {
        return Long.toString(Math.round(value));
    }

    private static void assertClose(List<Double> drawn, List<Double> expected) {
        assertThat(drawn).zipSatisfy(expected, (one, other) -> assertThat(one).isCloseTo(other, within(0.001)));
    }
}
