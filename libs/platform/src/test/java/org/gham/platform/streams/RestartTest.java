package org.gham.platform.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.platform.streams.StationTopologyTest.day;
import static org.gham.platform.streams.TestTopology.CODECS;
import static org.gham.schemas.Service.MODEL;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.PROGRESS;
import static org.gham.schemas.Topics.STATIONS;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.gham.avro.ProgressValue;
import org.gham.platform.mapping.Stations;
import org.gham.schemas.Topic;
import org.gham.solar.simulation.Climate;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a task does when it starts on a store that an earlier run left. The topology echoes each day's Tmax. */
class RestartTest {

    private final InMemoryTopics topics = new InMemoryTopics();
    private final KeyValueStore<String, byte[]> store = Stores.keyValueStoreBuilder(
                    Stores.inMemoryKeyValueStore(StationTopology.STORE), Serdes.String(), Serdes.ByteArray())
            .withLoggingDisabled()
            .build();
    private final Set<String> broken = new HashSet<>();
    private final List<String> recomputed = new ArrayList<>();
    private final List<ProgressValue> progress = new ArrayList<>();
    private MockProcessorContext<byte[], byte[]> context;
    private StationProcessor processor;
    private String settings = "strict";
    private long now;

    @BeforeEach
    void publishTwoDays() {
        store.init(new MockProcessorContext<>().getStateStoreContext(), store);
        start();
        settle();
        deliver(STATIONS, VALUES.stationValue(new Station("1307", "Dhankuta", Climate.DHANKUTA.place())));
        deliver(OBSERVATIONS, day("1307", "2022-08-01", 20));
        deliver(OBSERVATIONS, day("1307", "2022-09-01", 21));
        assertThat(settle()).containsExactly("1307/2022-08-01=20.0", "1307/2022-09-01=21.0");
    }

    @Test
    void anOrdinaryRestartRecomputesNothing() {
        topics.appendMarker(OBSERVATIONS);
        topics.commit(MODEL, OBSERVATIONS, topics.end(OBSERVATIONS));
        start();

        assertThat(settle()).isEmpty();
        assertThat(recomputed).isEmpty();
        assertThat(progress).containsExactly(new ProgressValue("model", 0, false, ResultsVersion.CURRENT, List.of()));
    }

    @Test
    void otherSettingsRecomputeEveryStationOnce() {
        settings = "lax";
        start();
        settle();
        assertThat(recomputed).containsExactly("1307 " + DateRange.ALL);

        start();
        settle();
        assertThat(recomputed).isEmpty();
    }

    @Test
    void aFailedStationIsNamedAndTriedAgainAfterARestart() {
        broken.add("1307");
        deliver(OBSERVATIONS, day("1307", "2022-08-01", 25));
        assertThat(settle()).isEmpty();
        assertThat(progress)
                .last()
                .isEqualTo(new ProgressValue("model", 0, false, ResultsVersion.CURRENT, List.of("1307")));

        broken.clear();
        start();
        assertThat(settle()).containsExactly("1307/2022-08-01=25.0");
        assertThat(progress.get(progress.size() - 1).getFailed()).isEmpty();
    }

    @Test
    void aFailedStationKeepsItsMonthsForItsNextChange() {
        broken.add("1307");
        deliver(OBSERVATIONS, day("1307", "2022-08-01", 25));
        settle();

        broken.clear();
        deliver(OBSERVATIONS, day("1307", "2023-01-01", 9));
        assertThat(settle()).containsExactly("1307/2022-08-01=25.0", "1307/2023-01-01=9.0");
        assertThat(progress.get(progress.size() - 1).getFailed()).isEmpty();
    }

    @Test
    void daysThatWereCommittedButOnlyInMemoryAreReadAgain() {
        deliver(OBSERVATIONS, day("1307", "2022-08-01", 30));
        deliver(OBSERVATIONS, day("1307", "2022-10-01", 31));
        deliver(OBSERVATIONS, day("1307", "2022-08-01", 32));
        start();

        assertThat(settle()).containsExactly("1307/2022-08-01=32.0", "1307/2022-10-01=31.0");
        assertThat(recomputed).containsExactly("1307 " + DateRange.parse("2022-08..2022-10"));
    }

    @Test
    void recordsThatAnotherReleaseConsumedAreReadAfterAll() {
        append(OBSERVATIONS, day("1307", "2022-08-02", 22));
        start();

        assertThat(settle()).containsExactly("1307/2022-08-02=22.0");
    }

