package org.gham.charts.neighbours;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gham.solar.fusion.Prediction;
import org.gham.solar.fusion.Weight;
import org.gham.solar.resource.Overview;

/**
 * The stations, and how they inform each other. Each map is by station id.
 *
 * @param weights those of each station's latest month: its own, and then the nearest neighbour's first
 * @param predictions for the pyranometers that other stations or a satellite can predict
 */
public record NetworkView(
        Map<String, Overview> overviews, Map<String, List<Weight>> weights, Map<String, Prediction> predictions) {

    public static final NetworkView EMPTY = of(List.of(), Map.of(), Map.of());

    /** Leaves out the predictions of stations that are not listed, as happens while one is added or removed. */
    public static NetworkView of(
            List<Overview> stations, Map<String, List<Weight>> weights, Map<String, Prediction> predictions) {
        Map<String, Overview> overviews = new TreeMap<>();
        stations.forEach(overview -> overviews.put(overview.station().id(), overview));
        Map<String, Prediction> listed = new TreeMap<>(predictions);
        listed.keySet().retainAll(overviews.keySet());
        return new NetworkView(overviews, weights, listed);
    }

    /** The id itself if the station is not listed. */
    public String name(String id) {
        Overview overview = overviews.get(id);
        return overview == null ? id : overview.station().name();
    }

    public boolean isSimulated(String id) {
        Overview overview = overviews.get(id);
        return overview != null && overview.station().settings().simulated();
    }

    public List<Weight> weightsOf(String id) {
        return weights.getOrDefault(id, List.of());
    }

    /** A station's weights without its own. */
    public List<Weight> neighboursOf(String id) {
        return weightsOf(id).stream()
                .filter(weight -> !weight.station().equals(id))
                .toList();
    }

    /** The ids of the predicted pyranometers, by their names. */
    public List<String> predicted() {
        return predictions.keySet().stream()
                .sorted(Comparator.comparing(this::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Says so if a station's measurements are also another's. */
    public Optional<String> twinNote(String id) {
        return Optional.ofNullable(predictions.get(id))
                .map(Prediction::twins)
                .filter(twins -> !twins.isEmpty())
                .map(twins -> "Station " + id + " has the same measurements as " + String.join(", ", twins)
                        + ": this may be one station under several ids, so they do not predict each other.");
    }
}
