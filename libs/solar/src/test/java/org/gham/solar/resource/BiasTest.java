package org.gham.solar.resource;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.gham.solar.calibration.BaseCalibration;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Trust;
import org.gham.solar.drift.RealRecord;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Weather;
import org.junit.jupiter.api.Test;

/** Holds the stated bias to how far off a year's estimated total is at real stations without their sunshine hours. */
class BiasTest {

    private static final int LEAST_DAYS = 330;

    @Test
    void coversTheYearsAfterACalibrationOnTwo() throws IOException {
        assertThat(yearlyError(730)).isBetween(Bias.FITTED / 2, Bias.FITTED);
    }

    @Test
    void coversTheYearsAfterACalibrationOnASeason() throws IOException {
        assertThat(yearlyError(100)).isBetween(Bias.FITTED_ON_PART_OF_A_YEAR / 2, Bias.FITTED_ON_PART_OF_A_YEAR);
    }

    /** The root mean square of the relative errors of totals, from the third calendar year on. */
    private static double yearlyError(int fittedDays) throws IOException {
        DescriptiveStatistics errors = new DescriptiveStatistics();

        for (RealRecord record : RealRecord.in("data")) {

            laterDays(record, fittedDays).stream()
                    .filter(day -> day.measured() != null && day.gsr() != null)
                    .collect(Collectors.groupingBy(day -> day.date().getYear()))
                    .values()
                    .stream()
                    .filter(year -> year.size() >= LEAST_DAYS)
                    .forEach(year -> errors.addValue(
                            year.stream().mapToDouble(Estimate::gsr).sum()
                                            / year.stream()
                                                    .mapToDouble(Estimate::measured)
                                                    .sum()
                                    - 1));
        }

        return errors.getQuadraticMean();
    }

    private static List<Estimate> laterDays(RealRecord record, int fittedDays) {
        Place place = record.station().place();
        Weather weather =
                Weather.of(place, QualityRules.apply(place, Simulation.without(record.readings(), Quantity.SUNSHINE)));
        LocalDate first = record.readings().get(0).date();
        DateRange fitted = new DateRange(first, first.plusDays(fittedDays - 1));
        Trust trust = new Trust(Settings.NONE.withCalibrationPeriod(fitted), List.of());
        Calibrator calibrator = new Calibrator();
        Calibration link = BaseCalibration.of(calibrator, weather, trust, null);
        return new Estimator(calibrator, weather, trust)
                .estimates(List.of(link), new DateRange(first.plusYears(2), DateRange.ALL.to()));
    }
}
