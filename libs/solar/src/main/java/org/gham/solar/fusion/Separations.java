package org.gham.solar.fusion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gham.solar.fusion.StartingMean.SatelliteMean;
import org.gham.solar.station.Place;

/** Where a site and its neighbours stand, numbered as in {@link Series}. */
final class Separations {

    private final List<Place> places = new ArrayList<>();
    private final Map<Integer, Separation> known = new HashMap<>();

    private final SatelliteMean satellites;

    Separations(Neighbourhood neighbourhood) {
        places.add(neighbourhood.place());
        neighbourhood.neighbours().forEach(neighbour -> places.add(neighbour.seenFrom(neighbourhood.place())));
        SatelliteMean sum = SatelliteMean.NONE;
        for (int station = 0; station < places.size(); station++) {
            Double mean = neighbourhood.meansOf(station).get(Source.SATELLITE);
            sum = mean == null ? sum : sum.plus(to(station), mean);
        }
        satellites = sum;
    }

    /** The long-term mean of the satellite series around the site. */
    SatelliteMean satellites() {
        return satellites;
    }

    double latitude() {
        return places.get(Series.OWN).latitude();
    }

    Separation between(int from, int to) {
        return known.computeIfAbsent(
                from * places.size() + to, absent -> Separation.of(places.get(from), places.get(to)));
    }

    /** From the site. */
    Separation to(int station) {
        return between(Series.OWN, station);
    }

    /** The covariance of a field between two stations, or at one. */
    double covariance(RandomField field, int one, int other) {
        return one == other ? field.variance() : field.covariance(between(Math.min(one, other), Math.max(one, other)));
    }
}
