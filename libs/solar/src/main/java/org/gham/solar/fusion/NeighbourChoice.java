package org.gham.solar.fusion;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/** Chooses the nearest stations of each kind, year by year. */
final class NeighbourChoice {

    private static final int PYRANOMETERS = 10;
    private static final int SUNSHINE_RECORDERS = 3;
    private static final int OTHERS = 3;
    private static final int SATELLITES = 4;

    /** So many of the nearest pyranometers are compared with a satellite, also where they have no series of their own. */
    private static final int COMPARED_PYRANOMETERS = 3;

    /** A pyranometer this far away counts 1/e as much toward a well measured year. */
    private static final double SUPPORT_KM = 150;

    /** Learning starts in the first year that has this share of the best year's support. */
    private static final double WELL_MEASURED = 2.0 / 3;

    private record Candidate(Offer offer, double distance, double remoteness) {

        static Candidate of(Place place, Offer offer) {
            Separation separation =
                    Separation.of(place, Neighbour.of(offer, List.of()).seenFrom(place));
            return new Candidate(offer, separation.distance(), separation.remoteness());
        }
    }

    private final List<Candidate> nearestFirst;

    /** For each source, the ranks of the stations that have it in any year. Most stations have no pyranometer. */
    private final Map<Source, int[]> having = new EnumMap<>(Source.class);

    /** By a pyranometer's rank, the ranks of the satellite series within reach of it, nearest first. */
    private final Map<Integer, int[]> satellitesNear = new HashMap<>();

    NeighbourChoice(Place place, boolean simulated, Collection<Offer> offers) {
        nearestFirst = offers.stream()
                .filter(offer -> offer.givesTo(simulated))
                .map(offer -> Candidate.of(place, offer))
                .filter(candidate -> candidate.distance <= Neighbourhood.REACH_KM)
                .sorted(Comparator.comparingDouble(Candidate::remoteness)
                        .thenComparing(candidate -> candidate.offer.station()))
                .toList();
    }

    /** The offers that may be used, nearest first. */
    Stream<Offer> nearest() {
        return nearestFirst.stream().map(Candidate::offer);
    }

    NavigableSet<Integer> years() {
        NavigableSet<Integer> years = new TreeSet<>();
        nearestFirst.forEach(candidate -> years.addAll(candidate.offer.allYears()));
        return years;
    }

    List<Neighbour> neighbours(NavigableSet<Integer> years) {
        SortedMap<Integer, List<Integer>> yearsByRank = new TreeMap<>();
        for (int year : years) {
            BitSet ranks = new BitSet();
            choose(Source.MEASURED, year, PYRANOMETERS, Neighbourhood.REACH_KM, ranks);
            int[] compared = ranks.stream().limit(COMPARED_PYRANOMETERS).toArray();
            choose(Source.SUNSHINE, year, SUNSHINE_RECORDERS, Neighbourhood.REACH_KM, ranks);
            choose(Source.BLEND, year, OTHERS, Neighbourhood.OTHERS_REACH_KM, ranks);
            ranks.or(satellites(year, compared));
            ranks.stream()
                    .forEach(rank -> yearsByRank
                            .computeIfAbsent(rank, absent -> new ArrayList<>())
                            .add(year));
        }
        List<Neighbour> neighbours = new ArrayList<>();
        yearsByRank.forEach((rank, wanted) -> neighbours.add(Neighbour.of(nearestFirst.get(rank).offer, wanted)));
        return neighbours;
    }

    /** Adds the ranks of the nearest stations that have the source in that year and are not chosen yet. */
    private void choose(Source source, int year, int count, double reach, BitSet ranks) {
        int[] candidates = having.computeIfAbsent(source, this::ranksWith);
        for (int i = 0, left = count; i < candidates.length && left > 0; i++) {
            Candidate candidate = nearestFirst.get(candidates[i]);
            if (!ranks.get(candidates[i]) && candidate.distance <= reach && candidate.offer.has(source, year)) {
                ranks.set(candidates[i]);
                left--;
            }
        }
    }

    /** The site's nearest satellite series and, if it has any, the one nearest to each of these pyranometers. */
    private BitSet satellites(int year, int[] pyranometers) {
        BitSet ranks = new BitSet();
        choose(Source.SATELLITE, year, SATELLITES, Neighbourhood.OTHERS_REACH_KM, ranks);
        for (int i = 0; i < pyranometers.length && !ranks.isEmpty(); i++) {
            IntStream.of(satellitesNear.computeIfAbsent(pyranometers[i], this::satellitesNear))
                    .filter(rank -> nearestFirst.get(rank).offer.has(Source.SATELLITE, year))
                    .findFirst()
                    .ifPresent(ranks::set);
        }
        return ranks;
    }

    private int[] satellitesNear(int pyranometer) {
        Place place = nearestFirst.get(pyranometer).offer.place();
        return IntStream.of(having.computeIfAbsent(Source.SATELLITE, this::ranksWith))
                .mapToObj(rank -> Map.entry(
                        rank, place.kilometresTo(nearestFirst.get(rank).offer.place())))
                .filter(distance -> distance.getValue() <= Neighbourhood.OTHERS_REACH_KM)
                .sorted(Map.Entry.comparingByValue())
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    private int[] ranksWith(Source source) {
        return IntStream.range(0, nearestFirst.size())
                .filter(rank -> nearestFirst.get(rank).offer.years().containsKey(source))
                .toArray();
    }

    /** The month from which pyranometers first cover the place nearly as well as they ever do; null if never. */
    @Nullable
    YearMonth firstWellMeasured(NavigableSet<Integer> years) {
        Map<Integer, Double> alone = new HashMap<>();
        years.forEach(year -> alone.put(year, support(year)));
        SortedMap<Integer, Double> support = new TreeMap<>();
        alone.forEach((year, own) -> {
            if (own > 0) {
                support.put(year, own + alone.getOrDefault(year + 1, 0.0));
            }
        });
        double best = support.values().stream().max(Double::compare).orElse(0.0);
        return support.entrySet().stream()
                .filter(year -> year.getValue() >= WELL_MEASURED * best)
                .findFirst()
                .map(year -> medianStart(year.getKey()))
                .orElse(null);
    }

    private double support(int year) {
        double sum = 0;
        for (Candidate candidate : pyranometers(year)) {
            sum += FastMath.exp(-candidate.remoteness() / SUPPORT_KM);
        }
        return sum;
    }

    /** The month by which half of a year's pyranometers had started. */
    private YearMonth medianStart(int year) {
        YearMonth january = YearMonth.of(year, 1);
        List<YearMonth> starts = pyranometers(year).stream()
                .map(candidate -> Objects.requireNonNullElse(candidate.offer.measuredSince(), january))
                .map(since -> since.isAfter(january) ? since : january)
                .sorted()
                .toList();
        return starts.get((starts.size() - 1) / 2);
    }

    private List<Candidate> pyranometers(int year) {
        BitSet ranks = new BitSet();
        choose(Source.MEASURED, year, PYRANOMETERS, Neighbourhood.REACH_KM, ranks);
        return ranks.stream().mapToObj(nearestFirst::get).toList();
    }
}
