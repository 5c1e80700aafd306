package org.gham.solar.site;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.Precision;
import org.gham.solar.fusion.Neighbour;
import org.gham.solar.fusion.Separation;
import org.gham.solar.fusion.Source;
import org.gham.solar.fusion.Weight;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** Gathers the weights of a place's months, and says what its reader should know of the stations behind them. */
final class PlaceSources {

    /** A station this far above or below a place is likely to have another climate. */
    private static final double OTHER_CLIMATE_METRES = 500;

    /** Stations with less of the weight than this have no say in a warning. */
    private static final double LEAST_SHARE = 0.15;

    private static final int LEAST_MEASURED_MONTHS = 3;

    private final List<Neighbour> neighbours;
    private final Function<String, @Nullable Station> listed;
    private final Map<String, List<Weight>> weights = new HashMap<>();
    private int months;
    private int measuredMonths;

    PlaceSources(List<Neighbour> neighbours, Function<String, @Nullable Station> listed) {
        this.neighbours = neighbours;
        this.listed = listed;
    }

    void add(List<Weight> month) {
        double measured = 0;
        for (Weight weight : month) {
            weights.computeIfAbsent(weight.station(), absent -> new ArrayList<>())
                    .add(weight);
            if (weight.sources().contains(Source.MEASURED)) {
                measured += weight.weight() * new Separation(weight.distance(), weight.rise()).likeness();
            }
        }
        months++;
        measuredMonths += measured >= LEAST_SHARE ? 1 : 0;
    }

    /** Nearest first. */
    List<UsedStation> stations() {
        List<UsedStation> used = new ArrayList<>();
        for (Neighbour neighbour : neighbours) {
            List<Weight> its = weights.get(neighbour.station());
            if (its != null) {
                Station station = listed.apply(neighbour.station());
                Set<Source> sources = EnumSet.noneOf(Source.class);
                its.forEach(weight -> sources.addAll(weight.sources()));
                used.add(new UsedStation(
                        neighbour.station(),
                        station == null ? neighbour.station() : station.name(),
                        neighbour.place(),
                        its.get(0).distance(),
                        its.get(0).rise(),
                        sources,
                        Precision.round(its.stream().mapToDouble(Weight::weight).sum() / months, 3) + 0.0));
            }
        }
        used.sort(Comparator.comparingDouble(UsedStation::distance));
        return used;
    }

    /** That of the nearest station which has one. */
    @Nullable
    ZoneId timeZone() {
        return stations().stream()
                .map(station -> listed.apply(station.id()))
                .filter(Objects::nonNull)
                .map(station -> station.settings().timeZone())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    List<String> notes() {
        List<UsedStation> used = stations();
        List<String> notes = new ArrayList<>();
        if (used.isEmpty()) {
            return notes;
        }
        UsedStation nearest = used.get(0);
        notes.add(String.format(
                Locale.ROOT,
                "No figure here is measured: all are estimated from %s. The nearest is %s, %.0f km away and %s.",
                used.size() == 1 ? "one station" : used.size() + " stations",
                nearest.name(),
                nearest.distance(),
                Math.round(nearest.rise()) == 0 ? "at the same height" : height(nearest.rise())));
        boolean bySatellite = share(used, station -> station.sources().equals(Set.of(Source.SATELLITE))) >= 0.5;
        if (measuredMonths < LEAST_MEASURED_MONTHS) {
            notes.add("No pyranometer at a like place checks these figures, so an error that "
                    + (bySatellite ? "the satellite makes here" : "the stations share") + " would not be noticed.");
        }
        if (!bySatellite && share(used, station -> Math.abs(station.rise()) <= OTHER_CLIMATE_METRES) < LEAST_SHARE) {
            UsedStation heaviest = Collections.max(used, Comparator.comparingDouble(UsedStation::weight));
            notes.add("The place is " + height(-heaviest.rise()) + " than " + heaviest.name()
                    + ", which has the most weight, and no station at its own height has much. Its sky may differ from"
                    + " theirs by more than the uncertainty given.");
        }
        return notes;
    }

    /** Of all the weight. */
    private static double share(List<UsedStation> used, Predicate<UsedStation> counted) {
        ToDoubleFunction<UsedStation> weight = station -> Math.abs(station.weight());
        return used.stream().filter(counted).mapToDouble(weight).sum()
                / used.stream().mapToDouble(weight).sum();
    }

    private static String height(double rise) {
        return Math.round(Math.abs(rise)) + (rise < 0 ? " m lower" : " m higher");
    }
}
