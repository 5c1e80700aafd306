package org.gham.platform.hop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.apache.kafka.streams.state.KeyValueStore;
import org.gham.avro.StationValue;
import org.gham.platform.kafka.Codecs;
import org.gham.schemas.Topics;

/** Remembers, in a task's store, the service's settings under which its results were worked out. */
final class SettingsMark {

    private static final String KEY = "#settings";

    private final KeyValueStore<String, byte[]> store;
    private final byte[] settings;
    private boolean current;
    private List<String> outdated;

    SettingsMark(String settings, KeyValueStore<String, byte[]> store, Codecs codecs) {
        this.store = store;
        this.settings = settings.getBytes(UTF_8);
        current = settings.isEmpty() || Arrays.equals(store.get(KEY), this.settings);
        outdated = current
                ? List.of()
                : StationView.ofEveryStation(Topics.STATIONS, store, codecs).stream()
                        .map(StationValue::getId)
                        .toList();
    }

    boolean hasOutdatedStations() {
        return !outdated.isEmpty();
    }

    /** Notes the present settings, and returns, once, the stations that must be worked out again under them. */
    List<String> adopt() {
        List<String> stations = outdated;
        if (!current) {
            store.put(KEY, settings);
            current = true;
            outdated = List.of();
        }
        return stations;
    }
}
