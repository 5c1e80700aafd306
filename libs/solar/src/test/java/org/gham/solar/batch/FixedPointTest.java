package org.gham.solar.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.gham.solar.Records;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Chain;
import org.gham.solar.calibration.RefitRequest;
import org.gham.solar.calibration.Trust;
import org.gham.solar.drift.Alert;
import org.gham.solar.drift.Faults;
import org.gham.solar.drift.Verdicts;
import org.gham.solar.drift.Watch;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Weather;

/** The loop of {@link Chain} and {@link Watch}, started from another record's results and run out of step. */
class FixedPointTest {

    private static final Calibrator CALIBRATOR = new Calibrator();
    private static final Watch WATCH = new Watch();
    private static final Batch BATCH = new Batch(CALIBRATOR, WATCH);
    private static final List<Reading> SOUND = Faults.plain("2010..2013");

    private static final List<List<Reading>> RECORDS = List.of(
            SOUND,
            Faults.warmed(SOUND, "2012-03..2013", 3),
            Faults.warmed(SOUND, "2012-04..2012-11", 4),
            Faults.scaled(Faults.warmed(SOUND, "2012-03..2013", 3), "2012-10..2013-04", 0.7),
            Faults.scaled(Faults.warmed(SOUND, "2013", 3), "2011-02..2011-07", 0.6));

    private static final List<Settings> SETTINGS = List.of(
            Settings.NONE,
            Settings.NONE.withExcluded(List.of(DateRange.parse("2012-04"))),
            Settings.NONE.withCalibrationPeriod(DateRange.parse("2010..2011")));

    @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
    void everyStartLeadsToTheBatchResultsAndStaysThere(@ForAll long seed) {
        Random random = new Random(seed);
        Loop loop = new Loop(BATCH.results(Faults.station(any(SETTINGS, random)), any(RECORDS, random)));
        Station station = Faults.station(any(SETTINGS, random));
        List<Reading> readings = any(RECORDS, random);
        Weather weather = Records.weather(readings);
        for (int step = 0; step < 4; step++) {
            loop.turn(station, weather, random, 0.5);
        }
        Results expected = BATCH.results(station, readings);
        // One turn for the sensor verdicts, one for each link, and one to see that nothing moves.
        for (int step = 0; step < expected.chain().size() + 2; step++) {
            loop.turn(station, weather, random, 1);
        }
        assertThat(loop.chain).isEqualTo(expected.chain());
        assertThat(List.copyOf(loop.estimates.values())).isEqualTo(expected.estimates());
        assertThat(loop.alerts).isEqualTo(expected.alerts());
        assertThat(loop.requests).isEqualTo(expected.requests());
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** What each side has last heard from the other. */
    private static final class Loop {
        List<Calibration> chain;
        final Map<LocalDate, Estimate> estimates = new TreeMap<>();
        List<Alert> alerts;
        List<RefitRequest> requests;

        Loop(Results start) {
            chain = start.chain();
            start.estimates().forEach(day -> estimates.put(day.date(), day));
            alerts = start.alerts();
            requests = start.requests();
        }

        /** Each side works once, and each of its messages arrives with the given chance. */
        void turn(Station station, Weather weather, Random random, double chance) {
            Trust trust = new Trust(station.settings(), Alert.suspectPeriods(alerts));
            Map<String, RefitRequest> byLink = new TreeMap<>();
            requests.forEach(request -> byLink.put(request.calibration(), request));
            List<Calibration> links = Chain.of(CALIBRATOR, weather, trust, null, byLink);
            chain = random.nextDouble() < chance ? links : chain;
            int arrived = random.nextDouble() < chance ? weather.size() : random.nextInt(weather.size());
            new Estimator(CALIBRATOR, weather, trust)
                    .estimates(links, new DateRange(weather.date(0), weather.date(arrived)))
                    .forEach(day -> estimates.put(day.date(), day));

            Verdicts verdicts = WATCH.judge(station, chain, Faults.measured(List.copyOf(estimates.values())));
            alerts = random.nextDouble() < chance ? verdicts.alerts() : alerts;
            requests = random.nextDouble() < chance ? verdicts.requests() : requests;
        }
    }
}
