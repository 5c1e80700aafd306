package org.gham.solar.fusion;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.commons.math3.util.FastMath;
import org.gham.solar.station.Place;

/**
 * A station that a site draws on.
 *
 * @param means as in its {@link Offer}
 * @param years those of its years that are wanted, in order
 */
public record Neighbour(String station, Place place, Map<Source, Double> means, List<Integer> years) {

    /** About the distance from the middle of a satellite product's cell to its edge, at the coarsest. */
    private static final double CELL_KM = 60;

    public Neighbour {
        means = Map.copyOf(means);
        years = List.copyOf(new TreeSet<>(years));
    }

    static Neighbour of(Offer offer, List<Integer> years) {
        return new Neighbour(offer.station(), offer.place(), offer.means(), years);
    }

    public boolean isWantedIn(int year) {
        return Collections.binarySearch(years, year) >= 0;
    }

    /** A series that is only a satellite's stands for all heights in its cell, so near a site it takes the site's. */
    Place seenFrom(Place site) {
        if (means.size() != 1 || !means.containsKey(Source.SATELLITE)) {
            return place;
        }
        double cells = site.kilometresTo(place) / CELL_KM;
        double share = FastMath.exp(-cells * cells);
        return new Place(
                place.latitude(),
                place.longitude(),
                place.elevation() + share * (site.elevation() - place.elevation()));
    }
}
