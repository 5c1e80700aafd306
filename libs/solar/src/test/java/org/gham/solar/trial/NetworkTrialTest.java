package org.gham.solar.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.fusion.Covariance;
import org.gham.solar.site.SimulatedNetwork;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

class NetworkTrialTest {

    private static final NetworkTrial TRIAL = trial();

    private static NetworkTrial trial() {
        SimulatedNetwork sky = new SimulatedNetwork("2019..2020");
        Map<Station, List<Reading>> network = new HashMap<>();
        for (int i = 0; i < 6; i++) {
            Place place = new Place(27 + 0.3 * (i % 2), 86 + 0.2 * i, 1000);
            network.put(new Station("s" + i, "s" + i, place), sky.weather(place, 1));
        }
        return new NetworkTrial(new Calibrator(), network);
    }

    private static List<TrialSite> sites(NetworkTrial.Case tried) {
        List<TrialSite> sites = new ArrayList<>();
        TRIAL.run(tried, Covariance.PRIOR, sites::add);
        return sites;
    }

    private static double rmse(NetworkTrial.Case tried) {
        return sites(tried).stream().mapToDouble(TrialSite::rmse).average().orElseThrow();
    }

    @Test
    void scoresTheStationsThatDoNotKeepTheirPyranometersAndEveryPlace() {
        assertThat(sites(NetworkTrial.Case.PYRANOMETERS)).hasSize(4).allMatch(site -> site.overAlone() < 0.9);
        assertThat(sites(NetworkTrial.Case.PLACE)).hasSize(6).allMatch(site -> site.nearest() > 30);
    }

    /** Had a hidden measurement reached its own estimate, the error would be next to nothing. */
    @Test
    void lessSupportGivesLargerErrors() {
        assertThat(List.of(
                        0.5,
                        rmse(NetworkTrial.Case.SATELLITE),
                        rmse(NetworkTrial.Case.PYRANOMETERS),
                        rmse(NetworkTrial.Case.PLACE),
                        rmse(NetworkTrial.Case.ONE_PYRANOMETER)))
                .isSorted();
    }

    @Test
    void aSatelliteAloneIsLeftAsItIs() {
        assertThat(sites(NetworkTrial.Case.PLACE_BY_SATELLITE))
                .hasSize(6)
                .allMatch(site -> Math.abs(site.overSatellite() - 1) < 0.1);
    }

    @Test
    void batteriesSizedOnEstimatesAreTooSmallUntilTheyAreScattered() {
        assertThat(sites(NetworkTrial.Case.ALONE).get(0).batteries())
                .hasSize(3)
                .allMatch(one -> one.ratio() > one.ratioUnscattered());
    }
}
