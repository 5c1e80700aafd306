package org.gham.platform.kafka;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.specific.SpecificRecord;
import org.gham.schemas.Codec;
import org.gham.schemas.Registry;
import org.gham.schemas.Topic;

/** Each topic's codec, on the service's registry. */
@Singleton
public final class Codecs {

    private final Registry registry;
    private final Map<String, Codec<?>> codecs = new ConcurrentHashMap<>();

    public Codecs(Registry registry) {
        this.registry = registry;
    }

    @SuppressWarnings("unchecked") // A topic's name fixes its type.
    public <V extends SpecificRecord> Codec<V> of(Topic<V> topic) {
        Codec<?> known = codecs.get(topic.name());
        return (Codec<V>)
                (known != null ? known : codecs.computeIfAbsent(topic.name(), name -> new Codec<>(topic, registry)));
    }
}
