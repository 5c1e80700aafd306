package org.gham.platform.hop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.platform.hop.TestHop.CODECS;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.gham.platform.mapping.Stations;
import org.gham.schemas.Topics;
import org.gham.solar.simulation.Climate;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.Test;

class SettingsMarkTest {

    private final KeyValueStore<String, byte[]> store = Stores.keyValueStoreBuilder(
                    Stores.inMemoryKeyValueStore(Hop.STORE), Serdes.String(), Serdes.ByteArray())
            .withLoggingDisabled()
            .build();

    @Test
    void onlyAStartUnderOtherSettingsWorksTheStationsOutAgain() {
        store.init(new MockProcessorContext<>().getStateStoreContext(), store);
        assertThat(recomputedOnAStartUnder("strict")).isEmpty();
        Desk desk = new Desk(store);
        for (String id : List.of("1307", "1308")) {
            Station station = new Station(id, id, Climate.DHANKUTA.place());
            new StationState(id, desk, CODECS).putOne(Topics.STATIONS, Stations.write(station));
        }
        desk.flush();

        assertThat(recomputedOnAStartUnder("lax")).containsExactly("1307", "1308");
        assertThat(recomputedOnAStartUnder("lax")).isEmpty();
        assertThat(recomputedOnAStartUnder("strict")).containsExactly("1307", "1308");
    }

    private List<String> recomputedOnAStartUnder(String settings) {
        List<String> stations = new ArrayList<>();
        Recomputation noting = (state, changed, outbox) -> {
            assertThat(changed).isEqualTo(DateRange.ALL);
            stations.add(state.station());
        };
        MockProcessorContext<byte[], byte[]> context = new MockProcessorContext<>();
        context.addStateStore(store);
        context.addStateStore(new BeforeCommit());
        context.setCurrentSystemTimeMs(0);
        new HopProcessor("stats", Map.of(), Set.of(), settings, noting, CODECS, new SimpleMeterRegistry())
                .init(context);
        for (var ticking : context.scheduledPunctuators()) {
            for (long now = 0; !ticking.cancelled(); now += 1000) {
                ticking.getPunctuator().punctuate(now);
            }
        }
        return stations;
    }
}
