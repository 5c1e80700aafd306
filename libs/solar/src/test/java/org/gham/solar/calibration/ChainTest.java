package org.gham.solar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gham.solar.Records.TRUST_ALL;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gham.solar.Records;
import org.gham.solar.drift.Faults;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Settings;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Weather;
import org.junit.jupiter.api.Test;

/** On simulated records, with a request on 31 March 2013 for a change from 1 January. */
class ChainTest {

    private static final Calibrator CALIBRATOR = new Calibrator();
    private static final List<Reading> SOUND = Records.simulated("2010..2013");
    private static final List<Reading> WARM = Faults.warmed(SOUND, "2013", 3);

    private static List<Calibration> chain(List<Reading> readings, Trust trust, String since, String date) {
        Weather weather = Records.weather(readings);
        String base = BaseCalibration.of(CALIBRATOR, weather, trust, null).id();
        var request = new RefitRequest(base, LocalDate.parse(date), LocalDate.parse(since), Map.of());
        return Chain.of(CALIBRATOR, weather, trust, null, Map.of(base, request, "no such link", request));
    }

    private static List<Calibration> chain(List<Reading> readings, Trust trust) {
        return chain(readings, trust, "2013-01-01", "2013-03-31");
    }

    @Test
    void onlyTheModelsThatTheChangeTouchedAreReplaced() {
        List<Calibration> chain = chain(WARM, TRUST_ALL);
        assertThat(chain).extracting(Calibration::reason).containsExactly(Reason.BASE, Reason.DRIFT);
        assertThat(chain.get(1).validFrom()).isEqualTo("2013-04-01");
        assertThat(chain.get(1).trained().to()).isEqualTo("2013-03-31");
        assertThat(chain.get(1).model("CD")).isNotEqualTo(chain.get(0).model("CD"));
        assertThat(chain.get(1).model("M1")).isEqualTo(chain.get(0).model("M1"));
        assertThat(chain.get(1).notes()).anyMatch(note -> note.matches("the temperature range .* \\+[23]\\.\\d °C"));
        assertThat(chain.get(1).notes()).anyMatch(note -> note.startsWith("M1 is kept: "));
    }

    @Test
    void aChangeSeenInOneSeasonIsCarriedIntoTheOthers() {
        List<Reading> brighter = Faults.scaled(SOUND, "2010..2012", 0.9);
        List<Estimate> later = new Estimator(CALIBRATOR, Records.weather(brighter), TRUST_ALL)
                .estimates(chain(brighter, TRUST_ALL), DateRange.parse("2013-06..2013-11"));
        double measured = later.stream().mapToDouble(Estimate::measured).sum();
        for (String model : List.of("M1", "BLEND")) {
            double estimated =
                    later.stream().mapToDouble(day -> day.models().get(model)).sum();
            assertThat(estimated / measured).as(model).isCloseTo(1, within(0.025));
        }
    }

    @Test
    void aChangeThatHasPassedLosesOnTheLaterDays() {
        List<Calibration> chain = chain(Faults.scaled(SOUND, "2013-01..2013-02", 0.6), TRUST_ALL);
        assertThat(chain.get(1).reason()).isEqualTo(Reason.KEPT);
        assertThat(chain.get(1).models()).isEqualTo(chain.get(0).models());
        assertThat(chain.get(1).id()).isNotEqualTo(chain.get(0).id());
    }

    @Test
    void suspectDaysAreNotFittedOn() {
        Trust wary = new Trust(Settings.NONE, List.of(DateRange.ofYear(2013)));
        assertThat(chain(Faults.scaled(SOUND, "2013", 0.7), wary).get(1).reason())
                .isEqualTo(Reason.KEPT);
    }

    @Test
    void typedCoefficientsAreNeverReplaced() {
        Settings typed = Settings.NONE.withCoefficients(Map.of("CD", Map.of("tau", 0.75, "b", 0.3, "tnc", 50.0)));
        List<Calibration> chain = chain(WARM, new Trust(typed, List.of()));
        assertThat(chain.get(1).reason()).isEqualTo(Reason.DRIFT);
        assertThat(chain.get(1).model("CD")).isEqualTo(chain.get(0).model("CD"));
    }

    @Test
    void aLinkFollowsItsOwnDaysAndNoLaterOnes() {
        Calibration link = chain(WARM, TRUST_ALL).get(1);
        assertThat(chain(Faults.scaled(WARM, "2013-04..2013", 0.5), TRUST_ALL).get(1))
                .isEqualTo(link);
        assertThat(chain(Faults.scaled(WARM, "2013-02-10", 0.5), TRUST_ALL).get(1))
                .isNotEqualTo(link);
    }

    @Test
    void aRequestForDaysThatAreGoneKeepsTheOldCoefficients() {
        assertThat(chain(WARM, TRUST_ALL, "2020-01-01", "2020-03-31").get(1).reason())
                .isEqualTo(Reason.KEPT);
        assertThat(chain(WARM, TRUST_ALL, "2001-01-01", "2001-03-31").get(1).reason())
                .isEqualTo(Reason.KEPT);
        assertThat(chain(List.of(), TRUST_ALL).get(1).reason()).isEqualTo(Reason.KEPT);
    }
}
