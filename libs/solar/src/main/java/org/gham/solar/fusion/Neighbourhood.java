package org.gham.solar.fusion;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/**
 * The stations that one station or place draws on, and the fixed periods that it learns from.
 *
 * @param station null for a place that has none
 * @param neighbours nearest first
 * @param networkPeriod the months in which the neighbours' pyranometers teach; null if they have none
 * @param ownPeriod the first months of the station's own pyranometer, which teaches in both; null if it has none
 */
public record Neighbourhood(
        @Nullable String station,
        Place place,
        List<Neighbour> neighbours,
        @Nullable DateRange networkPeriod,
        @Nullable DateRange ownPeriod) {

    /** No neighbour is farther away. */
    public static final double REACH_KM = 400;

    /** Beyond this, a station with neither pyranometer nor sunshine recorder adds nothing. */
    public static final double OTHERS_REACH_KM = 150;

    /** As long as the base calibration's, so that the two stand still from the same day on. */
    private static final int LEARNING_MONTHS = 24;

    public Neighbourhood {
        neighbours = List.copyOf(neighbours);
    }

    /** A station's choice among any offers, in any order. Its own and those that it may not use are passed over. */
    public static Neighbourhood of(Offer own, Collection<Offer> others) {
        List<Offer> offers = others.stream()
                .filter(offer -> own.sharing().takes() && !offer.station().equals(own.station()))
                .toList();
        NeighbourChoice choice = new NeighbourChoice(own.place(), own.simulated(), offers);
        NavigableSet<Integer> years = own.allYears();
        return new Neighbourhood(
                own.station(),
                own.place(),
                choice.neighbours(years),
                periodFrom(choice.firstWellMeasured(years)),
                periodFrom(own.measuredSince()));
    }

    /** The choice for a place with no station, in every year of the stations within reach. */
    public static Neighbourhood around(Place place, boolean simulated, Collection<Offer> offers) {
        NeighbourChoice choice = new NeighbourChoice(place, simulated, offers);
        NavigableSet<Integer> years = choice.years();
        return new Neighbourhood(
                null, place, choice.neighbours(years), periodFrom(choice.firstWellMeasured(years)), null);
    }

    private static @Nullable DateRange periodFrom(@Nullable YearMonth first) {
        return first == null ? null : DateRange.of(first).span(DateRange.of(first.plusMonths(LEARNING_MONTHS - 1)));
    }

    /** The only months that {@link Learned#of(Neighbourhood, Months)} reads, in order. */
    public List<YearMonth> learningMonths() {
        NavigableSet<YearMonth> months = new TreeSet<>(monthsOf(networkPeriod));
        months.addAll(monthsOf(ownPeriod));
        return List.copyOf(months);
    }

    public boolean learnsFrom(YearMonth month) {
        return Stream.of(networkPeriod, ownPeriod)
                .anyMatch(period -> period != null && period.contains(month.atDay(1)));
    }

    /**
     * The days that another choice estimates from other stations. Where they include {@link #learningMonths}, the weights
     * may differ too, and with them every day.
     */
    public DateRange changedFrom(Neighbourhood before) {
        boolean learnsAlike = place.equals(before.place)
                && Objects.equals(networkPeriod, before.networkPeriod)
                && Objects.equals(ownPeriod, before.ownPeriod)
                && neighbours.isEmpty() == before.neighbours.isEmpty();
        if (!learnsAlike) {
            return DateRange.ALL;
        }
        return Stream.concat(neighbours.stream(), before.neighbours.stream())
                .flatMap(neighbour -> neighbour.years().stream())
                .distinct()
                .filter(year -> !placesIn(year).equals(before.placesIn(year)))
                .map(DateRange::ofYear)
                .reduce(DateRange::span)
                .orElse(DateRange.ALL);
    }

    private Map<String, Place> placesIn(int year) {
        return neighbours.stream()
                .filter(neighbour -> neighbour.isWantedIn(year))
                .collect(Collectors.toMap(Neighbour::station, Neighbour::place));
    }

    /** As if the station had never had a pyranometer. */
    Neighbourhood withoutOwnPeriod() {
        return new Neighbourhood(station, place, neighbours, networkPeriod, null);
    }

    /** The months that a period touches. */
    static List<YearMonth> monthsOf(@Nullable DateRange period) {
        if (period == null) {
            return List.of();
        }
        YearMonth last = YearMonth.from(period.to());
        return Stream.iterate(
                        YearMonth.from(period.from()), month -> !month.isAfter(last), month -> month.plusMonths(1))
                .toList();
    }
}
