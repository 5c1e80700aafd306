package org.gham.ingest.merge;

import static org.gham.platform.mapping.DailyObservations.OBSERVED_DAYS;
import static org.gham.platform.mapping.DailyReadings.READ_DAYS;
import static org.gham.schemas.Topics.REJECTIONS;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.solar.quality.QualityRules.REACH;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gham.avro.RejectionValue;
import org.gham.platform.hop.Outbox;
import org.gham.platform.hop.Recomputation;
import org.gham.platform.hop.StationState;
import org.gham.platform.mapping.DailyReadings.Sourced;
import org.gham.platform.mapping.Stations;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Reading;

/** Publishes a station's observations, and each value as it comes to be withheld. Readings wait for their station. */
public final class Validation implements Recomputation {

    private final Counter withheld;

    public Validation(MeterRegistry meters) {
        withheld = Counter.builder("gham.values.withheld")
                .description("Values that failed a quality rule")
                .register(meters);
    }

    @Override
    public void recompute(StationState state, DateRange changed, Outbox outbox) {
        DateRange months = changed.widened(REACH, REACH).wholeMonths();
        List<Observation> observations = state.one(STATIONS)
                .map(station -> observations(state, Stations.read(station).place(), months))
                .orElse(List.of());
        outbox.replace(OBSERVED_DAYS, months, observations);
        withheld.increment(outbox.announce(REJECTIONS, months, rejections(state, observations)));
    }

    private static List<Observation> observations(StationState state, Place place, DateRange months) {
        List<Reading> readings = state.days(READ_DAYS, months.widened(REACH, REACH)).stream()
                .map(Sourced::reading)
                .toList();
        return QualityRules.apply(place, readings).stream()
                .filter(day -> months.contains(day.date()))
                .toList();
    }

    private static SortedMap<String, RejectionValue> rejections(StationState state, List<Observation> observations) {
        SortedMap<String, RejectionValue> rejections = new TreeMap<>();
        for (Observation day : observations) {
            for (Flag flag : day.flags()) {
                if (flag.withheld()) {
                    Sourced origin = state.day(READ_DAYS, day.date()).orElseThrow();
                    String field = flag.quantity().key();
                    rejections.put(
                            day.date() + " " + field + " " + Double.toHexString(flag.value()),
                            new RejectionValue(
                                    state.station(),
                                    day.date(),
                                    origin.source(),
                                    origin.line(),
                                    field,
                                    flag.value(),
                                    flag.message() + "; withheld"));
                }
            }
        }
        return rejections;
    }
}
