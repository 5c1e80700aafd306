package org.gham.platform.mapping;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gham.avro.OfferValue;
import org.gham.avro.WeightValue;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.Source;
import org.gham.solar.fusion.Weight;
import org.gham.solar.station.Place;

/** Reads what stations tell each other and show of it. A source that only a later release knows is passed over. */
public final class Neighbours {

    private Neighbours() {}

    public static Offer readOffer(String station, OfferValue value) {

        LocalDate since = value.getMeasuredSince();
        return new Offer(
                station,
                new Place(value.getLatitude(), value.getLongitude(), value.getElevation()),
                value.getSimulated(),
                Stations.sharing(value.getSharing()),
                bySource(value.getYears()),
                bySource(value.getMeans()),
                since == null ? null : YearMonth.from(since));
    }

    private static <V> Map<Source, V> bySource(Map<String, V> named) {
        Map<Source, V> known = new EnumMap<>(Source.class);
        Stream.of(Source.values()).forEach(source -> known.compute(source, (same, none) -> named.get(source.name())));
        return known;
    }

    public static Weight readWeight(WeightValue value) {
        return new Weight(
                value.getStation(),
                value.getDistance(),
                value.getRise(),
                Stream.of(Source.values())
                        .filter(source -> value.getSources().contains(source.name()))
                        .collect(Collectors.toSet()),
                value.getWeight());
    }
}
