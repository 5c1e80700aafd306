package org.gham.solar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.Test;

class DonorTest {

    @Test
    void aFarStationAtTheSameHeightGoesBeforeANearOneInTheValley() {
        Station ridge = station("ridge", 27, 87, 1800);
        List<Station> all = List.of(station("valley", 27.05, 87, 400), ridge, station("far-ridge", 27, 88, 1900));

        List<Donor> donors = Donor.suggestedFor(ridge, all);

        assertThat(donors).extracting(donor -> donor.station().id()).containsExactly("far-ridge", "valley");
        assertThat(donors).extracting(Donor::rise).containsExactly(100.0, -1400.0);
        assertThat(donors).extracting(Donor::isInBand).containsExactly(true, false);
    }

    @Test
    void aDegreeOfTheEquatorIs111KilometresEvenAcrossTheDateLine() {
        Donor donor = Donor.suggestedFor(station("a", 0, 179.5, 0), List.of(station("b", 0, -179.5, 0)))
                .get(0);

        assertThat(donor.distance()).isCloseTo(2 * Math.PI * 6371 / 360, within(1e-6));
    }

    @Test
    void aRealStationIsNotOfferedASimulatedOne() {
        Station real = station("real", 27, 87, 1000);
        Station madeUp = new Station("made-up", "made-up", real.place(), Settings.NONE.withSimulated(true));

        assertThat(Donor.suggestedFor(real, List.of(madeUp))).isEmpty();
        assertThat(Donor.suggestedFor(madeUp, List.of(real))).hasSize(1);
    }

    private static Station station(String id, double latitude, double longitude, double elevation) {
        return new Station(id, id, new Place(latitude, longitude, elevation));
    }
}
