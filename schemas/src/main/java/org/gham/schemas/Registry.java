package org.gham.schemas;

import java.util.Optional;
import org.apache.avro.Schema;

/**
 * Ties schemas to the ids that stand before each value. A registry that cannot answer throws a {@link
 * org.apache.kafka.common.KafkaException}, which stops a service; it must never pass an outage off as an unknown id.
 */
public interface Registry {

    /** The id of the schema that this release writes to the topic. */
    int id(Topic<?> topic);

    Optional<Schema> schema(int id);
}
