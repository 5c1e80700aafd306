package org.gham.platform.mapping;

import org.gham.avro.ReadingValue;
import org.gham.solar.weather.Reading;
import org.jspecify.annotations.Nullable;

/** Readings as Avro's own records, as a feed would make them. */
public final class ReadingValues {

    private ReadingValues() {}

    public static ReadingValue of(String station, Reading day, @Nullable String source, @Nullable Integer line) {
        ReadingValue value = new ReadingValue();
        value.setStation(station);
        value.setDate(day.date());
        value.setTraceRain(day.traceRain());
        value.setSource(source);
        value.setLine(line);
        return Observations.READING_FIELDS.set(value, day.values());
    }
}
