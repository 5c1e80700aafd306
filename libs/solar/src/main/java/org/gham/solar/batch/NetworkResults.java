package org.gham.solar.batch;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.fusion.Covariance;
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.Prediction;
import org.gham.solar.fusion.Siting;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.fusion.StationYears;
import org.gham.solar.fusion.Weight;
import org.gham.solar.station.DateRange;

/** All that follows from the settings and readings of a network's stations. Each map is in the order of their ids. */
public final class NetworkResults {

    private final Map<String, LoneStation> stations = new TreeMap<>();
    private final StationNetwork network;

    /** Each station's are worked out when they are first asked for. */
    private final Map<String, Results> results = new ConcurrentHashMap<>();

    /** For Gham's own modules. Others call {@link Batch#results(Map)}. */
    public NetworkResults(Collection<LoneStation> members, Covariance prior) {
        members.forEach(member -> stations.put(member.station().id(), member));
        network = new StationNetwork(
                stations.values().stream().map(LoneStation::offer).toList(),
                StationYears.of(members.stream()
                        .collect(Collectors.toMap(one -> one.station().id(), LoneStation::years))),
                prior);
    }

    /** What places among these stations are estimated from. */
    public StationNetwork network() {
        return network;
    }

    /** By station id, with FUSED among the estimates. */
    public Map<String, Results> stations() {
        Map<String, Results> all = new TreeMap<>();
        stations.values()
                .forEach(member -> all.put(
                        member.station().id(),
                        results.computeIfAbsent(member.station().id(), id -> fused(member))));
        return Collections.unmodifiableMap(all);
    }

    /** Those of one of its stations. */
    public Results fused(LoneStation member) {
        Results alone = member.results();
        List<Estimate> estimates = member.record()
                .map(record ->
                        network.at(member.offer()).estimates(alone.estimates(), alone.chain(), DateRange.ALL, record))
                .orElse(alone.estimates());
        return new Results(alone.observations(), alone.chain(), estimates, alone.alerts(), alone.requests());
    }

    /** The weights in the estimates of a station's last month. */
    public List<Weight> weights(String station) {
        return Optional.ofNullable(stations.get(station))
                .flatMap(member ->
                        member.record().map(record -> network.at(member.offer()).weights(YearMonth.from(record.to()))))
                .orElse(List.of());
    }

    /** Each pyranometer as predicted from the others, over its whole record. It is worked out on each call. */
    public Map<String, Prediction> predictions() {
        Map<String, Prediction> predictions = new TreeMap<>();
        stations.forEach((id, member) -> member.record()
                .flatMap(record -> Prediction.of(Neighbourhood.of(member.offer(), network.offers()), network, record))
                .ifPresent(prediction -> predictions.put(id, prediction)));
        return predictions;
    }

    /** Where one more pyranometer would help most, best first. */
    public List<Siting> sitings() {
        return Siting.ranked(network.offers());
    }
}
