package org.gham.platform.mapping;

import java.time.LocalDate;
import org.gham.avro.DateRangeValue;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Maps ranges of dates. */
public final class Periods {

    private Periods() {}

    public static DateRange read(DateRangeValue value) {
        return new DateRange(value.getFrom(), value.getTo());
    }

    public static DateRangeValue write(DateRange period) {
        return new DateRangeValue(period.from(), period.to());
    }

    static @Nullable DateRange between(@Nullable LocalDate from, @Nullable LocalDate to) {
        return from == null || to == null ? null : new DateRange(from, to);
    }
}
