package org.gham.solar.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.Source;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.resource.Resource;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Sharing;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Values;
import org.junit.jupiter.api.Test;

/** Four simulated stations stand around a fifth, which is left out and asked for as a place. Two of them measure. */
class PlaceSeriesTest {

    private static final Place MIDDLE = new Place(27.2, 86.2, 1000);
    private static final List<Place> PLACES = List.of(
            new Place(27, 86, 1000),
            new Place(27.45, 86.45, 1000),
            new Place(27, 86.5, 1000),
            new Place(27.5, 86, 1000),
            MIDDLE);
    private static final List<List<Reading>> WEATHER = Simulation.network(
            PLACES.stream()
                    .map(place -> new Climate(place, Climate.DHANKUTA.radiation(), 1000))
                    .toList(),
            DateRange.parse("2019..2021"),
            7);
    private static final ZoneId NEPAL = ZoneId.of("Asia/Kathmandu");
    private static final SimulatedNetwork FOUR = four();

    private static SimulatedNetwork four() {
        SimulatedNetwork told = new SimulatedNetwork("2019..2021");
        for (int i = 0; i < 4; i++) {
            List<Reading> readings = Simulation.without(WEATHER.get(i), Quantity.SUNSHINE);
            told.add(
                    new Station(
                            "s" + i,
                            "Station s" + i,
                            PLACES.get(i),
                            i == 1 ? Settings.NONE.withTimeZone(NEPAL) : Settings.NONE),
                    i < 2 ? readings : Simulation.without(readings, Quantity.GSR));
        }
        return told;
    }

    @Test
    void isCloserToTheTruthThanTheNearestPyranometerAndItsIntervalHoldsAtLeastNineDaysInTen() {
        List<SiteDay> days = FOUR.history(MIDDLE).days();
        double squares = 0;
        double nearestSquares = 0;
        double covered = 0;
        for (int i = 0; i < days.size(); i++) {
            double truth = radiation(4, i);
            squares += Math.pow(days.get(i).gsr() - truth, 2);
            nearestSquares += Math.pow(radiation(0, i) - truth, 2);
            covered += days.get(i).low() <= truth && truth <= days.get(i).high() ? 1 : 0;
        }

        assertThat(days).hasSize(WEATHER.get(4).size()).noneMatch(SiteDay::measured);
        assertThat(Math.sqrt(squares / nearestSquares)).isLessThan(0.9);
        assertThat(covered / days.size()).isBetween(0.9, 0.99);
    }

