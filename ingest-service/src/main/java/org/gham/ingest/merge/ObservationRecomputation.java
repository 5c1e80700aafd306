package org.gham.ingest.merge;

import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.platform.mapping.ReadingCodec.READ_DAYS;
import static org.gham.schemas.Topics.REJECTIONS;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.solar.quality.QualityRules.REACH;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gham.avro.RejectionValue;
import org.gham.platform.mapping.ReadingCodec.SourcedReading;
import org.gham.platform.mapping.Stations;
import org.gham.platform.process.Meters;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Reading;

/** Publishes a registered station's observations, and a rejection for each value that is newly withheld. */
public final class ObservationRecomputation implements Recomputation {

    private final Counter withheld;

    public ObservationRecomputation(MeterRegistry meters) {
        withheld = new Meters(meters).counter("gham.values.withheld", "Values that failed a quality rule");
    }

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        DateRange months = changed.widened(REACH, REACH).wholeMonths();
        List<Observation> observations = state.one(STATIONS)
                .map(station -> observations(state, Stations.read(station).place(), months))
                .orElse(List.of());
        results.replace(OBSERVED_DAYS, months, observations);
        withheld.increment(results.sendNewEvents(REJECTIONS, months, rejections(state, observations)));
    }

    private static List<Observation> observations(StationState state, Place place, DateRange months) {
        List<Reading> readings = state.days(READ_DAYS, months.widened(REACH, REACH)).stream()
                .map(SourcedReading::reading)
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
                    SourcedReading origin = state.day(READ_DAYS, day.date()).orElseThrow();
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
