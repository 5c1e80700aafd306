package org.gham.report.state;

import static org.gham.platform.mapping.ValueMapper.VALUES;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gham.avro.NeighboursValue;
import org.gham.avro.PredictionValue;
import org.gham.charts.neighbours.NetworkView;
import org.gham.platform.kafka.Clients;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.kafka.Offsets;
import org.gham.platform.kafka.TopicTable;
import org.gham.platform.mapping.Neighbours;
import org.gham.schemas.Topics;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.Prediction;
import org.gham.solar.fusion.Siting;
import org.gham.solar.fusion.Weight;
import org.gham.solar.resource.Overview;
import org.jspecify.annotations.Nullable;

/** Every station's neighbours, prediction and offer, whichever replica holds the station. */
@Singleton
public final class NeighbourTable {

    /** How long a page waits for the topic's end, which a model service that died can hold back. */
    private static final Duration PAGE_PATIENCE = Duration.ofSeconds(3);

    private record Row(
            Offer offer, List<Weight> weights, @Nullable Prediction prediction) {}

    private final TopicTable<NeighboursValue, Row> table;
    private final Overviews overviews;

    /** The last ranking. It is costly, and the offers that it follows from seldom change. */
    private Map<List<Offer>, List<Siting>> ranked = Map.of();

    NeighbourTable(Clients clients, Offsets offsets, Codecs codecs, Overviews overviews) {
        table = new TopicTable<>(Topics.NEIGHBOURS, NeighbourTable::read, clients, offsets, codecs);
        this.overviews = overviews;
    }

    /** No older than this call. */
    public NetworkView current() {
        return view(overviews.all(), table.current());
    }

    /** Up to date if that takes only a moment. A page is better a little behind than not shown. */
    public NetworkView recent() {
        List<Overview> stations = overviews.all();
        table.catchUp(PAGE_PATIENCE);
        return view(stations, table.known());
    }

    /** The best sites for a pyranometer among these stations, as far as the topic has been read. */
    public synchronized List<Siting> sitings(NetworkView network) {
        List<Offer> offers = table.known().values().stream()
                .map(Row::offer)
                .filter(offer -> network.overviews().containsKey(offer.station()))
                .toList();
        List<Siting> sitings = Objects.requireNonNullElseGet(ranked.get(offers), () -> Siting.ranked(offers));
        ranked = Map.of(offers, sitings);
        return sitings;
    }

    private static NetworkView view(List<Overview> stations, Map<String, Row> rows) {
        Map<String, List<Weight>> weights = new HashMap<>();
        Map<String, Prediction> predictions = new HashMap<>();
        rows.forEach((id, row) -> {
            weights.put(id, row.weights());
            if (row.prediction() != null) {
                predictions.put(id, row.prediction());
            }
        });
        return NetworkView.of(stations, weights, predictions);
    }

    private static Row read(NeighboursValue value) {
        PredictionValue prediction = value.getPrediction();
        return new Row(
                Neighbours.readOffer(value.getStation(), value.getOffer()),
                value.getWeights().stream().map(Neighbours::readWeight).toList(),
                prediction == null ? null : VALUES.prediction(prediction));
    }
}
