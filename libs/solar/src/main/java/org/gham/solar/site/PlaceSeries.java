package org.gham.solar.site;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.fusion.Fusion;
import org.gham.solar.fusion.Neighbour;
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.fusion.StationYears;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;
import org.gham.solar.sun.Sun;
import org.gham.solar.weather.Observation;
import org.jspecify.annotations.Nullable;

/** A place's days: its radiation by FUSED, as at a station that has no readings, and its weather. Not thread-safe. */
public final class PlaceSeries {

    /** Only the latest years are used, which bounds what one place costs. */
    public static final int MOST_YEARS = 100;

    private final Offer site;
    private final StationYears stations;
    private final Fusion fusion;
    private final List<Neighbour> neighbours;

    /** Those in which a station within reach has readings. */
    private final NavigableSet<Integer> years = new TreeSet<>();

    private PlaceSeries(Offer site, StationNetwork network) {
        this.site = site;
        stations = network.years();
        fusion = network.at(site);
        neighbours = fusion.neighbourhood().neighbours();
        neighbours.stream()
                .filter(neighbour -> place().kilometresTo(neighbour.place()) <= Neighbourhood.PLACE_REACH_KM)
                .forEach(near -> years.addAll(near.years()));
        while (years.size() > MOST_YEARS) {
            years.pollFirst();
        }
    }

    /** Among the real stations, or else among the simulated ones. Empty if none of them is within reach. */
    public static Optional<PlaceSeries> of(Place place, boolean simulated, StationNetwork network) {
        return Optional.of(new PlaceSeries(Offer.ofPlace(place, simulated), network))
                .filter(found -> !found.years.isEmpty());
    }

    /** Why {@link #of} is empty. */
    public static String refusal(Place place, boolean simulated, Collection<Offer> offers) {
        String kind = simulated ? "simulated station" : "station";
        return offers.stream()
                .filter(offer -> offer.givesTo(simulated))
                .min(Comparator.comparingDouble(offer -> place.kilometresTo(offer.place())))
                .map(nearest -> String.format(
                        Locale.ROOT,
                        "the place is too far from the stations: it needs one or a satellite series within %.0f km, or a"
                                + " pyranometer or sunshine recorder within %.0f km. The nearest %s is '%s', %.0f km away",
                        Neighbourhood.OTHERS_REACH_KM,
                        Neighbourhood.PLACE_REACH_KM,
                        kind,
                        nearest.station(),
                        place.kilometresTo(nearest.place())))
                .orElse("no " + kind + " has readings that it shares");
    }

    public Place place() {
        return site.place();
    }

    public boolean simulated() {
        return site.simulated();
    }

    /** The ids of the stations that the days of a period draw on, nearest first. */
    public List<String> stationsIn(DateRange period) {
        return neighbours.stream()
                .filter(one -> years(period).stream().anyMatch(one::isWantedIn))
                .map(Neighbour::station)
                .toList();
    }

    /** In date order. */
    public List<Estimate> estimates(DateRange period) {
        List<Estimate> estimates = new ArrayList<>();
        for (int year : years(period)) {
            estimates.addAll(fusion.estimates(List.of(), List.of(), period, DateRange.ofYear(year)));
            darkDays(year).filter(day -> period.contains(day.date())).forEach(estimates::add);
        }
        estimates.sort(Comparator.comparing(Estimate::date));
        return estimates;
    }

    /** Temperatures, humidity and wind in date order. */
    private List<Observation> weather(DateRange period) {
        List<Observation> days = new ArrayList<>();
        for (int year : years(period)) {
            PlaceWeather weather = new PlaceWeather(place(), year);
            for (Neighbour neighbour : neighbours) {
                StationYear readings = neighbour.isWantedIn(year) ? stations.get(neighbour.station(), year) : null;
                if (readings != null) {
                    weather.add(neighbour.place(), readings);
                }
            }
            days.addAll(weather.days());
        }
        days.removeIf(day -> !period.contains(day.date()));
        return days;
    }

    public List<Summary> summaries(PeriodKind kind, DateRange period) {
        return Summaries.of(kind, place(), weather(period), estimates(period));
    }

    /** The radiation of {@link #history}'s resource, sooner because it has no temperatures or notes. */
    public Resource radiation() {
        return Resource.ofPlace(
                place(), Summaries.of(PeriodKind.MONTH, place(), List.of(), estimates(DateRange.ALL)), List.of());
    }

    /**
     * The place's whole record.
     *
     * @param listed gives a station by its id, or null for one that is no longer listed
     */
    public SiteHistory history(String name, Function<String, @Nullable Station> listed) {
        List<Observation> weather = weather(DateRange.ALL);
        List<Estimate> estimates = estimates(DateRange.ALL);
        List<Summary> summaries = Summaries.of(PeriodKind.MONTH, place(), weather, estimates);
        PlaceSources sources = new PlaceSources(neighbours, listed);
        summaries.stream()
                .filter(month -> month.fusedDays() > 0)
                .forEach(month -> sources.add(
                        fusion.weights(YearMonth.from(month.period().dates().from()))));
        return new SiteHistory(
                null,
                name,
                place(),
                sources.timeZone(),
                simulated(),
                SiteHistory.days(weather, estimates),
                Resource.ofPlace(place(), summaries, sources.notes()),
                sources.stations());
    }

    private NavigableSet<Integer> years(DateRange period) {
        return years.subSet(period.from().getYear(), true, period.to().getYear(), true);
    }

    /** The days that are too dark for FUSED, as far as a station was read on them. */
    private Stream<Estimate> darkDays(int year) {
        Sun sun = Sun.at(place().latitude());
        Predicate<LocalDate> dark = date -> sun.potential(date.getDayOfYear()) < StationYear.LEAST_POTENTIAL;
        if (!dark.test(LocalDate.of(year, place().isSouthern() ? 6 : 12, 21))) {
            return Stream.empty();
        }
        return weather(DateRange.ofYear(year)).stream()
                .map(Observation::date)
                .filter(dark)
                .map(date -> Fusion.inTheDark(date, sun.potential(date.getDayOfYear())));
    }
}
