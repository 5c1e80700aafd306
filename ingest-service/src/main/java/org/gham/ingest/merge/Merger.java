package org.gham.ingest.merge;

import static org.gham.schemas.Topics.READINGS;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import org.gham.avro.ReadingValue;
import org.gham.avro.RetractionValue;
import org.gham.avro.SubmissionValue;
import org.gham.platform.hop.StationState;
import org.gham.platform.mapping.Observations;
import org.gham.platform.mapping.Periods;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;

/** Keeps one merged reading for each day of each station, registered or not. */
public final class Merger {

    private final Counter accepted;

    public Merger(MeterRegistry meters) {
        accepted = Counter.builder("gham.readings.accepted")
                .description("Readings merged into their station's days")
                .register(meters);
    }

    public void apply(SubmissionValue submission, StationState state) {
        List<ReadingValue> readings = submission.getReadings();
        readings.forEach(Merger::check);
        RetractionValue retraction = submission.getRetraction();
        if (retraction != null) {
            retract(retraction, state);
        }
        readings.forEach(reading -> merge(reading, state));
        accepted.increment(readings.size());
    }

    private static void check(ReadingValue reading) {
        if (!DateRange.ALL.contains(Observations.readReading(reading).date())) {
            throw new IllegalArgumentException(reading.getDate() + " is outside " + DateRange.ALL);
        }
    }

    private static void merge(ReadingValue later, StationState state) {
        ReadingValue earlier = state.day(READINGS, later.getDate()).orElse(null);
        if (earlier == null) {
            state.putDay(READINGS, later.getDate(), later);
            return;
        }
        Reading before = Observations.readReading(earlier);
        Reading merged = before.overlaidBy(Observations.readReading(later));
        if (!merged.equals(before)) {
            put(merged, later, state);
        }
    }

    private static void retract(RetractionValue retraction, StationState state) {
        List<Quantity> fields = retraction.getFields().isEmpty()
                ? Quantity.ALL
                : retraction.getFields().stream().map(Observations::quantity).toList();
        for (ReadingValue stored : state.days(READINGS, Periods.read(retraction.getPeriod()), day -> day)) {
            Reading left = Observations.readReading(stored);
            for (Quantity field : fields) {
                left = left.without(field);
            }
            put(left, stored, state);
        }
    }

    private static void put(Reading day, ReadingValue origin, StationState state) {
        state.putDay(
                READINGS,
                day.date(),
                day.values().isEmpty()
                        ? null
                        : Observations.writeReading(state.station(), day, origin.getSource(), origin.getLine()));
    }
}
