package org.gham.formats.receipt;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.quality.Rule;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.jspecify.annotations.Nullable;

/**
 * All that the files hold for one station.
 *
 * @param place from a station list among the files or from the caller; null if neither knows the station
 * @param days one for each date, in date order
 */
public record StationRecord(String station, @Nullable Place place, List<Day> days) {

    private static final int MANY_DAYS = 10;
    private static final Set<String> TOO_BRIGHT = Set.of(Rule.ABOVE_POTENTIAL.name(), Rule.ABOVE_DAY_LENGTH.name());

    public StationRecord {
        days = List.copyOf(days);
    }

    public List<Reading> readings() {
        return days.stream().map(Day::reading).toList();
    }

    /** Applies the quality rules to these days alone. */
    public Checked check() {
        List<Observation> observations = QualityRules.apply(place, readings());
        Problems problems = new Problems();
        wrongHemisphere(observations).ifPresent(problems::add);
        Iterator<Day> rest = days.iterator();
        for (Observation observation : observations) {
            Day day = rest.next();
            while (!day.reading().date().equals(observation.date())) {
                day = rest.next();
            }
            for (Flag flag : observation.flags()) {
                if (flag.withheld()) {
                    SourceLine origin = day.originOf(flag.quantity());
                    String message = observation.date() + " " + flag.message();
                    problems.add(new Problem(
                            origin.file(), origin.line(), flag.quantity().key(), message, station));
                }
            }
        }
        return new Checked(observations, problems.list());
    }

    /** Said first, if the seasons of many days' radiation or sunshine fit only the other side of the equator. */
    private Optional<Problem> wrongHemisphere(List<Observation> observations) {
        long impossible = tooBright(observations);
        if (place == null || impossible < MANY_DAYS) {
            return Optional.empty();
        }
        Place mirrored = new Place(-place.latitude(), place.longitude(), place.elevation());
        if (MANY_DAYS * tooBright(QualityRules.apply(mirrored, readings())) > impossible) {
            return Optional.empty();
        }
        SourceLine origin = days.get(0).originOf(Quantity.GSR);
        return Optional.of(new Problem(
                origin.file(),
                origin.line(),
                "latitude",
                impossible + " days have more sun than latitude " + place.latitude() + " can get, and fit latitude "
                        + mirrored.latitude() + "; check its sign: north is positive",
                station));
    }

    private static long tooBright(List<Observation> observations) {
        return observations.stream()
                .filter(day ->
                        day.flags().stream().anyMatch(flag -> flag.withheld() && TOO_BRIGHT.contains(flag.rule())))
                .count();
    }
}
