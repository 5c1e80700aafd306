package org.gham.solar.resource;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** When a month counts toward long-term figures, and how its missing days are filled. */
public final class MonthRules {

    /** WMO-No. 1203 gives no monthly mean when 11 or more days are missing. */
    public static final int MOST_MISSING_DAYS = 10;

    /** Near polar night, in MJ/m²/day, twilight makes the clearness index meaningless. */
    public static final double LEAST_POTENTIAL = 1;

    private MonthRules() {}

    /** The radiation under a PotRad, at the clearness of the known days, whose mean radiation and PotRad are given. */
    public static double filled(double potential, double knownRadiation, double knownPotential) {
        return knownPotential < LEAST_POTENTIAL ? knownRadiation : knownRadiation * potential / knownPotential;
    }

    /** A clause that names the calendar months that are not among these. */
    public static String lacking(Set<Month> known) {
        return "all twelve months, each with at most " + MOST_MISSING_DAYS + " days missing; the record "
                + (known.isEmpty()
                        ? "has none"
                        : "lacks "
                                + names(Stream.of(Month.values())
                                        .filter(month -> !known.contains(month))
                                        .toList()));
    }

    public static String names(List<Month> months) {
        return months.stream()
                .map(month -> month.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .collect(Collectors.joining(", "));
    }
}
