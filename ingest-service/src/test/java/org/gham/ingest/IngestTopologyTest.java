package org.gham.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.READINGS;
import static org.gham.schemas.Topics.REJECTIONS;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.SUBMISSIONS;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gham.avro.DateRangeValue;
import org.gham.avro.FlagValue;
import org.gham.avro.ObservationValue;
import org.gham.avro.ReadingValue;
import org.gham.avro.RetractionValue;
import org.gham.avro.SubmissionValue;
import org.gham.platform.streams.TestTopology;
import org.gham.schemas.Service;
import org.gham.solar.simulation.Climate;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IngestTopologyTest {

    private static final String ID = "1307";

    private TestTopology topology;

    @BeforeEach
    void start(@TempDir Path folder) {
        topology = new TestTopology(folder, new IngestTopology()::topology);
    }

    @AfterEach
    void stop() {
        topology.close();
    }

    @Test
    void readsTheTopicsThatTheCatalogueSays() {
        topology.assertReadsTheInputsOf(Service.INGEST);
    }

    @Test
    void aLaterValueReplacesAnEarlierOneAndABlankErasesNothing() {
        register(Climate.DHANKUTA.place());
        feed("2022-08-07", day -> day.setTmax(28.0).setTmin(19.0));
        feed("2022-08-07", day -> day.setTmax(29.5).setRain(3.0));

        assertThat(topology.held(OBSERVATIONS))
                .extracting(ObservationValue::getTmax, ObservationValue::getTmin, ObservationValue::getRain)
                .containsExactly(tuple(29.5, 19.0, 3.0));
    }

    @Test
    void readingsWaitForTheirStationAndGoWhenItDoes() {
        feed("1965-08-07", day -> day.setTmax(28.0));
        assertThat(topology.held(OBSERVATIONS)).isEmpty();

        register(Climate.DHANKUTA.place());
        assertThat(topology.held(OBSERVATIONS)).hasSize(1);

        topology.sendBytes(STATIONS, ID, null);
        assertThat(topology.held(OBSERVATIONS)).isEmpty();
    }

    @Test
    void theDhankutaPapersRecordIsWithheldAndReportedOnce() {
        register(Climate.DHANKUTA.place());
        feed(
                "2021-04-06",
                day -> day.setTmax(28.0)
                        .setGsr(37.59)
                        .setSource("dhankuta2021.dat")
                        .setLine(96));
        topology.settle();
        feed("2021-04-06", day -> day.setRain(0.0));

        ObservationValue day = topology.held(OBSERVATIONS).get(0);
        assertThat(day.getGsr()).isNull();
        assertThat(day.getTmax()).isEqualTo(28.0);
        assertThat(day.getFlags()).extracting(FlagValue::getValue).containsExactly(37.59);
        assertThat(topology.sent(REJECTIONS)).singleElement().satisfies(rejection -> {
            assertThat(rejection.value().getSource()).isEqualTo("dhankuta2021.dat");
            assertThat(rejection.value().getLine()).isEqualTo(96);
            assertThat(rejection.value().getCause()).contains("37.59", "top of the atmosphere");
        });
    }

    @Test
    void mendingAStationsLatitudeJudgesItsDaysAgain() {
        register(new Place(-70, 87.346, 1192));
        feed("2021-06-06", day -> day.setGsr(22.0));
        assertThat(topology.held(OBSERVATIONS).get(0).getGsr()).isNull();

        register(Climate.DHANKUTA.place());
        assertThat(topology.held(OBSERVATIONS).get(0).getGsr()).isEqualTo(22.0);
    }

    @Test
    void aStuckRunIsSeenAcrossAMonthsEndAndUndoneByARetraction() {
        register(Climate.DHANKUTA.place());
        LocalDate last = LocalDate.of(2022, 9, 1);
        for (int back = 6; back >= 0; back--) {
            assertThat(topology.held(OBSERVATIONS)).allMatch(day -> day.getGsr() != null);
            feed(last.minusDays(back).toString(), day -> day.setGsr(14.0).setTmax(27.0));
        }
        assertThat(topology.held(OBSERVATIONS)).hasSize(7).allMatch(day -> day.getGsr() == null);

        retract(last, List.of("gsr"));
        assertThat(topology.held(OBSERVATIONS))
                .extracting(ObservationValue::getGsr)
                .containsExactly(14.0, 14.0, 14.0, 14.0, 14.0, 14.0, null);

        retract(last, List.of());
        assertThat(topology.held(OBSERVATIONS)).hasSize(6);
    }

    @Test
    void aFeedsBadReadingCostsOnlyItself() {
        register(Climate.DHANKUTA.place());
        feed("2199-01-01", day -> day.setTmax(20.0));
        feed("1066-10-14", day -> day.setTmax(20.0));
        feed("2022-08-07", day -> day.setTmax(Double.NaN).setTmin(19.0));
        feed("2022-08-08", day -> day.setStation("no/such id"));
        topology.sendBytes(READINGS, ID, new byte[] {1, 2, 3});

        assertThat(topology.sent(REJECTIONS))
                .extracting(rejection -> rejection.value().getCause())
                .containsExactly(
                        "2199-01-01 is in the future",
                        "1066-10-14 is before 1800-01-01",
                        "Tmax is NaN; send null for no value");
        assertThat(topology.deadLetters()).hasSize(2);
        assertThat(topology.held(OBSERVATIONS))
                .extracting(ObservationValue::getTmin)
                .containsExactly(19.0);
    }

    private void register(Place place) {
        topology.send(STATIONS, VALUES.stationValue(new Station(ID, "Dhankuta", place)));
    }

    private void feed(String date, UnaryOperator<ReadingValue.Builder> values) {
        topology.send(
                READINGS,
                values.apply(ReadingValue.newBuilder().setStation(ID).setDate(LocalDate.parse(date)))
                        .build());
    }

    private void retract(LocalDate day, List<String> fields) {
        topology.send(
                SUBMISSIONS,
                new SubmissionValue(ID, List.of(), new RetractionValue(new DateRangeValue(day, day), fields)));
    }
}