    @Test
    void whatTheFirstReleasePublishedMeanwhileIsCorrected() {
        topics.append("gham-model-stations-changelog", "any", new byte[1]);
        topics.append(ESTIMATES.name(), "1307/2022-08-01", new byte[] {1});
        topics.append(ESTIMATES.name(), "1307/2022-09-01", null);
        topics.append(ESTIMATES.name(), "removed/2020-01-01", new byte[] {1});
        start();
        assertThat(settle())
                .containsExactlyInAnyOrder("1307/2022-08-01=20.0", "1307/2022-09-01=21.0", "removed/2020-01-01=null");

        start();
        settle();
        assertThat(recomputed).isEmpty();
    }

    @Test
    void aStoreThatIsAheadOfTheCommittedOffsetsIsNotTrusted() {
        topics.commit(MODEL, OBSERVATIONS, 1);
        start();

        assertThat(settle()).containsExactly("1307/2022-09-01=null");
    }

    @Test
    void aStoreOfAnotherVersionIsEmptiedAndRecordsThatComeMeanwhileAreTakenLast() {
        for (int key = 0; key < 2500; key++) {
            store.put("gham.observations 1307 /1999-" + key, new byte[] {9});
        }
        store.put("#version", new byte[] {0, 0, 0, 0, 0, 0, 0, 99});
        start();
        deliver(OBSERVATIONS, day("1307", "2022-08-01", 30));
        assertThat(StationTopology.isComplete(store)).isFalse();

        assertThat(settle()).containsExactly("1307/2022-08-01=30.0");
        assertThat(progress).extracting(ProgressValue::getPending).containsExactly(true, false);
        assertThat(StationTopology.isComplete(store)).isTrue();
    }

    private void start() {
        recomputed.clear();
        progress.clear();
        context = new MockProcessorContext<>();
        context.addStateStore(store);
        context.setCurrentSystemTimeMs(now);
        var topology = new TopologyContext(CODECS, new SimpleMeterRegistry(), topics, Stores::inMemoryKeyValueStore);
        processor = new StationTopology(MODEL, topology)
                .store(STATIONS, Stations::read)
                .store(OBSERVED_DAYS)
                .settings(settings)
                .step(Step.FIRST, this::echo)
                .processor();
        processor.init(context);
    }

    private void echo(StationState state, DateRange changed, ResultPublisher results) {
        if (broken.contains(state.station())) {
            throw new IllegalStateException("broken");
        }
        recomputed.add(state.station() + " " + changed);
        results.replace(
                ESTIMATED_DAYS,
                changed,
                state.days(OBSERVED_DAYS, changed).stream()
                        .map(StationTopologyTest::echo)
                        .toList());
    }

    private <V extends SpecificRecord> long append(Topic<V> topic, V value) {
        long offset =
                topics.append(topic.name(), topic.keyOf(value), CODECS.of(topic).encode(value));
        topics.commit(MODEL, topic, offset + 1);
        return offset;
    }

    private <V extends SpecificRecord> void deliver(Topic<V> topic, V value) {
        context.setRecordMetadata(topic.name(), 0, append(topic, value));
        processor.process(new Record<>(
                topic.keyOf(value).getBytes(UTF_8), CODECS.of(topic).encode(value), now));
    }

    /** Punctuates until the task is idle, and returns the estimates that it sent. */
    private List<String> settle() {
        while (context.scheduledPunctuators().stream().anyMatch(scheduled -> !scheduled.cancelled())) {
            now += 1000;
            context.setCurrentSystemTimeMs(now);
            context.scheduledPunctuators().stream()
                    .filter(scheduled -> !scheduled.cancelled())
                    .findFirst()
                    .orElseThrow()
                    .getPunctuator()
                    .punctuate(now);
        }
        List<String> sent = new ArrayList<>();
        for (var forward : context.forwarded()) {
            String key = new String(forward.record().key(), UTF_8);
            byte[] value = forward.record().value();
            if (forward.childName().orElseThrow().endsWith(ESTIMATES.name())) {
                topics.append(ESTIMATES.name(), key, value);
                sent.add(key + "="
                        + (value == null
                                ? null
                                : CODECS.of(ESTIMATES).decode(value).getExtraterrestrial()));
            } else if (forward.childName().orElseThrow().endsWith(PROGRESS.name())) {
                progress.add(CODECS.of(PROGRESS).decode(value));
            }
        }
        context.resetForwards();
        return sent;
    }
}
