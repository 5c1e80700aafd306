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
import org.gham.ingest.merge.ObservationRecomputation;
import org.gham.ingest.merge.ReadingMerger;
import org.gham.platform.mapping.Stations;
import org.gham.platform.mapping.Submission;
import org.gham.platform.streams.SinkWriter;
import org.gham.platform.streams.StationTopology;
import org.gham.platform.streams.Step;
import org.gham.platform.streams.TopologyContext;
import org.gham.schemas.Service;

/** Readings in, observations out. */
@Singleton
final class IngestTopology {

    @Produces
    Topology topology(TopologyContext context) {
        MeterRegistry meters = context.meters();
        Topology topology = new StationTopology(Service.INGEST, context)
                .store(STATIONS, Stations::read)
                .apply(
                        SUBMISSIONS,
                        (key, bytes) -> Submission.decode(context.codecs().of(SUBMISSIONS), key, bytes),
                        new ReadingMerger(meters)::apply)
                .lowLatency()
                .step(Step.FIRST, new ObservationRecomputation(meters))
                .build();

        // A feed may partition in any way, so its readings reach their station's task by way of the submissions.
        topology.addSource("from-feeds", new ByteArrayDeserializer(), new ByteArrayDeserializer(), READINGS.name());
        topology.addProcessor(FeedProcessor.NAME, () -> new FeedProcessor(context.codecs(), meters), "from-feeds");
        SinkWriter.addSinks(topology, FeedProcessor.NAME, List.of(SUBMISSIONS, REJECTIONS));
        return topology;
    }
}
