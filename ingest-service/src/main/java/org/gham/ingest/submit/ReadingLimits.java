package org.gham.ingest.submit;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.gham.platform.process.Meters;
import org.jspecify.annotations.Nullable;

/** The limits on a reading, whether it comes from a file or from a feed. */
public final class ReadingLimits {

    /** The source is stored with every day, so a long one would make the state large. */
    private static final int LONGEST_SOURCE = 200;

    private ReadingLimits() {}

    /** Today in UTC+14, the first time zone. A later reading is refused. No other result depends on the clock. */
    public static LocalDate latestDate(Instant now) {
        return LocalDate.ofInstant(now, ZoneOffset.ofHours(14));
    }

    /** Keeps the end, where a path has its file's name. */
    public static @Nullable String shortened(@Nullable String source) {
        return source == null || source.length() <= LONGEST_SOURCE
                ? source
                : "…" + source.substring(source.length() - LONGEST_SOURCE);
    }

    public static Counter rejected(MeterRegistry meters) {
        return new Meters(meters)
                .counter("gham.readings.rejected", "Rows and cells that were refused before they were merged");
    }
}
