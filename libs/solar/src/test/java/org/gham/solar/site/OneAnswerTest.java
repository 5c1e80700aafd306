package org.gham.solar.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.solar.site.SimulatedNetwork.only;
import static org.gham.solar.site.SimulatedNetwork.with;
import static org.gham.solar.weather.Quantity.GSR;
import static org.gham.solar.weather.Quantity.SATELLITE;
import static org.gham.solar.weather.Quantity.SUNSHINE;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;

class OneAnswerTest {

    /** The station's record is marked out by the wind of its first and last day, which says nothing of radiation. */
    @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
    void aPlaceEqualsAStationWithNoReadingsAtItsCoordinates(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<Place> anywhere =
                () -> new Place(random.nextDouble(27, 27.8), random.nextDouble(86, 87), random.nextInt(300, 3000));
        SimulatedNetwork network = new SimulatedNetwork("2019-09..2020-08");
        List<UnaryOperator<List<Reading>>> instruments = List.of(
                days -> with(days, GSR, SUNSHINE),
                days -> Simulation.altered(with(days, GSR, SUNSHINE), DateRange.ALL, GSR, gsr -> 0.7 * gsr),
                days -> with(days, GSR, SATELLITE),
                days -> with(days, SUNSHINE),
                days -> only(days, SATELLITE),
                days -> with(days));
        for (int i = 0; i < instruments.size(); i++) {
            Place place = anywhere.get();
            network.add(
                    "s" + i,
                    place,
                    instruments
                            .get(i)
                            .apply(network.weather(place, 1))
                            .subList(random.nextInt(90), 366 - random.nextInt(90)));
        }
        Place site = anywhere.get();
        List<Reading> wind = only(network.weather(site, 1), Quantity.WIND);
        network.add("blank", site, List.of(wind.get(0), wind.get(365)));

        List<Estimate> place = network.at(site).estimates(DateRange.ALL);

        assertThat(place)
                .hasSizeGreaterThan(180)
                .anyMatch(day -> day.support().satellite() && day.support().sunshineRecorders() > 0);
        assertThat(network.results().stations().get("blank").estimates())
                .filteredOn(day -> day.gsr() != null)
                .usingRecursiveFieldByFieldElementComparatorOnFields(
                        "date", "model", "origin", "gsr", "low", "high", "support")
                .isEqualTo(place);
    }
}
