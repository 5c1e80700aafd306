package org.gham.solar.drift;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.gham.solar.station.DateRange;

/**
 * What a station's record says of its pyranometer.
 *
 * @param repairs the likely first days of each rise to where clear sky should be
 * @param doubts whether, by a period's end, a fault in it looked likely but could not yet be told from the weather
 */
record SensorVerdict(List<Alert> alerts, List<LocalDate> repairs, Predicate<DateRange> doubts) {}
