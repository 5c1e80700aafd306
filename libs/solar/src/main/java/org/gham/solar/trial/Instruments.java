package org.gham.solar.trial;

import static org.gham.solar.weather.Quantity.GSR;
import static org.gham.solar.weather.Quantity.SATELLITE;
import static org.gham.solar.weather.Quantity.SUNSHINE;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Values;

/** What a station has in a trial. All but the last have their temperature, rain, humidity and wind. */
enum Instruments {
    PLAIN,
    PYRANOMETER(GSR),
    /** It reads 30 % low throughout. */
    LOW_PYRANOMETER(GSR),
    /** It starts halfway through the network's years. */
    LATE_PYRANOMETER(GSR),
    /** It ends then. */
    EARLY_PYRANOMETER(GSR),
    /** It ends after its first 100 days. */
    BRIEF_PYRANOMETER(GSR),
    SUNSHINE_RECORDER(SUNSHINE),
    PLAIN_AND_SATELLITE(SATELLITE),
    PYRANOMETER_AND_SATELLITE(GSR, SATELLITE),
    SATELLITE_ONLY(SATELLITE);

    private static final double LOW_READING = 0.7;
    private static final int BRIEF_DAYS = 100;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Quantity> added;

    Instruments(Quantity... added) {
        this.added = List.of(added);
    }

    boolean has(Quantity quantity) {
        return added.contains(quantity)
                || (this != SATELLITE_ONLY && !List.of(GSR, SUNSHINE, SATELLITE).contains(quantity));
    }

    /** What they would have read of a full record. {@code halfway} is the first day of the network's later years. */
    List<Reading> read(List<Reading> all, LocalDate halfway) {
        LocalDate start = all.stream()
                .filter(day -> day.values().has(GSR))
                .findFirst()
                .map(Reading::date)
                .orElse(halfway);
        Predicate<LocalDate> measuring = date -> switch (this) {
            case LATE_PYRANOMETER -> !date.isBefore(halfway);
            case EARLY_PYRANOMETER -> date.isBefore(halfway);
            case BRIEF_PYRANOMETER -> date.isBefore(start.plusDays(BRIEF_DAYS));
            default -> true;
        };
        List<Reading> read = all.stream()
                .map(day -> new Reading(
                        day.date(),
                        Values.of(quantity -> has(quantity) && (quantity != GSR || measuring.test(day.date()))
                                ? day.values().orNull(quantity)
                                : null)))
                .filter(day -> !day.values().isEmpty())
                .toList();
        return this == LOW_PYRANOMETER ? Simulation.altered(read, DateRange.ALL, GSR, gsr -> LOW_READING * gsr) : read;
    }
}
