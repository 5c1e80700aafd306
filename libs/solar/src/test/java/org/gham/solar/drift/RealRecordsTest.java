package org.gham.solar.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.solar.drift.Alert.Kind.DRIFT;
import static org.gham.solar.drift.Alert.Kind.SENSOR;

import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.gham.solar.batch.Batch;
import org.gham.solar.batch.Results;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Trust;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Settings;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Weather;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Measures, and prints, the rates that docs/drift.md gives. With {@code -Dgham.plain=true} the stations keep only
 * their temperatures, rain and radiation; {@code -Dgham.months=51,57} starts the faults in other months of the records.
 */
@Tag("slow")
class RealRecordsTest {

    private static final Calibrator CALIBRATOR = new Calibrator();
    private static final Batch BATCH = new Batch(CALIBRATOR, new Watch());
    private static final int DAYS_ALLOWED = 150;

    private static List<RealRecord> longRecords() throws IOException {
        Quantity[] dropped =
                Boolean.getBoolean("gham.plain") ? Faults.EXTRAS.toArray(Quantity[]::new) : new Quantity[0];
        return RealRecord.in("data").stream()
                .filter(record -> record.measuredDays() > 6 * 365)
                .map(record -> new RealRecord(record.station(), Simulation.without(record.readings(), dropped)))
                .toList();
    }

    @Test
    void untouchedRecordsRaiseFewAlertsAndLoseNothingByRefits() throws IOException {
        double years = 0;
        int drifts = 0;
        int faults = 0;
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        print("station | drift | sensor | best RMSE without refits | with | CD without | with");
        for (RealRecord record : longRecords()) {
            Results results = BATCH.results(record.station(), record.readings());
            Trust trust = new Trust(Settings.NONE, Alert.suspectPeriods(results.alerts()));
            DateRange tested =
                    new DateRange(results.chain().get(0).trained().to().plusDays(1), DateRange.ALL.to());
            Estimator estimator =
                    new Estimator(CALIBRATOR, Weather.of(record.station().place(), results.observations()), trust);
            List<Estimate> without = estimator.estimates(results.chain().subList(0, 1), tested);
            List<Estimate> with = estimator.estimates(results.chain(), tested);
            years += record.readings().size() / 365.0 - 2;
            drifts += Faults.alerts(results, DRIFT).size();
            faults += Faults.alerts(results, SENSOR).size();
            ratios.addValue(rmse(with, Estimate::gsr) / rmse(without, Estimate::gsr));
            print(
                    "%s | %d | %d | %.3f | %.3f | %.3f | %.3f",
                    record.station().id(),
                    Faults.alerts(results, DRIFT).size(),
                    Faults.alerts(results, SENSOR).size(),
                    rmse(without, Estimate::gsr),
                    rmse(with, Estimate::gsr),
                    rmse(without, day -> day.models().get("CD")),
                    rmse(with, day -> day.models().get("CD")));
        }
        print(
                "%.0f station-years: %.2f drift and %.2f sensor alerts a year; mean RMSE ratio %.3f",
                years, drifts / years, faults / years, ratios.getMean());
        assertThat(drifts / years).isLessThanOrEqualTo(0.25);
        assertThat(faults / years).isLessThanOrEqualTo(0.10);
        assertThat(ratios.getMean()).isLessThanOrEqualTo(1);
    }

    private static double rmse(List<Estimate> days, Function<Estimate, Double> model) {
        return Math.sqrt(days.stream()
                .filter(day -> day.trusted() != null && model.apply(day) != null)
                .mapToDouble(day -> Math.pow(model.apply(day) - day.trusted(), 2))
                .average()
                .orElseThrow());
    }

    /** For a drift, Tmax reads 3 °C high; for a sensor fault, the pyranometer loses a fifth. */
    @ParameterizedTest
    @EnumSource
    void faultsAreNoticedAndLeaveLittleBias(Alert.Kind kind) throws IOException {
        DescriptiveStatistics delays = new DescriptiveStatistics();
        DescriptiveStatistics biases = new DescriptiveStatistics();
        for (RealRecord record : longRecords()) {
            for (String months : System.getProperty("gham.months", "36,42").split(",", -1)) {
                LocalDate start = LocalDate.of(record.firstYear(), 1, 1).plusMonths(Integer.parseInt(months));
                DateRange period = new DateRange(start, start.plusDays(539));
                List<Reading> sound = Faults.until(record.readings(), period.to());
                Results results = BATCH.results(
                        record.station(),
                        kind == DRIFT
                                ? Faults.warmed(sound, period.toString(), 3)
                                : Faults.scaled(sound, period.toString(), 0.8));
                Faults.alerts(results, kind).stream()
                        .mapToLong(alert -> ChronoUnit.DAYS.between(start, alert.date()))
                        .filter(days -> days >= 0 && days <= DAYS_ALLOWED)
                        .findFirst()
                        .ifPresent(delays::addValue);
                biases.addValue(Math.abs(Faults.bias(results, sound, period.widened(-175, 0))));
            }
        }
        print(
                "%s: %d of %d noticed, after a median of %.0f days; bias afterwards: median %.1f %%, worst %.1f %%",
                kind,
                delays.getN(),
                biases.getN(),
                delays.getPercentile(50),
                100 * biases.getPercentile(50),
                100 * biases.getMax());
        assertThat((double) delays.getN() / biases.getN()).isGreaterThanOrEqualTo(0.8);
        assertThat(biases.getPercentile(50)).isLessThanOrEqualTo(0.05);
    }

    /** Its clear-day level sinks 15 % from 2010 to 2017, reads far too high in 2018, and is sound from mid-2019. */
    @Test
    void renosFailingPyranometerIsCaughtAndThenTrustedAgain() throws IOException {
        RealRecord reno = RealRecord.in("data/drifting").get(0);
        Results results = BATCH.results(reno.station(), reno.readings());
        results.alerts()
                .forEach(alert -> print(
                        "%s %s, %s to %s: %s",
                        alert.kind(), alert.date(), alert.since(), alert.until(), alert.message()));
        assertThat(Faults.alerts(results, SENSOR).get(0).date()).isBefore("2016-01-01");
        List<Estimate> days = Faults.measured(results.estimates());
        assertThat(days)
                .filteredOn(day -> day.date().getYear() == 2018)
                .isNotEmpty()
                .allMatch(Estimate::suspect);
        assertThat(days)
                .filteredOn(day -> day.date().getYear() >= 2020)
                .isNotEmpty()
                .noneMatch(Estimate::suspect);
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private static void print(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }
}
