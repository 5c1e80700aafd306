package org.gham.solar.summary;

import org.gham.solar.station.DateRange;

/** One month, season or year, labelled as {@link PeriodKind} says. */
public record Period(String label, PeriodKind kind, DateRange dates) {}
