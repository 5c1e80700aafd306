package org.gham.platform.mapping;

import java.time.LocalDate;
import org.gham.schemas.Topics;
import org.gham.schemas.Wire;
import org.gham.solar.weather.Reading;
import org.jspecify.annotations.Nullable;

/** Follows {@code ReadingValue}. */
public final class DailyReadings extends Daily<DailyReadings.Sourced> {

    public static final Daily<Sourced> READ_DAYS = new DailyReadings();

    /** A reading, with the file or feed and the line that it came from. */
    public record Sourced(
            Reading reading,
            @Nullable String source,
            @Nullable Integer line) {

        public Sourced with(Reading other) {
            return new Sourced(other, source, line);
        }
    }

    private DailyReadings() {
        super(Topics.READINGS);
    }

    @Override
    public LocalDate date(Sourced day) {
        return day.reading.date();
    }

    @Override
    Sourced read(LocalDate date, Wire.In in) {
        return new Sourced(
                new Reading(date, Quantities.read(in), in.truth()),
                in.textOrNull(),
                in.present() ? Integer.valueOf(in.integer()) : null);
    }

    @Override
    void write(Sourced day, Wire.Out out) {
        Quantities.write(day.reading.values(), out);
        out.truth(day.reading.traceRain());
        out.textOrNull(day.source);
        out.present(day.line != null);
        if (day.line != null) {
            out.number(day.line);
        }
    }
}
