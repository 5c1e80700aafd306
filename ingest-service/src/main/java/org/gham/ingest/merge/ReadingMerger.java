package org.gham.ingest.merge;

import static org.gham.platform.mapping.ReadingCodec.READ_DAYS;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.LocalDate;
import java.util.List;
import org.gham.avro.RetractionValue;
import org.gham.ingest.submit.ReadingLimits;
import org.gham.platform.mapping.Periods;
import org.gham.platform.mapping.ReadingCodec.SourcedReading;
import org.gham.platform.mapping.Submission;
import org.gham.platform.process.Meters;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;

/** Keeps one merged reading for each day of each station, registered or not. */
public final class ReadingMerger {

    private final Counter accepted;

    public ReadingMerger(MeterRegistry meters) {
        accepted = new Meters(meters).counter("gham.readings.accepted", "Readings merged into their station's days");
    }

    public void apply(Submission submission, StationState state) {
        List<SourcedReading> readings =
                submission.readings().stream().map(ReadingMerger::checked).toList();
        RetractionValue retraction = submission.retraction();
        if (retraction != null) {
            retract(retraction, state);
        }
        readings.forEach(reading -> merge(reading, state));
        accepted.increment(readings.size());
    }

    private static SourcedReading checked(SourcedReading day) {
        if (!DateRange.ALL.contains(day.reading().date())) {
            throw new IllegalArgumentException(day.reading().date() + " is outside " + DateRange.ALL);
        }
        return new SourcedReading(day.reading(), ReadingLimits.shortened(day.source()), day.line());
    }

    private static void merge(SourcedReading later, StationState state) {
        SourcedReading earlier = state.day(READ_DAYS, later.reading().date()).orElse(null);
        if (earlier == null) {
            put(later, state);
            return;
        }
        Reading merged = earlier.reading().overlaidBy(later.reading());
        if (!merged.equals(earlier.reading())) {
            put(later.with(merged), state);
        }
    }

    /** Ignores the fields that only a later release knows. */
    private static void retract(RetractionValue retraction, StationState state) {
        List<Quantity> fields = retraction.getFields().isEmpty()
                ? Quantity.ALL
                : Quantity.ALL.stream()
                        .filter(known -> retraction.getFields().contains(known.key()))
                        .toList();
        for (SourcedReading stored : state.days(READ_DAYS, Periods.read(retraction.getPeriod()))) {
            Reading left = stored.reading();
            for (Quantity field : fields) {
                left = left.without(field);
            }
            put(stored.with(left), state);
        }
    }

    private static void put(SourcedReading day, StationState state) {
        LocalDate date = day.reading().date();
        if (state.putDay(READ_DAYS, date, day.reading().values().isEmpty() ? null : day)) {
            state.invalidate(Step.FIRST, DateRange.of(date));
        }
    }
}
