package org.gham.solar.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gham.solar.hours.SiteSamples.KATHMANDU;

import java.time.LocalDate;
import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.SiteSamples;
import org.gham.solar.station.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PvYieldTest {

    private static final HourlyWeather YEAR = SiteSamples.weather(KATHMANDU, "2021", SiteSamples::changeable);

    @Test
    void sizeAndLossesScaleTheYieldAndTheMonthsAddUp() {
        PvYield one = at(YEAR, "losses=0");
        PvYield other = at(YEAR, "kwp=50&losses=20");

        assertThat(other.yearKwh()).isCloseTo(40 * one.yearKwh(), withinPercentage(0.01));
        assertThat(other.months().stream().mapToDouble(PvYield.MonthYield::kwh).sum())
                .isCloseTo(other.yearKwh(), withinPercentage(0.01));
        assertThat(other.yearKwh())
                .isCloseTo(50 * other.planeKwh() * (1 - other.lossesPercent().total() / 100), withinPercentage(0.02));
    }

    @Test
    void aLevelPlaneGetsTheResourceTablesRadiationDespiteGapsAndLeapDays() {
        HourlyWeather weather = SiteSamples.weather(
                KATHMANDU,
                "2019-07..2021",
                date -> date.getDayOfMonth() % 9 == 0 ? null : SiteSamples.changeable(date));

        assertThat(at(weather, "tilt=0").planeKwh())
                .isCloseTo(weather.site().resource().year().totalKwh(), withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource({"27.7, ''", "-35, ''", "2, ''", "70, ''", "27.7, azimuth=100", "27.7, horizon=0 10 40 10"})
    void theDefaultTiltIsTheBest(double latitude, String more) {
        HourlyWeather weather = SiteSamples.weather(new Place(latitude, 85, 0), "2021", SiteSamples::changeable);
        PvArray best = PvArray.of(design(more), weather);

        for (double tilt : new double[] {Math.max(0, best.tilt() - 1), best.tilt() + 1, 0, 60}) {
            assertThat(at(weather, more + "&tilt=" + tilt).yearKwh())
                    .isLessThanOrEqualTo(PvYield.of(best, weather).yearKwh());
        }
    }

    @Test
    void inTheSouthTheArrayFacesNorthAndYieldsAsItsMirrorDoes() {
        HourlyWeather south = SiteSamples.weather(new Place(-35, 149, 0), "2021", date -> 0.55);
        HourlyWeather north = SiteSamples.weather(new Place(35, 149, 0), "2021", date -> 0.55);

        assertThat(PvArray.of(PvDesign.DEFAULT, south).azimuth()).isZero();
        assertThat(at(south, "").yearKwh()).isCloseTo(at(north, "").yearKwh(), withinPercentage(2));
        assertThat(at(south, "tilt=35&azimuth=180").yearKwh())
                .isLessThan(0.65 * at(south, "").yearKwh());
    }

    @Test
    void polarNightYieldsNothingAndTheYearIsStillKnown() {
        PvYield answer = at(SiteSamples.weather(new Place(78, 15, 0), "2021", date -> 0.5), "");

        assertThat(answer.months().get(11).kwh()).isZero();
        assertThat(answer.yearKwh()).isBetween(700.0, 1400.0);
    }

    /** At noon the sun is 39° high in December and 86° in June. */
    @Test
    void aRidgeToTheSouthTakesWintersSunAndLeavesSummers() {
        HourlyWeather clear = SiteSamples.weather(KATHMANDU, "2021", date -> 0.72);
        PvYield open = at(clear, "tilt=30");
        PvYield shaded = at(clear, "tilt=30&horizon=0,0,0,45,45,45,0,0");

        assertThat(shaded.months().get(11).kwh())
                .isLessThan(0.15 * open.months().get(11).kwh());
        assertThat(shaded.months().get(5).kwh())
                .isGreaterThan(0.95 * open.months().get(5).kwh());
        assertThat(at(clear, "tilt=30&horizon=0,0,0").yearKwh()).isEqualTo(open.yearKwh());
        assertThat(at(clear, "horizon=90").yearKwh()).isZero();
    }

    @Test
    void aRidgeToTheEastTakesTheMorning() {
        HourlyWeather day = SiteSamples.weather(KATHMANDU, "2021-03-20", date -> 0.72);
        double[] open = PvArray.of(design(""), day).hourly(day);
        double[] shaded = PvArray.of(design("horizon=0,40,40,40,0,0,0,0"), day).hourly(day);

        assertThat(shaded[8]).isLessThan(0.2 * open[8]);
        assertThat(shaded[9]).isBetween(0.3 * open[9], 0.9 * open[9]);
        assertThat(shaded[15]).isGreaterThan(0.95 * open[15]);
    }

    /** 1.476 is Student's 90th percentile for five degrees of freedom. */
    @Test
    void p90AddsTheYearsSpreadToTheBiasAndNeedsFiveYears() {
        PvYield answer = at(SiteSamples.weather(KATHMANDU, "2016..2021", SiteSamples::changeable), "");
        double spread = new StandardDeviation()
                .evaluate(answer.years().stream()
                        .mapToDouble(PvYield.YearYield::kwh)
                        .toArray());
        double bias = Math.hypot(0.025, 0.04) * answer.yearKwh();

        assertThat(answer.p90Kwh())
                .isCloseTo(
                        answer.p50Kwh() - Math.hypot(1.282 * bias, 1.476 * spread * Math.sqrt(1 + 1 / 6.0)),
                        within(0.2));
        assertThat(at(YEAR, "").p90Kwh()).isNull();
        assertThat(at(YEAR, "").notes()).contains("P90 needs 5 complete years; the record has 1.");
    }

    @Test
    void withoutEveryMonthThereIsNoYear() {
        PvYield answer = at(SiteSamples.weather(KATHMANDU, "2021", PvYieldTest::butNotInMay), "");

        assertThat(answer.yearKwh()).isNull();
        assertThat(answer.months()).hasSize(11);
        assertThat(answer.notes()).singleElement().asString().endsWith("the record lacks May.");
    }

    private static Double butNotInMay(LocalDate date) {
        return date.getMonth() == Month.MAY ? null : Double.valueOf(0.5);
    }

    private static PvYield at(HourlyWeather weather, String query) {
        return PvYield.of(PvArray.of(design(query), weather), weather);
    }

    private static PvDesign design(String query) {
        Map<String, List<Double>> given = new HashMap<>();
        Stream.of(query.split("&", -1))
                .filter(pair -> pair.contains("="))
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> given.put(
                        pair[0],
                        Stream.of(pair[1].split("[, ]+", -1))
                                .map(Double::valueOf)
                                .toList()));
        BiFunction<String, Double, Double> number =
                (name, usual) -> given.containsKey(name) ? given.get(name).get(0) : usual;
        return new PvDesign(
                number.apply("kwp", 1.0),
                number.apply("tilt", null),
                number.apply("azimuth", null),
                number.apply("losses", 14.0),
                number.apply("albedo", 0.2),
                number.apply("temperatureCoefficient", -0.37),
                new Horizon(given.getOrDefault("horizon", List.of())));
    }
}
