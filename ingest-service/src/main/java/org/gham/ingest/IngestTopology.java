package org.gham.ingest;

import static org.gham.schemas.Topics.READINGS;
import static org.gham.schemas.Topics.REJECTIONS;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.SUBMISSIONS;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.streams.Topology;
import org.gham.ingest.feed.FeedProcessor;
import org.gham.ingest.merge.Merger;
import org.gham.ingest.merge.Validation;
import org.gham.platform.hop.Hop;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Stations;
import org.gham.schemas.Service;

/** Readings in, observations out. */
@Singleton
final class IngestTopology {

    @Produces
    Topology topology(Codecs codecs, MeterRegistry meters) {
        Topology topology = new Hop(Service.INGEST, codecs, meters)
                .keeps(STATIONS, Stations::read)
                .applies(SUBMISSIONS, new Merger(meters)::apply)
                .recomputing(new Validation(meters));

        // A feed may partition in any way, so its readings reach their station's task by way of the submissions.
        topology.addSource("from-feeds", new ByteArrayDeserializer(), new ByteArrayDeserializer(), READINGS.name());
        topology.addProcessor(FeedProcessor.NAME, () -> new FeedProcessor(codecs, meters), "from-feeds");
        Hop.addSinks(topology, FeedProcessor.NAME, List.of(SUBMISSIONS, REJECTIONS));
        return topology;
    }
}
