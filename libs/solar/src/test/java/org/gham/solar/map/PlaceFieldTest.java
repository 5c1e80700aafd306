package org.gham.solar.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gham.solar.site.SimulatedNetwork.with;
import static org.gham.solar.weather.Quantity.GSR;

import java.time.Month;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gham.solar.resource.Resource;
import org.gham.solar.site.SimulatedNetwork;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

class PlaceFieldTest {

    private static final Place VALLEY = new Place(27, 85, 300);
    private static final Place RIDGE = new Place(27.6, 86, 2600);

    /** Radiation rises with height, and the ground is rough, so that no smooth surface would do. */
    @Test
    void anyCellIsCloseToItsPlacesAnswerAndMargin() {
        Random random = new Random(1);
        Supplier<Place> anywhere =
                () -> new Place(random.nextDouble(27, 28.5), random.nextDouble(84, 87), random.nextInt(100, 5500));
        SimulatedNetwork stations = new SimulatedNetwork("2020");
        for (int i = 0; i < 15; i++) {
            Place place = anywhere.get();
            List<Reading> weather = stations.weather(place, 0.85 + place.elevation() / 20_000);
            stations.add("s" + i, place, i % 3 == 0 ? with(weather, GSR) : with(weather));
        }
        List<Place> cells = Stream.generate(anywhere).limit(4000).toList();

        PlaceField field = new PlaceField(cells, false, stations.results().network());

        for (int cell = 0; cell < cells.size(); cell += 50) {
            Resource place = stations.history(cells.get(cell)).resource();
            assertThat(field.dailyKwh(cell, 0)).isCloseTo(place.year().dailyKwh(), withinPercentage(3));
            assertThat(field.dailyKwh(cell, 7))
                    .isCloseTo(place.months().get(Month.JULY).dailyKwh(), withinPercentage(5));
            assertThat(field.uncertainty(cell, 0)).isCloseTo(place.bias(), withinPercentage(20));
        }
    }

    @Test
    void aFewPlacesAreAnsweredExactlyAndThoseOutOfReachAreBlank() {
        SimulatedNetwork stations = new SimulatedNetwork("2020");
        stations.add("valley", VALLEY, with(stations.weather(VALLEY, 1), GSR));

        PlaceField field = new PlaceField(
                List.of(RIDGE, RIDGE, new Place(27, 87.6, 300)),
                false,
                stations.results().network());

        Resource ridge = stations.history(RIDGE).resource();
        assertThat(field.dailyKwh(0, 0)).isEqualTo(ridge.year().dailyKwh());
        assertThat(field.dailyKwh(1, 0)).isCloseTo(ridge.year().dailyKwh(), within(1e-9));
        assertThat(field.uncertainty(0, 0)).isCloseTo(ridge.bias(), within(1e-9));
        assertThat(field.dailyKwh(2, 0)).isNaN();
    }

    @Test
    void isBlankUntilTheStationsHaveAllTwelveMonths() {
        SimulatedNetwork stations = new SimulatedNetwork("2020-01..2020-11");
        stations.add("valley", VALLEY, with(stations.weather(VALLEY, 1), GSR));

        assertThat(new PlaceField(List.of(RIDGE), false, stations.results().network()).dailyKwh(0, 1))
                .isNaN();
    }
}
