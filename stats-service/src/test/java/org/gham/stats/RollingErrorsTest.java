package org.gham.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.STATIONS;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gham.avro.EstimateValue;
import org.gham.avro.RollingErrorValue;
import org.gham.platform.streams.TestTopology;
import org.gham.schemas.Service;
import org.gham.solar.drift.Watch;
import org.gham.solar.simulation.Climate;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RollingErrorsTest {

    private static final LocalDate LAST = LocalDate.of(2022, 12, 31);

    private TestTopology topology;

    @BeforeEach
    void start(@TempDir Path folder) {
        topology = new TestTopology(folder, new StatsTopology(new Watch())::topology);
    }

    @AfterEach
    void stop() {
        topology.close();
    }

    @Test
    void readsTheTopicsThatTheCatalogueSays() {
        topology.assertReadsTheInputsOf(Service.STATS);
    }

    @Test
    void windowsEndOnTheLastMeasurementAndCountCalendarDays() {
        register("1307");
        estimate("1307", LAST.plusDays(40), 15, null);
        estimate("1307", LAST, 16, 15.0);
        estimate("1307", LAST.minusDays(30), 22, 15.0);
        estimate("1307", LAST.minusDays(365), 30, 15.0);

        assertThat(topology.held(ERRORS).get(0).getErrors())
                .filteredOn(error -> error.getModel().equals("CD"))
                .extracting(
                        RollingErrorValue::getWindow,
                        RollingErrorValue::getDays,
                        RollingErrorValue::getMbe,
                        RollingErrorValue::getRmse)
                .containsExactly(tuple(30, 1, 1.0, 1.0), tuple(90, 2, 4.0, 5.0), tuple(365, 2, 4.0, 5.0));
    }

    @Test
    void errorsAreWithdrawnWithTheLastMeasurement() {
        register("1307");
        estimate("1307", LAST, 16, 15.0);
        assertThat(topology.held(ERRORS)).hasSize(1);

        estimate("1307", LAST, 16, null);
        assertThat(topology.held(ERRORS)).isEmpty();
    }

    @Test
    void aNeighboursRevisionChangesTheErrorsAndIsNotJudgedAgain() {
        register("1307");
        estimate("1307", LAST, 16, 15.0);
        topology.settle();
        Timer steps = topology.meters().get("gham.recomputations").timer();
        long before = steps.count();

        topology.send(
                ESTIMATES,
                day("1307", LAST, 16, 15.0)
                        .setModel("FUSED")
                        .setModelAlone("CD")
                        .setGsr(15.5)
                        .setModels(Map.of("CD", 16.0, "FUSED", 15.5))
                        .build());

        assertThat(topology.held(ERRORS).get(0).getErrors())
                .filteredOn(error -> error.getModel().equals("BEST"))
                .extracting(RollingErrorValue::getMbe)
                .containsOnly(0.5);
        assertThat(steps.count()).isEqualTo(before + 1);

        estimate("1307", LAST, 17, 15.0);
        topology.settle();
        assertThat(steps.count()).as("after the station's own model changed").isEqualTo(before + 3);
    }

    @Test
    void windowsReachBackPastAYearOfSuspectMeasurements() {
        register("1307");
        estimate("1307", LAST.minusYears(2), 16, 15.0);
        topology.send(ESTIMATES, day("1307", LAST, 16, 3.0).setSuspect(true).build());

        assertThat(topology.held(ERRORS).get(0).getErrors())
                .extracting(RollingErrorValue::getMbe)
                .containsOnly(1.0);
    }

    @Test
    void gaugesShowOnlyTheWorstStations() {
        MeterRegistry meters = new SimpleMeterRegistry();
        ErrorGauges gauges = new ErrorGauges(null, TestTopology.CODECS, meters, 2);
        for (int error = 1; error <= 3; error++) {
            register("s" + error);
            estimate("s" + error, LAST, 15 + error, 15.0);
        }

        gauges.show(topology.kept(ERRORS));

        assertThat(meters.get("gham.rolling.rmse")
                        .tags("model", "CD", "window", "90")
                        .gauges())
                .extracting(gauge -> gauge.getId().getTag("station") + "=" + gauge.value())
                .containsExactlyInAnyOrder("s2=2.0", "s3=3.0");
        gauges.show(List.of());
        assertThat(meters.find("gham.rolling.rmse").gauges()).isEmpty();
    }

    private void register(String id) {
        topology.send(STATIONS, VALUES.stationValue(new Station(id, id, Climate.DHANKUTA.place())));
    }

    private void estimate(String station, LocalDate date, double estimated, Double measured) {
        topology.send(ESTIMATES, day(station, date, estimated, measured).build());
    }

    private static EstimateValue.Builder day(String station, LocalDate date, double estimated, Double measured) {
        return EstimateValue.newBuilder()
                .setStation(station)
                .setDate(date)
                .setExtraterrestrial(35)
                .setMeasured(measured)
                .setModel("CD")
                .setGsr(estimated)
                .setModels(Map.of("CD", estimated))
                .setCalibration("c");
    }
}
