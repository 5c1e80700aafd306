package org.gham.platform.hop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.schemas.Topics.OBSERVATIONS;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;

class DeskTest {

    @Property(seed = "1", tries = 50)
    void runsOfDaysThroughGapsAndStoredMonthsFindWhatWasLastPut(@ForAll Random random) {
        KeyValueStore<String, byte[]> store = Stores.keyValueStoreBuilder(
                        Stores.inMemoryKeyValueStore(Hop.STORE), Serdes.String(), Serdes.ByteArray())
                .withLoggingDisabled()
                .build();
        store.init(new MockProcessorContext<>().getStateStoreContext(), store);
        Map<String, byte[]> expected = new HashMap<>();
        Desk desk = new Desk(store);
        for (int run = 0; run < 40; run++) {
            String station = random.nextBoolean() ? "1307" : "13070";
            LocalDate date = LocalDate.of(2020, 1, 1).plusMonths(random.nextInt(60));
            for (int left = random.nextInt(12); left > 0; left--, date = date.plusMonths(random.nextInt(3))) {
                byte[] value = random.nextInt(4) == 0 ? null : new byte[] {(byte) run};

                assertThat(desk.get(OBSERVATIONS, station, date)).isEqualTo(expected.put(station + "/" + date, value));
                desk.put(OBSERVATIONS, station, date, value);
            }
            if (random.nextInt(5) == 0) {
                desk = new Desk(desk.store());
            }
        }
    }
}
