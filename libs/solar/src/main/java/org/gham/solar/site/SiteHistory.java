package org.gham.solar.site;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.gham.solar.batch.Results;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;
import org.jspecify.annotations.Nullable;

/**
 * The whole record of a station, or of a place that has none.
 *
 * @param station its id; null for a place
 * @param timeZone null for mean solar time
 * @param days those that have a radiation, in date order
 * @param stations those that a place draws on, nearest first; empty for a station
 */
public record SiteHistory(
        @Nullable String station,
        String name,
        Place place,
        @Nullable ZoneId timeZone,
        boolean simulated,
        List<SiteDay> days,
        Resource resource,
        List<UsedStation> stations) {

    public SiteHistory {
        days = List.copyOf(days);
        stations = List.copyOf(stations);
    }

    /** A station's. */
    public static SiteHistory of(Station station, Results results) {
        return new SiteHistory(
                station.id(),
                station.name(),
                station.place(),
                station.settings().timeZone(),
                station.settings().simulated(),
                days(results.observations(), results.estimates()),
                results.resource(station.place()),
                List.of());
    }

    static List<SiteDay> days(List<Observation> observations, List<Estimate> estimates) {
        List<SiteDay> days = new ArrayList<>(estimates.size());
        int next = 0;
        for (Estimate day : estimates) {
            while (next < observations.size() && observations.get(next).date().isBefore(day.date())) {
                next++;
            }
            boolean observed =
                    next < observations.size() && observations.get(next).date().equals(day.date());
            Double radiation = day.radiation();
            if (radiation != null) {
                days.add(day(day, radiation, observed ? observations.get(next).values() : Values.NONE));
            }
        }
        return days;
    }

    private static SiteDay day(Estimate day, double radiation, Values weather) {
        boolean measured = day.trusted() != null;
        OptionalDouble humidity = weather.humidity();
        return new SiteDay(
                day.date(),
                radiation,
                measured ? radiation : Objects.requireNonNullElse(day.low(), radiation),
                measured ? radiation : Objects.requireNonNullElse(day.high(), radiation),
                measured,
                weather.orNull(Quantity.TMIN),
                weather.orNull(Quantity.TMAX),
                weather.orNull(Quantity.WIND),
                humidity.isPresent() ? Double.valueOf(humidity.getAsDouble()) : null);
    }
}
