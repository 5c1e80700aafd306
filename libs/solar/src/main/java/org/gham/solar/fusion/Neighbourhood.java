package org.gham.solar.fusion;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/**
 * The stations that one station or place draws on, and the fixed periods that it learns from.
 *
 * @param station empty for a place
 * @param means as in its own {@link Offer}
 * @param neighbours nearest first
 * @param networkPeriod the months in which the neighbours' pyranometers teach; null if they have none
 * @param ownPeriod the first months of the station's own pyranometer, which teaches in both; null if it has none
 */
public record Neighbourhood(
        String station,
        Place place,
        Map<Source, Double> means,
        List<Neighbour> neighbours,
        @Nullable DateRange networkPeriod,
        @Nullable DateRange ownPeriod) {

    /** No neighbour is farther away. */
    public static final double REACH_KM = 400;

    /** Beyond this, a station with neither pyranometer nor sunshine recorder adds nothing. */
    public static final double OTHERS_REACH_KM = 150;

    /** A site with no reading of its own is estimated only on days when a station this near has one. */
    public static final double PLACE_REACH_KM = 250;

    /** As long as the base calibration's period, so that later days change neither. */
    static final int LEARNING_MONTHS = 24;

    public Neighbourhood {
        neighbours = List.copyOf(neighbours);
    }

    /**
     * A site's choice among any offers, in any order, for the years from its first to its last. One with no readings chooses for
     * every year of the others. Its own offer and those that it may not use are passed over.
     */
    public static Neighbourhood of(Offer own, Collection<Offer> others) {
        List<Offer> offers = others.stream()
                .filter(offer -> own.sharing().takes() && !offer.station().equals(own.station()))
                .toList();
        NeighbourChoice choice = new NeighbourChoice(own.place(), own.simulated(), offers);
        NavigableSet<Integer> years = own.allYears();
        if (years.isEmpty()) {
            years = choice.years();
        } else {
            IntStream.range(years.first(), years.last()).forEach(years::add);
        }
        return new Neighbourhood(
                own.station(),
                own.place(),
                own.means(),
                choice.neighbours(years),
                periodFrom(choice.firstWellMeasured(years)),
                periodFrom(own.measuredSince()));
    }

    private static @Nullable DateRange periodFrom(@Nullable YearMonth first) {
        return first == null ? null : DateRange.of(first).span(DateRange.of(first.plusMonths(LEARNING_MONTHS - 1)));
    }

    /** The only months that {@link Learned#of} reads, in order. */
    public List<YearMonth> learningMonths() {
        NavigableSet<YearMonth> months = new TreeSet<>(monthsOf(networkPeriod));
        months.addAll(monthsOf(ownPeriod));
        return List.copyOf(months);
    }

    public boolean learnsFrom(DateRange days) {
        return (networkPeriod != null && networkPeriod.overlaps(days))
                || (ownPeriod != null && ownPeriod.overlaps(days));
    }

    /**
     * The days that another choice estimates from other stations. Where they include {@link #learningMonths}, the weights
     * may differ too, and with them every day.
     */
    public Optional<DateRange> changedFrom(Neighbourhood before) {
        boolean learnsAlike = place.equals(before.place)
                && new Separations(this).satellites().equals(new Separations(before).satellites())
                && Objects.equals(networkPeriod, before.networkPeriod)
                && Objects.equals(ownPeriod, before.ownPeriod)
                && neighbours.isEmpty() == before.neighbours.isEmpty();
        if (!learnsAlike) {
            return Optional.of(DateRange.ALL);
        }
        return Stream.concat(neighbours.stream(), before.neighbours.stream())
                .flatMap(neighbour -> neighbour.years().stream())
                .distinct()
                .filter(year -> !in(year).equals(before.in(year)))
                .map(DateRange::ofYear)
                .reduce(DateRange::span);
    }

    /** Those that are drawn on in a year, nearest first, without their years. */
    private List<Neighbour> in(int year) {
        return neighbours.stream()
                .filter(neighbour -> neighbour.isWantedIn(year))
                .map(one -> new Neighbour(one.station(), one.place(), one.means(), List.of()))
                .toList();
    }

    /** Of the site or a neighbour, numbered as in {@link Series}. */
    Map<Source, Double> meansOf(int number) {
        return number == Series.OWN ? means : neighbours.get(number - 1).means();
    }

    /** As if the station had never had a pyranometer. */
    Neighbourhood withoutOwnPeriod() {
        return new Neighbourhood(station, place, means, neighbours, networkPeriod, null);
    }

    /** The months that a period touches. */
    public static List<YearMonth> monthsOf(@Nullable DateRange period) {
        if (period == null) {
            return List.of();
        }
        YearMonth last = YearMonth.from(period.to());
        return Stream.iterate(
                        YearMonth.from(period.from()), month -> !month.isAfter(last), month -> month.plusMonths(1))
                .toList();
    }
}
