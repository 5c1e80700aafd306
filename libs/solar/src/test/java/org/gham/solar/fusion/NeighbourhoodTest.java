package org.gham.solar.fusion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Sharing;
import org.junit.jupiter.api.Test;

class NeighbourhoodTest {

    private static final List<Integer> YEARS = List.of(2018, 2019, 2020, 2021);
    private static final Offer OWN = offer("own", 0, List.of());

    /** A station some tenths of a degree north, each of which is 11 km. */
    private static Offer offer(String id, double tenths, List<Integer> measured) {
        return new Offer(
                id,
                new Place(20 + tenths / 10, 80, 0),
                false,
                Sharing.GIVE_AND_TAKE,
                Map.of(Source.BLEND, YEARS, Source.MEASURED, measured),
                Map.of(),
                measured.isEmpty() ? null : YearMonth.of(measured.get(0), 4));
    }

    private static Offer with(Offer offer, boolean simulated, Sharing sharing) {
        return new Offer(
                offer.station(),
                offer.place(),
                simulated,
                sharing,
                offer.years(),
                offer.means(),
                offer.measuredSince());
    }

    private static List<String> chosen(Offer own, Offer... others) {
        return Neighbourhood.of(own, List.of(others)).neighbours().stream()
                .map(Neighbour::station)
                .toList();
    }

    @Test
    void choosesABoundedNumberWhateverTheOrder() {
        Random random = new Random(1);
        List<Offer> offers = new ArrayList<>(List.of(OWN));
        for (int i = 0; i < 200; i++) {
            offers.add(offer(
                    "n" + i,
                    random.nextInt(60) - 30,
                    YEARS.stream().filter(year -> random.nextInt(4) == 0).toList()));
        }
        Neighbourhood first = Neighbourhood.of(OWN, offers);
        Collections.shuffle(offers, random);

        assertThat(Neighbourhood.of(OWN, offers)).isEqualTo(first);
        for (int year : YEARS) {
            assertThat(first.neighbours())
                    .filteredOn(neighbour -> neighbour.isWantedIn(year))
                    .hasSize(13);
        }
    }

    @Test
    void passesOverItselfTheFarAndThoseThatDoNotGive() {
        Offer near = offer("near", 1, YEARS);

        assertThat(chosen(OWN, OWN, near, offer("far", 37, YEARS), offer("plain", 14, List.of())))
                .containsExactly("near");
        for (Sharing sharing : Sharing.values()) {
            assertThat(chosen(OWN, with(near, false, sharing))).hasSize(sharing.gives() ? 1 : 0);
            assertThat(chosen(with(OWN, false, sharing), near)).hasSize(sharing.takes() ? 1 : 0);
        }
    }

    @Test
    void simulatedAndRealStationsNeverMeet() {
        Offer simulated = with(offer("simulated", 1, YEARS), true, Sharing.GIVE_AND_TAKE);
        Offer real = offer("real", 1, YEARS);

        assertThat(chosen(OWN, simulated, real)).containsExactly("real");
        assertThat(chosen(with(OWN, true, Sharing.GIVE_AND_TAKE), simulated, real))
                .containsExactly("simulated");
    }

    @Test
    void aNewPyranometerChangesOnlyItsOwnYear() {
        List<Offer> offers = new ArrayList<>(List.of(offer("a", 5, YEARS), offer("b", -5, YEARS)));
        Neighbourhood before = Neighbourhood.of(OWN, offers);
        offers.add(offer("new", 15, List.of(2021)));

        Neighbourhood after = Neighbourhood.of(OWN, offers);

        assertThat(after.changedFrom(before)).hasValue(DateRange.ofYear(2021));
        assertThat(after.networkPeriod())
                .isEqualTo(before.networkPeriod())
                .isEqualTo(DateRange.parse("2018-04..2020-03"));
    }

    @Test
    void aFirstNeighbourOrAnotherLearningPeriodChangesEveryDay() {
        Neighbourhood alone = Neighbourhood.of(OWN, List.of());
        Neighbourhood unmeasured = Neighbourhood.of(OWN, List.of(offer("a", 5, List.of())));
        Neighbourhood measured = Neighbourhood.of(OWN, List.of(offer("a", 5, List.of(2021))));

        assertThat(unmeasured.changedFrom(alone)).hasValue(DateRange.ALL);
        assertThat(measured.changedFrom(unmeasured)).hasValue(DateRange.ALL);
    }

    @Test
    void learnsFromNearPyranometersRatherThanAnOlderFarOne() {
        List<Offer> offers = List.of(
                offer("far", 30, YEARS), offer("a", 2, List.of(2020, 2021)), offer("b", -2, List.of(2020, 2021)));

        assertThat(Neighbourhood.of(OWN, offers).networkPeriod()).isEqualTo(DateRange.parse("2020-04..2022-03"));
    }

    @Test
    void oneMorePyranometerGoesToTheMiddleOfAnUnservedGroup() {
        List<Offer> offers = List.of(
                offer("measures", 0, YEARS),
                offer("served", 1, List.of()),
                offer("south", 28, List.of()),
                offer("middle", 30, List.of()),
                offer("north", 32, List.of()),
                with(offer("private", 90, List.of()), false, Sharing.NONE));

        List<Siting> ranked = Siting.ranked(offers);

        assertThat(ranked)
                .extracting(Siting::station)
                .startsWith("middle")
                .endsWith("served")
                .hasSize(4);
        assertThat(ranked.get(0).stationsHelped()).isEqualTo(2);
    }

    @Test
    void closedStationsAndSatelliteSeriesAreNoSitesForAPyranometer() {
        List<Offer> offers = new ArrayList<>(List.of(offer("measures", 0, YEARS), offer("open", 1, List.of())));
        for (int i = 0; i < 4; i++) {
            Map<Source, List<Integer>> years =
                    Map.of(Source.BLEND, i == 0 ? List.of() : List.of(1984, 1985), Source.SATELLITE, YEARS);
            offers.add(new Offer(
                    "closed" + i,
                    new Place(20.2 + i / 10.0, 80, 0),
                    false,
                    Sharing.GIVE_AND_TAKE,
                    years,
                    Map.of(),
                    null));
        }

        assertThat(Siting.ranked(offers)).extracting(Siting::station).containsExactly("open");
    }
}