    @Test
    void theIntervalAndTheBiasGrowWithDistanceAndWithHeight() {
        for (List<Place> away : List.of(
                List.of(MIDDLE, new Place(27.2, 87.2, 1000), new Place(27.2, 88.5, 1000)),
                List.of(MIDDLE, new Place(27.2, 86.2, 2000), new Place(27.2, 86.2, 4000)))) {
            List<SiteHistory> places = away.stream().map(FOUR::history).toList();

            assertThat(places.stream().map(place -> mean(place, day -> day.high() - day.low())))
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(places.stream().map(place -> place.resource().bias()))
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void namesItsStationsNearestFirstAndTakesTheirTimeZone() {
        SiteHistory place = FOUR.history(MIDDLE);

        assertThat(place.stations()).map(UsedStation::id).containsExactly("s0", "s2", "s1", "s3");
        assertThat(place.stations().get(0).sources()).containsExactly(Source.MEASURED, Source.BLEND);
        assertThat(place.stations().stream().mapToDouble(UsedStation::weight).sum())
                .isCloseTo(1, within(0.1));
        assertThat(place.timeZone()).isEqualTo(NEPAL);
        assertThat(place.resource().notes())
                .contains("No figure here is measured: all are estimated from 4 stations. The nearest is Station s0,"
                        + " 30 km away and at the same height.");
    }

    @Test
    void aThousandMetresHigherIsSixAndAHalfDegreesColderAndGetsANote() {
        SiteHistory high = FOUR.history(new Place(27.2, 86.2, 2000));
        SiteHistory low = FOUR.history(MIDDLE);

        assertThat(mean(low, SiteDay::tmax) - mean(high, SiteDay::tmax)).isCloseTo(6.5, within(0.1));
        assertThat(mean(low, SiteDay::tmin) - mean(high, SiteDay::tmin)).isCloseTo(6.5, within(0.1));
        assertThat(high.resource().notes()).anyMatch(note -> note.contains("1000 m higher than Station s"));
    }

    @Test
    void aFewDaysAreTheSameAsInTheWholeRecord() {
        DateRange few = DateRange.parse("2021-06-10..2021-07-03");

        assertThat(FOUR.at(MIDDLE).estimates(few))
                .hasSize(few.days())
                .isEqualTo(FOUR.at(MIDDLE).estimates(DateRange.ALL).stream()
                        .filter(day -> few.contains(day.date()))
                        .toList());
        assertThat(FOUR.at(MIDDLE).estimates(DateRange.ofYear(1990))).isEmpty();
    }

    @Test
    void aPlaceTooFarIsRefusedWithTheNearestStation() {
        Place far = new Place(30, 86, 4500);

        assertThat(PlaceSeries.of(far, false, FOUR.results().network())).isEmpty();
        assertThat(PlaceSeries.refusal(far, false, FOUR.results().network().offers()))
                .contains("too far", "within 250 km", "'s3', 278 km away");
    }

    @Test
    void usesNoStationThatIsOfTheOtherKindOrDoesNotShare() {
        List<Offer> offers = List.of(
                new Offer(
                        "made-up",
                        MIDDLE,
                        true,
                        Sharing.GIVE_AND_TAKE,
                        Map.of(Source.BLEND, List.of(2020)),
                        Map.of(),
                        null),
                new Offer(
                        "private",
                        MIDDLE,
                        false,
                        Sharing.TAKE_ONLY,
                        Map.of(Source.BLEND, List.of(2020)),
                        Map.of(),
                        null));

        StationNetwork network = new StationNetwork(offers, (id, year) -> null);

        assertThat(PlaceSeries.of(MIDDLE, false, network)).isEmpty();
        assertThat(PlaceSeries.refusal(MIDDLE, false, offers)).isEqualTo("no station has readings that it shares");
        assertThat(PlaceSeries.of(MIDDLE, true, network).orElseThrow().stationsIn(DateRange.ALL))
                .containsExactly("made-up");
    }

    @Test
    void readsABoundedNumberOfYearsHoweverLargeAndOldTheNetwork() {
        List<Integer> years = IntStream.range(1800, 2200).boxed().toList();
        Map<Source, List<Integer>> all = Map.of(Source.MEASURED, years, Source.BLEND, years, Source.SUNSHINE, years);
        List<Offer> offers = IntStream.range(0, 200)
                .mapToObj(i -> new Offer(
                        "s" + i,
                        new Place(27 + i / 500.0, 86, 1000),
                        false,
                        Sharing.GIVE_AND_TAKE,
                        all,
                        Map.of(),
                        null))
                .toList();

        Map<String, Set<Integer>> needed = new HashMap<>();
        StationNetwork network = new StationNetwork(offers, (id, year) -> {
            needed.computeIfAbsent(id, absent -> new HashSet<>()).add(year);
            return null;
        });

        PlaceSeries.of(MIDDLE, false, network).orElseThrow().estimates(DateRange.ALL);
        needed.remove("");

        assertThat(needed).hasSize(16);
        // The latest hundred, and the two that the weights are learned from.
        assertThat(needed.values()).allMatch(its -> its.size() == 102 && its.contains(2199));
    }

    @Test
    void theDaysThatOnlyAFarStationHasAreLeftOut() {
        List<Reading> record = Simulation.without(WEATHER.get(0), Quantity.SUNSHINE);
        SimulatedNetwork told = new SimulatedNetwork("2019..2021")
                .add("near", PLACES.get(0), record.subList(731, 800))
                .add("far", new Place(27.2, 89.5, 1000), record);

        assertThat(told.at(MIDDLE).estimates(DateRange.ALL)).hasSize(69);
    }

    @Test
    void polarNightHasDaysToo() {
        Place north = new Place(71, 25, 20);
        Values cold = Values.NONE.with(Quantity.TMAX, 2).with(Quantity.TMIN, -4);
        List<Reading> year = LocalDate.of(2021, 1, 1)
                .datesUntil(LocalDate.of(2022, 1, 1))
                .map(date -> new Reading(date, cold.with(Quantity.TMAX, 1 + date.getDayOfMonth() % 5)))
                .toList();
        SimulatedNetwork told = new SimulatedNetwork("2019..2021").add("cape", north, year);

        List<Estimate> days = told.at(north).estimates(DateRange.ALL);

        assertThat(days).map(Estimate::date).hasSize(365).isSorted();
        assertThat(days.get(0).gsr()).isZero();
        assertThat(told.history(north).resource().year()).isNotNull();
    }

    @Test
    void aFarStationWithAFewDaysTakesNoWarningAway() {
        Place high = new Place(27.2, 86.2, 4000);
        Place far = new Place(27.2, 89.99, 3800);
        SimulatedNetwork network = new SimulatedNetwork("2019..2021");
        PLACES.subList(0, 4)
                .forEach(place -> network.add(
                        "s" + PLACES.indexOf(place), place, SimulatedNetwork.with(network.weather(place, 1))));
        network.add("far", far, network.weather(far, 1).subList(400, 405));

        SiteHistory place = network.history(high);

        assertThat(place.stations()).map(UsedStation::id).contains("far");
        assertThat(place.resource().notes())
                .anyMatch(note -> note.startsWith("No pyranometer at a like place"))
                .anyMatch(note -> note.startsWith("The place is 3000 m higher"));
    }

    @Test
    void aRecordOfAFewDaysHasAMarginToo() {
        SimulatedNetwork network = new SimulatedNetwork("2021-03-01..2021-03-09");
        Resource resource = network.add("near", PLACES.get(0), network.weather(PLACES.get(0), 1))
                .history(MIDDLE)
                .resource();

        assertThat(resource.year()).isNull();
        assertThat(resource.bias())
                .isGreaterThan(FOUR.history(MIDDLE).resource().bias());
    }

    private static double radiation(int station, int day) {
        return WEATHER.get(station).get(day).values().get(Quantity.GSR).orElseThrow();
    }

    private static double mean(SiteHistory place, ToDoubleFunction<SiteDay> figure) {
        return place.days().stream().mapToDouble(figure).average().orElseThrow();
    }
}
