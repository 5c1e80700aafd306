package org.gham.platform.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.PROGRESS;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.streams.test.TestRecord;
import org.gham.avro.EstimateValue;
import org.gham.avro.ObservationValue;
import org.gham.schemas.Service;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationTopologyTest {

    private final List<DateRange> recomputed = new ArrayList<>();
    private TestTopology topology;

    /** A topology that publishes each day's Tmax, and fails on a day that has none. */
    @BeforeEach
    void start(@TempDir Path folder) {
        topology = new TestTopology(
                folder,
                context -> new StationTopology(Service.MODEL, context)
                        .store(OBSERVED_DAYS)
                        .lowLatency()
                        .step(Step.FIRST, (state, changed, results) -> {
                            recomputed.add(changed);
                            results.replace(
                                    ESTIMATED_DAYS,
                                    changed,
                                    state.days(OBSERVED_DAYS, changed).stream()
                                            .map(StationTopologyTest::echo)
                                            .toList());
                        })
                        .build());
    }

    @AfterEach
    void stop() {
        topology.close();
    }

    @Test
    void aBurstIsRecomputedOnceOverTheMonthsThatItTouched() {
        topology.send(OBSERVATIONS, day("1307", "1965-03-09", 20));
        topology.send(OBSERVATIONS, day("1307", "1965-01-31", 21));
        topology.send(OBSERVATIONS, day("1307", "1965-03-09", 22));

        assertThat(topology.sent(ESTIMATES))
                .extracting(record -> record.key() + "=" + record.value().getExtraterrestrial())
                .containsExactly("1307/1965-01-31=21.0", "1307/1965-03-09=22.0");
        assertThat(recomputed).containsExactly(DateRange.parse("1965-01..1965-03"));
    }

    @Test
    void aLoneDayDoesNotWaitForAnotherStationsBurstToEnd() {
        LocalDate.of(2020, 1, 1)
                .datesUntil(LocalDate.of(2021, 3, 1))
                .forEach(date -> topology.send(OBSERVATIONS, day("1307", date.toString(), 20)));
        topology.pass(Duration.ofMillis(10));
        topology.send(OBSERVATIONS, day("0814", "2022-08-01", 20));
        topology.pass(Duration.ofMillis(10));
        assertThat(recomputed).containsExactly(DateRange.parse("2022-08"));

        topology.pass(Duration.ofMillis(100));
        assertThat(recomputed).last().isEqualTo(DateRange.parse("2020-01..2021-02"));
    }

    @Test
    void workWaitsForTheRecordsOfAPollButNotForEver() {
        topology.send(OBSERVATIONS, day("0814", "2022-08-01", 20));
        for (int turn = 1; turn <= 60; turn++) {
            topology.send(OBSERVATIONS, day("1307", "2022-08-01", turn));
            topology.pass(Duration.ofMillis(2));
            if (turn == 40) {
                assertThat(recomputed).isEmpty();
            }
        }

        assertThat(recomputed).isNotEmpty();
    }

    @Test
    void onlyWhatDiffersIsSentAndWhatIsGoneIsWithdrawn() {
        for (int day = 1; day <= 3; day++) {
            topology.send(OBSERVATIONS, day("1307", "2022-08-0" + day, 20));
        }
        topology.send(OBSERVATIONS, day("13070", "2022-08-03", 20));
        topology.sent(ESTIMATES);

        topology.send(OBSERVATIONS, day("1307", "2022-08-02", 25));
        topology.sendBytes(OBSERVATIONS, "1307/2022-08-03", null);

        assertThat(topology.sent(ESTIMATES))
                .extracting(record -> record.key() + (record.value() == null ? " withdrawn" : " sent"))
                .containsExactly("1307/2022-08-02 sent", "1307/2022-08-03 withdrawn");
    }

    @Test
    void aCommitHoldsThePendingMonthBeforeAnyResultIsComputed() {
        topology.send(OBSERVATIONS, day("1307", "2022-08-01", 20));

        assertThat(recomputed).isEmpty();
        PendingStations stored = new PendingStations(topology.store(), List.of(Step.FIRST), new Timing(true));
        stored.load();
        assertThat(stored.next("1307", 0)).isEqualTo(new PendingStations.Work(Step.FIRST, DateRange.parse("2022-08")));
    }

    @Test
    void theSameInputAgainCausesNoWork() {
        topology.send(OBSERVATIONS, day("1307", "2022-08-01", 20));
        topology.settle();
        topology.send(OBSERVATIONS, day("1307", "2022-08-01", 20));
        topology.sendBytes(OBSERVATIONS, "1307/2022-08-02", null);

        assertThat(topology.sent(PROGRESS))
                .extracting(record -> record.value().getPending())
                .containsExactly(true, false);
        assertThat(recomputed).hasSize(1);
    }

    @Test
    void unusableRecordsAreSetAsideWithTheirCauseAndStopNothing() {
        byte[] good = TestTopology.CODECS.of(OBSERVATIONS).encode(day("1307", "2022-08-01", 20));
        topology.sendBytes(OBSERVATIONS, "1307/2022-08-01", "{}".getBytes(UTF_8));
        topology.sendBytes(OBSERVATIONS, "1307/2022-08-09", good);
        topology.sendBytes(OBSERVATIONS, null, good);
        topology.sendBytes(OBSERVATIONS, "1307/yesterday", null);
        topology.send(OBSERVATIONS, day("1307", "2022-08-02", Double.NaN));
        topology.send(OBSERVATIONS, day("1307", "1066-10-14", 20));
        topology.sendBytes(OBSERVATIONS, "1307/2022-08-01", new byte[1_000_000]);
        topology.sendBytes(OBSERVATIONS, "1307/2022-08-01", good);

        List<TestRecord<String, byte[]>> letters = topology.deadLetters();
        assertThat(letters.get(0).value()).asString(UTF_8).isEqualTo("{}");
        assertThat(header(letters.get(0), "gham.topic")).isEqualTo("gham.observations");
        assertThat(letters)
                .extracting(letter -> header(letter, "gham.cause"))
                .zipSatisfy(
                        List.of("zero byte", "belongs under", "station id", "a date", "finite", "outside", "longer"),
                        (cause, words) -> assertThat(cause).contains(words));
        assertThat(topology.held(ESTIMATES)).hasSize(1);
        assertThat(topology.meters().counter("gham.dead.letters").count()).isEqualTo(7);
    }

    @Test
    void aStationThatCannotBeWorkedOutHoldsUpNoOther() {
        ObservationValue blank = day("broken", "2022-08-01", 0);
        blank.setTmax(null);
        topology.send(OBSERVATIONS, blank);
        topology.send(OBSERVATIONS, day("1307", "2022-08-01", 20));

        assertThat(topology.held(ESTIMATES))
                .extracting(EstimateValue::getStation)
                .containsExactly("1307");
        assertThat(topology.deadLetters()).extracting(TestRecord::key).containsExactly("broken");
    }

    private static String header(TestRecord<String, byte[]> letter, String name) {
        return new String(letter.headers().lastHeader(name).value(), UTF_8);
    }

    static ObservationValue day(String station, String date, double tmax) {
        return ObservationValue.newBuilder()
                .setStation(station)
                .setDate(LocalDate.parse(date))
                .setTmax(tmax)
                .build();
    }

    static Estimate echo(Observation day) {
        double tmax = Objects.requireNonNull(day.values().orNull(Quantity.TMAX));
        return new Estimate(
                day.date(), tmax, null, false, null, null, null, null, null, Map.of(), null, "", false, false);
    }
}
