package org.gham.ingest.submit;

import static org.gham.platform.mapping.ValueMapper.VALUES;

import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.gham.avro.RejectionValue;
import org.gham.avro.RetractionValue;
import org.gham.avro.SubmissionValue;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Periods;
import org.gham.platform.mapping.ReadingCodec.SourcedReading;
import org.gham.platform.mapping.Submission;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.jspecify.annotations.Nullable;

/** Writes that {@link Submissions} commits together or not at all. */
public final class Transaction {

    /** About 50 kB. */
    private static final int READINGS_PER_SUBMISSION = 366;

    private final Producer<String, byte[]> producer;
    private final Codecs codecs;
    private int rejections;

    Transaction(Producer<String, byte[]> producer, Codecs codecs) {
        this.producer = producer;
        this.codecs = codecs;
    }

    public void register(Station station) {
        send(Topics.STATIONS, VALUES.stationValue(station));
    }

    /** Removes the station and all its readings. */
    public void remove(String station) {
        retract(station, DateRange.ALL, List.of());
        send(Topics.STATIONS.name(), station, null);
    }

    public void submit(String station, List<SourcedReading> readings) {
        for (int from = 0; from < readings.size(); from += READINGS_PER_SUBMISSION) {
            List<SourcedReading> part =
                    readings.subList(from, Math.min(readings.size(), from + READINGS_PER_SUBMISSION));
            send(Topics.SUBMISSIONS.name(), station, Submission.encode(codecs.of(Topics.SUBMISSIONS), station, part));
        }
    }

    /** Retracts these quantities in the period, or all if none is given. */
    public void retract(String station, DateRange period, List<Quantity> quantities) {
        List<String> fields = quantities.stream().map(Quantity::key).toList();
        send(
                Topics.SUBMISSIONS,
                new SubmissionValue(station, List.of(), new RetractionValue(Periods.write(period), fields)));
    }

    /** For a row or cell that is not submitted. The topology itself reports what the quality rules withhold. */
    public void reject(RejectionValue rejection) {
        send(Topics.REJECTIONS, rejection);
        rejections++;
    }

    int rejections() {
        return rejections;
    }

    private <V extends SpecificRecord> void send(Topic<V> topic, V value) {
        send(topic.name(), topic.keyOf(value), codecs.of(topic).encode(value));
    }

    /** The key is the station id, so the default partitioner picks the same partition as the topologies. */
    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if any send did.
    private void send(String topic, String station, byte @Nullable [] value) {
        producer.send(new ProducerRecord<>(topic, station, value));
    }
}
