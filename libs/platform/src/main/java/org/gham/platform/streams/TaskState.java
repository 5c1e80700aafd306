package org.gham.platform.streams;

import java.util.Map;
import java.util.function.Function;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.platform.kafka.Codecs;
import org.gham.solar.station.DateRange;

/**
 * What the stations of one task share. A task that starts gets a new one.
 *
 * @param stores gives a global store by its name
 * @param memory see {@link StationState#perTask}
 */
record TaskState(
        KeyValueStore<String, byte[]> store,
        OpenPages pages,
        Codecs codecs,
        Function<String, KeyValueStore<String, byte[]>> stores,
        Map<Class<?>, Object> memory,
        Listener listener) {

    /** Is told which step must run again, for which days. */
    interface Listener {
        void invalidated(String station, Step step, DateRange days);
    }
}
