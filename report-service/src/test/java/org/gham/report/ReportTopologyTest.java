package org.gham.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.OVERVIEWS;
import static org.gham.schemas.Topics.RESOURCES;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.SUMMARIES;

import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.kafka.streams.test.TestRecord;
import org.gham.avro.EstimateValue;
import org.gham.avro.ObservationValue;
import org.gham.avro.ResourceValue;
import org.gham.avro.SummaryValue;
import org.gham.platform.streams.TestTopology;
import org.gham.schemas.Service;
import org.gham.solar.simulation.Climate;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTopologyTest {

    private TestTopology topology;

    /** February 2022: 10 MJ estimated on each day, and 24 measured on the first. */
    @BeforeEach
    void start(@TempDir Path folder) {
        topology = new TestTopology(folder, new ReportTopology()::topology);
        topology.send(STATIONS, VALUES.stationValue(new Station("1307", "Dhankuta", Climate.DHANKUTA.place())));
        for (int day = 1; day <= 28; day++) {
            send(LocalDate.of(2022, 2, day), day == 1 ? Double.valueOf(24) : null);
        }
    }

    @AfterEach
    void stop() {
        topology.close();
    }

    @Test
    void readsTheTopicsThatTheCatalogueSays() {
        topology.assertReadsTheInputsOf(Service.REPORT);
    }

    @Test
    void eachPeriodHasItsKey() {
        assertThat(topology.sent(SUMMARIES))
                .extracting(TestRecord::key)
                .containsExactlyInAnyOrder("1307/2022-02", "1307/2022-winter", "1307/2022-dhm-winter", "1307/2022");
    }

    @Test
    void theResourceHoldsTheMonthsKnownAndSaysWhatItLacks() {
        assertThat(topology.sent(RESOURCES)).extracting(TestRecord::key).containsOnly("1307");
        ResourceValue resource = topology.held(RESOURCES).get(0);

        assertThat(resource.getMonths().get(1).getTotalKwh()).isCloseTo((24 + 27 * 10) / 3.6, within(0.05));
        assertThat(resource.getYear().getTotalKwh()).isNull();
        assertThat(resource.getNotes().get(0)).contains("lacks January, March");
    }

    @Test
    void aCompleteMonthCountsTheMeasurementWhereThereIsOne() {
        SummaryValue month = summary("2022-02");

        assertThat(month.getTotal()).isEqualTo(294);
        assertThat(month.getMean()).isEqualTo(10.5);
        assertThat(month.getStandardError()).isEqualTo(0.5);
        assertThat(month.getMeanKwh()).isEqualTo(2.9167);
        assertThat(month.getClearness()).isEqualTo(0.35);
        assertThat(month.getMeasuredDays()).isEqualTo(1);
        assertThat(month.getMaxDate()).isEqualTo("2022-02-01");
        assertThat(month.getRainTotal()).isEqualTo(56);
    }

    @Test
    void anIncompleteYearHasNoTotal() {
        SummaryValue year = summary("2022");

        assertThat(year.getComplete()).isFalse();
        assertThat(year.getTotal()).isNull();
        assertThat(year.getPartialTotal()).isEqualTo(294);
    }

    @Test
    void aDecemberDayCountsToTheNextYearsWinterUntilItIsWithdrawn() {
        topology.settle();
        send(LocalDate.of(2021, 12, 31), null);
        assertThat(summary("2022-winter").getDays()).isEqualTo(29);
        assertThat(topology.held(OVERVIEWS).get(0).getFirstDay()).isEqualTo("2021-12-31");

        topology.sendBytes(OBSERVATIONS, "1307/2021-12-31", null);
        topology.sendBytes(ESTIMATES, "1307/2021-12-31", null);
        assertThat(summary("2022-winter").getDays()).isEqualTo(28);
        assertThat(topology.held(SUMMARIES))
                .extracting(SummaryValue::getPeriod)
                .noneMatch(period -> period.startsWith("2021"));
        assertThat(topology.held(OVERVIEWS).get(0).getFirstDay()).isEqualTo("2022-02-01");
    }

    @Test
    void aYearWaitsForTheEstimateOfEveryObservation() {
        topology.settle();
        LocalDate march = LocalDate.of(2022, 3, 1);
        topology.send(
                OBSERVATIONS,
                ObservationValue.newBuilder()
                        .setStation("1307")
                        .setDate(march)
                        .setRain(5.0)
                        .build());
        assertThat(summary("2022").getRain().getDays()).isEqualTo(28);

        send(march, null);
        assertThat(summary("2022").getRain().getDays()).isEqualTo(29);
        assertThat(summary("2022").getDays()).isEqualTo(29);
    }

    @Test
    void theResourceHoldsTheYearsThatAChangeDoesNotReach() {
        topology.settle();
        for (int day = 1; day <= 28; day++) {
            send(LocalDate.of(2025, 2, day), null);
        }

        // February's means are 10.5 and 10 MJ.
        assertThat(topology.held(RESOURCES).get(0).getMonths().get(1).getDailyKwh())
                .isCloseTo(10.25 / 3.6, within(0.001));
    }

    @Test
    void aRemovedStationLeavesNothing() {
        topology.settle();
        topology.sendBytes(STATIONS, "1307", null);

        assertThat(topology.held(SUMMARIES)).isEmpty();
        assertThat(topology.held(RESOURCES)).isEmpty();
        assertThat(topology.held(OVERVIEWS)).isEmpty();
    }

    private SummaryValue summary(String period) {
        return topology.held(SUMMARIES).stream()
                .filter(summary -> summary.getPeriod().equals(period))
                .findFirst()
                .orElseThrow();
    }

    private void send(LocalDate date, Double measured) {
        topology.send(
                OBSERVATIONS,
                ObservationValue.newBuilder()
                        .setStation("1307")
                        .setDate(date)
                        .setRain(2.0)
                        .setGsr(measured)
                        .build());
        topology.send(
                ESTIMATES,
                EstimateValue.newBuilder()
                        .setStation("1307")
                        .setDate(date)
                        .setExtraterrestrial(30)
                        .setMeasured(measured)
                        .setGsr(10.0)
                        .setCalibration("c")
                        .build());
    }
}
