package org.gham.platform.streams;

import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.gham.schemas.Topic;

/** A whole topic on the disk of every replica. Its own thread fills it, so it may be a moment behind or ahead of a task. */
final class GlobalStore extends ContextualProcessor<String, byte[], Void, Void> {

    private final String name;

    private GlobalStore(String name) {
        this.name = name;
    }

    /** The store's name is the topic's. */
    static void add(Topology topology, Topic<?> topic, TopologyContext context) {
        topology.addGlobalStore(
                Stores.keyValueStoreBuilder(context.stores().apply(topic.name()), Serdes.String(), Serdes.ByteArray())
                        .withLoggingDisabled(),
                "from-" + topic,
                new StringDeserializer(),
                new ByteArrayDeserializer(),
                topic.name(),
                "store-" + topic,
                () -> new GlobalStore(topic.name()));
    }

    @Override
    public void process(Record<String, byte[]> record) {
        if (record.key() != null) {
            context().<KeyValueStore<String, byte[]>>getStateStore(name).put(record.key(), record.value());
        }
    }
}
