package org.gham.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.OFFERS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.STATION_YEARS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gham.avro.CalibrationValue;
import org.gham.avro.EstimateValue;
import org.gham.avro.OriginValue;
import org.gham.avro.ProgressValue;
import org.gham.avro.ReasonValue;
import org.gham.avro.RefitRequestValue;
import org.gham.avro.StationOfferValue;
import org.gham.platform.mapping.Estimates;
import org.gham.platform.mapping.Observations;
import org.gham.platform.mapping.SharedYears;
import org.gham.platform.streams.TestTopology;
import org.gham.schemas.Service;
import org.gham.schemas.Topics;
import org.gham.solar.batch.Batch;
import org.gham.solar.batch.LoneStation;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelTopologyTest {

    private static final Station STATION = new Station("1307", "Dhankuta", Climate.DHANKUTA.place());

    private TestTopology topology;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        topology = new TestTopology(folder, new ModelTopology(Optional.empty())::topology);
        topology.send(STATIONS, VALUES.stationValue(STATION));
    }

    @AfterEach
    void stop() {
        topology.close();
    }

    @Test
    void readsTheTopicsThatTheCatalogueSays() {
        topology.assertReadsTheInputsOf(Service.MODEL);
    }

    @Test
    void aBackfillWritesEachDayOnce() {
        List<Reading> days = measured("2020-01..2020-06");
        observe(STATION, days);

        assertThat(topology.sent(ESTIMATES)).hasSize(days.size());
        assertEqualToTheBatch(days);
    }

    @Test
    void aStationWithNoPyranometerGetsEstimatesAndSaysWhereFrom() {
        observe(STATION, unmeasured("2020-01"));

        assertThat(topology.held(CALIBRATIONS))
                .extracting(CalibrationValue::getReason)
                .containsExactly(ReasonValue.POOLED);
        assertThat(topology.held(ESTIMATES))
                .hasSize(31)
                .allMatch(day -> day.getGsr() > 0 && day.getOrigin() == OriginValue.POOLED);
    }

    @Test
    void dayByDayGivesWhatTheWholeRecordGives() {
        List<Reading> days = new ArrayList<>(measured("2020-01-01..2020-04-25"));
        observe(STATION, days);
        for (Reading day : measured("2020-04-26..2020-05-08")) {
            observe(STATION, List.of(day));
            days.add(day);
            assertEqualToTheBatch(days);
        }
    }

    @Test
    void theEndOfTheRecordIsProvisionalWhereverItMoves() {
        List<Reading> early = unmeasured("2020-01-01..2020-02-02");
        observe(STATION, early);
        assertThat(provisional()).contains(LocalDate.of(2020, 2, 2));

        List<Reading> late = unmeasured("2021-06-15");
        observe(STATION, late);
        assertThat(provisional()).containsExactly(LocalDate.of(2021, 6, 15));

        topology.sendBytes(OBSERVATIONS, "1307/2021-06-15", null);
        assertEqualToTheBatch(early);
    }

    @Test
    void aRequestIsAnsweredWithALinkThatGoesWhenTheRequestDoes() {
        observe(STATION, measured("2018-01..2020-06"));
        String base = topology.held(CALIBRATIONS).get(0).getId();
        List<EstimateValue> before = topology.held(ESTIMATES);
        LocalDate date = LocalDate.of(2020, 5, 31);

        topology.send(REFIT_REQUESTS, new RefitRequestValue("1307", base, date, date.minusDays(90), Map.of()));
        CalibrationValue link = topology.held(CALIBRATIONS).get(0);
        assertThat(link.getValidFrom()).isEqualTo(date.plusDays(1));
        assertThat(topology.held(ESTIMATES))
                .allMatch(day -> day.getCalibration().equals(day.getDate().isAfter(date) ? link.getId() : base));

        topology.sendBytes(REFIT_REQUESTS, "1307/" + base, null);
        assertThat(topology.held(CALIBRATIONS)).hasSize(1);
        assertThat(topology.held(ESTIMATES)).isEqualTo(before);
    }

    @Test
    void aBorrowerFollowsItsDonor() {
        Station borrower = new Station("1304", "Pakhribas", STATION.place(), Settings.NONE.withDonor("1307"));
        topology.send(STATIONS, VALUES.stationValue(borrower));
        observe(borrower, unmeasured("2020-01"));
        assertThat(topology.held(CALIBRATIONS).get(0).getReason()).isEqualTo(ReasonValue.POOLED);

        observe(STATION, measured("2020-01..2020-06"));
        List<CalibrationValue> both = topology.held(CALIBRATIONS);
        assertThat(both).extracting(CalibrationValue::getReason).containsExactly(ReasonValue.DONOR, ReasonValue.BASE);
        assertThat(both.get(0).getModels().get(0).getCoefficients())
                .isEqualTo(both.get(1).getModels().get(0).getCoefficients());

        topology.sendBytes(STATIONS, "1307", null);
        assertThat(topology.held(CALIBRATIONS))
                .extracting(CalibrationValue::getReason)
                .containsExactly(ReasonValue.POOLED);
        assertThat(topology.held(ESTIMATES)).hasSize(31).allMatch(day -> day.getOrigin() == OriginValue.POOLED);
    }

    /** The neighbour lives in another task, and the global store is behind its offer. */
    @Test
    void aStationWaitsForTheYearThatANeighboursOfferNames() {
        observe(STATION, unmeasured("2020-01..2020-03"));
        topology.sent(ESTIMATES);
        LoneStation first = neighbour("2020-01..2020-02");
        LoneStation later = neighbour("2020-01..2020-03");

        topology.send(STATION_YEARS, SharedYears.write("other", first.years().get(0)));
        topology.send(OFFERS, SharedYears.writeOffer(later.offer(), later.years()));
        assertThat(topology.sent(ESTIMATES)).isEmpty();
        assertThat(topology.held(Topics.PROGRESS)).allMatch(ProgressValue::getPending);

        topology.send(STATION_YEARS, SharedYears.write("other", later.years().get(0)));
        assertThat(topology.held(ESTIMATES))
                .hasSize(91)
                .allMatch(day -> day.getSupport().getPyranometers() == 1);
        assertThat(topology.held(Topics.PROGRESS)).noneMatch(ProgressValue::getPending);
    }

    @Test
    void anOfferThatCannotBeUsedIsADeadLetter() {
        LoneStation other = neighbour("2020-01");
        StationOfferValue offer = SharedYears.writeOffer(other.offer(), other.years());
        offer.setChecksums(Map.of("2020", ByteBuffer.allocate(5)));

        topology.send(OFFERS, offer);

        assertThat(topology.deadLetters()).hasSize(1);
    }

    private static LoneStation neighbour(String period) {
        Station other = new Station("other", "Other", new Place(27.2, 87.3, 1300));
        return LoneStation.of(
                new Calibrator(),
                other,
                new Batch().results(other, Simulation.readings(Climate.DHANKUTA, DateRange.parse(period), 6)));
    }

    private void assertEqualToTheBatch(List<Reading> days) {
        assertThat(topology.held(ESTIMATES))
                .isEqualTo(new Batch()
                        .results(STATION, days).estimates().stream()
                                .map(day -> Estimates.write(STATION.id(), day))
                                .toList());
    }

    private List<LocalDate> provisional() {
        return topology.held(ESTIMATES).stream()
                .filter(EstimateValue::getProvisional)
                .map(EstimateValue::getDate)
                .toList();
    }

    private void observe(Station station, List<Reading> days) {
        QualityRules.apply(station.place(), days)
                .forEach(day -> topology.send(OBSERVATIONS, Observations.write(station.id(), day)));
    }

    private static List<Reading> measured(String period) {
        return Simulation.readings(Climate.DHANKUTA, DateRange.parse(period), 5);
    }

    private static List<Reading> unmeasured(String period) {
        return Simulation.without(measured(period), Quantity.GSR);
    }
}
