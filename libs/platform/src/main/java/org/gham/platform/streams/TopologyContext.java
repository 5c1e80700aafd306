package org.gham.platform.streams;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.apache.kafka.streams.state.KeyValueBytesStoreSupplier;
import org.apache.kafka.streams.state.Stores;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.kafka.PartitionReader;

/** What a topology needs from its process. Tests give it a store in memory and a reader with no broker. */
@Singleton
public record TopologyContext(
        Codecs codecs,
        MeterRegistry meters,
        PartitionReader reader,
        Function<String, KeyValueBytesStoreSupplier> stores) {

    /** With stores in RocksDB. */
    @Inject
    TopologyContext(Codecs codecs, MeterRegistry meters, PartitionReader reader) {
        this(codecs, meters, reader, Stores::persistentKeyValueStore);
    }
}
