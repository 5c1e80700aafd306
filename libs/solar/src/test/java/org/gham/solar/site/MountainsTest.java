package org.gham.solar.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gham.solar.site.SimulatedNetwork.only;
import static org.gham.solar.site.SimulatedNetwork.with;
import static org.gham.solar.weather.Quantity.GSR;
import static org.gham.solar.weather.Quantity.SATELLITE;
import static org.gham.solar.weather.Quantity.SUNSHINE;

import java.time.Month;
import java.util.List;
import org.gham.solar.resource.Resource;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Few stations, other heights and satellites, on simulated weather whose truth is known. */
class MountainsTest {

    private static final Place PLACE = new Place(27.2, 86.2, 1000);
    private static final List<Place> AROUND = List.of(
            new Place(27, 86, 1000),
            new Place(27.45, 86.45, 1100),
            new Place(27, 86.5, 900),
            new Place(27.5, 86, 1000));
    private static final Place FAR_VALLEY = new Place(27.2, 87.2, 1000);

    private final SimulatedNetwork network = new SimulatedNetwork("2018..2020");

    @ParameterizedTest
    @ValueSource(doubles = {0.75, 1.2})
    void summitsOfAnotherClimateNeitherMoveAValleyNorNarrowItsMargin(double factor) {
        Resource before = network.add("valley", FAR_VALLEY, with(network.weather(FAR_VALLEY, 1), GSR))
                .at(PLACE)
                .radiation();
        for (int i = 0; i < 4; i++) {
            Place summit = new Place(27.6 + 0.05 * i, 86.2, 4200 + 300 * i);
            network.add("summit" + i, summit, with(network.weather(summit, factor), GSR));
        }

        Resource after = network.at(PLACE).radiation();

        assertThat(after.year().dailyKwh()).isCloseTo(before.year().dailyKwh(), withinPercentage(1));
        assertThat(after.bias()).isGreaterThan(0.99 * before.bias());
    }

    @Test
    void summitsStillTellAValleyItsSeasons() {
        Place summit = new Place(27.6, 86.2, 3800);

        Resource valley = network.add("summit", summit, with(network.weather(summit, 1), GSR))
                .at(PLACE)
                .radiation();

        assertThat(valley.months().get(Month.JULY).clearness())
                .isLessThan(valley.months().get(Month.DECEMBER).clearness() - 0.05);
    }

    /** The cell's middle is 30 km away and 1,500 m higher, and its climate is far from the built-in one. */
    @Test
    void aSatelliteAloneGivesAPlaceItsLevelWithAWideMargin() {
        Place cell = new Place(27.47, 86.2, 2500);
        network.add("cell", cell, only(network.weather(cell, 0.75), SATELLITE));

        SiteHistory place = network.history(PLACE);

        assertThat(network.error(PLACE, 0.75, "2018..2020")).isCloseTo(0, within(0.04));
        assertThat(place.resource().bias()).isBetween(0.12, 0.2);
        assertThat(place.resource().notes()).anyMatch(note -> note.contains("the satellite makes here"));
    }

    @Test
    void aLikePyranometerCorrectsTheSatelliteAndAnUnlikeOneDoesNot() {
        assertThat(errorOfASatelliteThatReadsHigh(AROUND.get(0))).isCloseTo(0, within(0.08));
        assertThat(errorOfASatelliteThatReadsHigh(new Place(27, 86, 3600))).isCloseTo(0.2, within(0.03));
    }

    /** The pyranometer has no satellite series of its own, so that of a cell beside it must stand in. */
    private static double errorOfASatelliteThatReadsHigh(Place pyranometer) {
        SimulatedNetwork network = new SimulatedNetwork("2018..2020");
        for (Place cell : List.of(
                PLACE, new Place(pyranometer.latitude(), pyranometer.longitude() + 0.05, pyranometer.elevation()))) {
            network.add(
                    "cell" + cell.latitude(),
                    cell,
                    Simulation.altered(
                            only(network.weather(cell, 0.9), SATELLITE), DateRange.ALL, SATELLITE, seen -> 1.2 * seen));
        }
        return network.add("measures", pyranometer, with(network.weather(pyranometer, 0.9), GSR))
                .error(PLACE, 0.9, "2018..2020");
    }

    @Test
    void theYearsBeforeASatelliteSeriesStartFromItsMean() {
        Place summit = new Place(27.6, 86.2, 3800);
        network.add("summit", summit, with(network.weather(summit, 1), GSR));
        network.add("cell", PLACE, only(network.weather(PLACE, 0.75), SATELLITE).subList(365, 1096));

        assertThat(network.error(PLACE, 0.75, "2018"))
                .as("the built-in mean is 40 % high")
                .isCloseTo(0, within(0.07));
    }

    /** BLEND is 18 % high here. What corrects it must not also be applied to the satellite. */
    @Test
    void theYearsBeforeThePyranometersAreRightWithTheNeighboursSatellite() {
        for (Place station : AROUND) {
            List<Reading> days = with(network.weather(station, 0.85), GSR, SATELLITE).stream()
                    .map(day -> day.date().getYear() == 2018 ? day.without(GSR) : day)
                    .toList();
            network.add("s" + AROUND.indexOf(station), station, days);
        }

        assertThat(network.error(PLACE, 0.85, "2018")).isCloseTo(0, within(0.02));
    }

    @Test
    void aPyranometerThatReadsLowIsFoundAlsoWhereSunshineIsRecorded() {
        for (Place station : AROUND) {
            double gain = station.equals(AROUND.get(0)) ? 0.7 : 1;
            List<Reading> days = with(network.weather(station, 1), GSR, SUNSHINE);
            network.add(
                    "s" + AROUND.indexOf(station),
                    station,
                    Simulation.altered(days, DateRange.ALL, GSR, gsr -> gain * gsr));
        }

        assertThat(network.error(PLACE, 1, "2018..2020")).isCloseTo(0, within(0.025));
    }
}
