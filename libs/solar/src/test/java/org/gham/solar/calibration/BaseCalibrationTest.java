package org.gham.solar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.solar.Records.TRUST_ALL;
import static org.gham.solar.Records.simulated;
import static org.gham.solar.Records.weather;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Settings;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

class BaseCalibrationTest {

    private static final Calibrator CALIBRATOR = new Calibrator();

    @Test
    void takesAtMost730DaysCutAtAMonthsEnd() {
        Calibration base = base(simulated("2021-01-10..2023"), Settings.NONE);

        assertThat(base.reason()).isEqualTo(Reason.BASE);
        assertThat(base.trained()).hasToString("2021-01-10..2022-12-31");
    }

    @Test
    void waitsFor90DaysInWholeMonths() {
        assertThat(base(simulated("2021-01-02..2021-04-29"), Settings.NONE).reason())
                .isEqualTo(Reason.POOLED);
        assertThat(base(simulated("2021-01..2021-03"), Settings.NONE).reason()).isEqualTo(Reason.BASE);
    }

    @Test
    void aModelWhoseInputsStartLaterUsesItsOwnEarliestDays() {
        List<Reading> readings = simulated("2017..2020").stream()
                .map(day -> day.date().getYear() < 2020 ? day.without(Quantity.SUNSHINE) : day)
                .toList();

        Calibration base = base(readings, Settings.NONE);

        assertThat(base.model("CD").orElseThrow().trained()).hasToString("2017-01-01..2018-12-31");
        assertThat(base.model("M1").orElseThrow().trained()).hasToString("2020-01-01..2020-12-31");
    }

    @Test
    void theIdFollowsTheContentAndNotTheMemo() {
        List<Reading> readings = simulated("2021");
        List<Reading> corrected =
                Simulation.altered(readings, DateRange.of(LocalDate.of(2021, 5, 5)), Quantity.TMAX, t -> t + 2);
        Calibration first = base(readings, Settings.NONE);

        assertThat(base(corrected, Settings.NONE).id()).isNotEqualTo(first.id());
        assertThat(BaseCalibration.of(new Calibrator(), weather(readings), TRUST_ALL, null))
                .isEqualTo(first);
    }

    @Test
    void excludedDaysAreNotFittedOn() {
        Settings settings = Settings.NONE.withExcluded(List.of(DateRange.parse("2021-01..2021-06")));

        assertThat(base(simulated("2021"), settings).trained()).hasToString("2021-07-01..2021-12-31");
    }

    @Test
    void theOperatorCanPinAPeriodOrTypeCoefficients() {
        Map<String, Double> cd = Map.of("tau", 0.7, "b", 0.4, "tnc", 60.0);
        Settings settings =
                Settings.NONE.withCalibrationPeriod(DateRange.parse("2022")).withCoefficients(Map.of("CD", cd));

        Calibration base = base(simulated("2021..2022"), settings);

        assertThat(base.reason()).isEqualTo(Reason.PINNED);
        assertThat(base.trained()).isEqualTo(DateRange.parse("2022"));
        assertThat(base.model("CD").orElseThrow().coefficients()).isEqualTo(cd);
    }

    @Test
    void aDonorsCoefficientsAreBorrowedButNotLentOn() {
        Calibration lent = base(simulated("2021"), Settings.NONE);
        var unmeasured = weather(Simulation.without(simulated("2022"), Quantity.GSR));
        Trust borrower = new Trust(Settings.NONE.withDonor("1307"), List.of());

        Calibration borrowed = BaseCalibration.of(CALIBRATOR, unmeasured, borrower, lent);

        assertThat(borrowed.reason()).isEqualTo(Reason.DONOR);
        assertThat(borrowed.model("CD").orElseThrow().coefficients())
                .isEqualTo(lent.model("CD").orElseThrow().coefficients());
        assertThat(BaseCalibration.canBeLent(borrowed)).isFalse();
        assertThat(BaseCalibration.of(CALIBRATOR, unmeasured, borrower, null).notes())
                .contains("the donor 1307 has no calibration of its own to lend");
    }

    private static Calibration base(List<Reading> readings, Settings settings) {
        return BaseCalibration.of(CALIBRATOR, weather(readings), new Trust(settings, List.of()), null);
    }
}
