package org.gham.solar.fusion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What one more pyranometer at a station would bring, by the fall in cokriging's standard error (McBratney, Webster
 * and Burgess 1981). It rests on places and instruments alone, with the built-in correlations.
 *
 * @param gain that fall as a share of the error, added over the stations. The station itself counts as 1
 * @param stationsHelped how many other stations' errors fall by 1 % or more
 */
public record Siting(String station, double gain, int stationsHelped) {

    /** A station is taken to gain only from its nearest candidates. */
    private static final int CANDIDATES = 20;

    private static final double NOTICEABLE = 0.01;

    /** A station has closed if those within reach have gone on for more than this many years after it. */
    private static final int LATE_YEARS = 1;

    /** Every open station that did not measure in its latest year and would share a pyranometer, the best site first. */
    public static List<Siting> ranked(Collection<Offer> offers) {
        Map<Offer, Integer> latest = new LinkedHashMap<>();
        offers.forEach(offer -> latestYear(offer).ifPresent(year -> latest.put(offer, year)));
        List<Offer> unmeasured = latest.entrySet().stream()
                .filter(own -> !own.getKey().has(Source.MEASURED, own.getValue())
                        && !hasClosed(own.getKey(), own.getValue(), latest))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(Offer::station))
                .toList();
        Map<String, Offer> byId = offers.stream().collect(Collectors.toMap(Offer::station, offer -> offer));
        Map<String, Siting> sitings = new HashMap<>();
        for (Offer station : unmeasured) {
            if (station.sharing().gives()) {
                sitings.merge(station.station(), new Siting(station.station(), 1, 0), Siting::plus);
            }
            if (station.sharing().takes()) {
                gainsOf(station, byId, unmeasured).forEach(gain -> sitings.merge(gain.station, gain, Siting::plus));
            }
        }
        return sitings.values().stream()
                .map(siting -> new Siting(siting.station, Fusion.rounded(siting.gain), siting.stationsHelped))
                .sorted(Comparator.comparingDouble(Siting::gain).reversed().thenComparing(Siting::station))
                .toList();
    }

    /** On the ground: a satellite's series goes on where a station has closed, or never was. */
    private static Optional<Integer> latestYear(Offer offer) {
        return offer.years().entrySet().stream()
                .filter(years -> years.getKey() != Source.SATELLITE)
                .flatMap(years -> years.getValue().stream())
                .max(Integer::compare);
    }

    private static boolean hasClosed(Offer own, int year, Map<Offer, Integer> latest) {
        return latest.entrySet().stream()
                .anyMatch(other -> other.getValue() > year + LATE_YEARS
                        && other.getKey().simulated() == own.simulated()
                        && other.getKey().place().kilometresTo(own.place()) <= Neighbourhood.REACH_KM);
    }

    private Siting plus(Siting other) {
        return new Siting(station, gain + other.gain, stationsHelped + other.stationsHelped);
    }

    /** What one station would gain in its latest year from a pyranometer at each candidate near it. */
    private static List<Siting> gainsOf(Offer own, Map<String, Offer> offers, List<Offer> unmeasured) {
        int year = latestYear(own).orElseThrow();
        List<Offer> others =
                offers.values().stream().filter(offer -> !offer.equals(own)).toList();
        List<Neighbour> stations = new ArrayList<>(
                new NeighbourChoice(own.place(), own.simulated(), others).neighbours(new TreeSet<>(Set.of(year))));
        List<Series> series = new ArrayList<>();
        Source.INDIRECT.stream()
                .filter(source -> own.has(source, year))
                .forEach(source -> series.add(new Series(Series.OWN, source)));
        for (int i = 0; i < stations.size(); i++) {
            for (Source source : Source.ALL) {
                if (Objects.requireNonNull(offers.get(stations.get(i).station()))
                        .has(source, year)) {
                    series.add(new Series(i + 1, source));
                }
            }
        }
        int present = series.size();
        List<Offer> candidates = new NeighbourChoice(own.place(), own.simulated(), unmeasured)
                .nearest()
                .filter(offer -> !offer.equals(own))
                .limit(CANDIDATES)
                .toList();
        for (Offer candidate : candidates) {
            int index = stations.stream().map(Neighbour::station).toList().indexOf(candidate.station());
            if (index < 0) {
                index = stations.size();
                stations.add(Neighbour.of(candidate, List.of(year)));
            }
            series.add(new Series(index + 1, Source.MEASURED));
        }
        Separations separations =
                new Separations(new Neighbourhood(own.station(), own.place(), own.means(), stations, null, null));
        Cokriging daily = new Cokriging(Covariance.PRIOR.daily(), separations, series);
        Cokriging monthly = new Cokriging(Covariance.PRIOR.monthly(), separations, series);
        ToDoubleFunction<int[]> error = used ->
                Math.sqrt(daily.solve(used).variance() + monthly.solve(used).variance());
        double before = error.applyAsDouble(IntStream.range(0, present).toArray());
        int[] used = IntStream.rangeClosed(0, present).toArray();
        List<Siting> gains = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            used[present] = present + i;
            double gain = 1 - error.applyAsDouble(used) / before;
            gains.add(new Siting(candidates.get(i).station(), gain, gain >= NOTICEABLE ? 1 : 0));
        }
        return gains;
    }
}
