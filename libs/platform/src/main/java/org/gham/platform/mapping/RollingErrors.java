package org.gham.platform.mapping;

import static org.gham.platform.mapping.ValueMapper.VALUES;

import java.util.List;
import org.gham.avro.ErrorsValue;
import org.gham.avro.RollingErrorValue;
import org.gham.solar.error.RollingError;
import org.gham.solar.station.DateRange;

/** Maps rolling errors. They have no pattern index against Tmin, which estimates do not carry. */
public final class RollingErrors {

    private RollingErrors() {}

    public static List<RollingError> read(ErrorsValue value) {
        return value.getErrors().stream().map(RollingErrors::error).toList();
    }

    public static ErrorsValue write(String station, List<RollingError> errors) {
        return new ErrorsValue(station, errors.stream().map(VALUES::errorValue).toList());
    }

    private static RollingError error(RollingErrorValue value) {
        DateRange window = DateRange.of(value.getTo()).widened(value.getWindow() - 1, 0);
        return new RollingError(value.getModel(), window, value.getInSampleDays(), VALUES.statistics(value));
    }
}
