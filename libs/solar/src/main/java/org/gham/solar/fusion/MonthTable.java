package org.gham.solar.fusion;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that may enter a site's estimates of one month. The site's own measurements are not in it.
 *
 * <p>A set of its series is a {@code long} with a bit for each.
 */
final class MonthTable {

    // Of the nearest neighbours that have them.
    private static final int MOST_SUNSHINE_RECORDERS = 6;
    private static final int MOST_SATELLITES = 10;

    /** A satellite series this near is the site's own, since no product's pixel is much smaller. */
    private static final double PIXEL_KM = 3;

    // Two series are copies if they are this close on four days in five, and have this many days in common.
    private static final double COPY_TOLERANCE = 0.002;
    private static final int LEAST_COPIED_DAYS = 3;

    private final YearMonth month;
    private final List<Series> series = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final double[] ownMeasured;
    private final List<String> twins = new ArrayList<>();

    MonthTable(Neighbourhood site, StationYears years, YearMonth month) {
        this.month = month;
        StationYear own = years.get(site.station(), month.getYear());
        ownMeasured = days(own, Source.MEASURED);
        Source.INDIRECT.forEach(source -> add(new Series(Series.OWN, source), days(own, source)));
        Map<Integer, BuddyCheck.Pyranometer> pyranometers = new TreeMap<>();
        for (int i = 0; i < site.neighbours().size(); i++) {
            Neighbour neighbour = site.neighbours().get(i);
            StationYear year =
                    neighbour.isWantedIn(month.getYear()) ? years.get(neighbour.station(), month.getYear()) : null;
            if (year == null) {
                continue;
            }
            double[] measured = days(year, Source.MEASURED);
            double[] blend = days(year, Source.BLEND);
            if (areCopies(measured, ownMeasured)) {
                twins.add(neighbour.station());
            } else if (add(new Series(i + 1, Source.MEASURED), measured)) {
                pyranometers.put(series.size() - 1, BuddyCheck.Pyranometer.of(neighbour.place(), measured, blend));
            }
            add(new Series(i + 1, Source.BLEND), blend);
            if (Long.bitCount(of(Source.SUNSHINE)) < MOST_SUNSHINE_RECORDERS) {
                add(new Series(i + 1, Source.SUNSHINE), days(year, Source.SUNSHINE));
            }
            if (year.has(Source.SATELLITE) && Long.bitCount(of(Source.SATELLITE)) < MOST_SATELLITES) {
                boolean covers = (of(Source.SATELLITE) & where(Series::isOwn)) == 0
                        && site.place().kilometresTo(neighbour.place()) <= PIXEL_KM;
                add(new Series(i + 1, Source.SATELLITE, covers ? Series.OWN : i + 1), days(year, Source.SATELLITE));
            }
        }
        if (series.size() > Long.SIZE) {
            throw new IllegalArgumentException(series.size() + " series in " + month + " are too many to fuse");
        }
        pyranometers.forEach((index, pyranometer) -> {
            double factor = BuddyCheck.factor(pyranometer, pyranometers.values());
            double[] measured = values.get(index);
            Arrays.setAll(measured, day -> factor * measured[day]);
        });
    }

    private double[] days(@Nullable StationYear year, Source source) {
        return year == null ? new double[0] : year.clearness(source, month.getMonth());
    }

    /** One instrument under two ids counts once. Two stations in one cell of a satellite do have the same values. */
    private boolean add(Series one, double[] days) {
        boolean isNew = days.length > 0;
        for (int i = 0; i < series.size() && isNew && one.source() != Source.SATELLITE; i++) {
            isNew = series.get(i).source() != one.source() || !areCopies(days, values.get(i));
        }
        return isNew && series.add(one) && values.add(days);
    }

    /** Whether nearly every day that the first has is in the second too. */
    private static boolean areCopies(double[] days, double[] original) {
        int same = 0;
        int other = 0;
        for (int day = 0; day < days.length && day < original.length && 4 * other <= days.length; day++) {
            if (Math.abs(days[day] - original[day]) <= COPY_TOLERANCE) {
                same++;
            } else if (!Double.isNaN(days[day])) {
                other++;
            }
        }
        return same >= LEAST_COPIED_DAYS && same >= 4 * other;
    }

    YearMonth month() {
        return month;
    }

    List<Series> series() {
        return series;
    }

    /** From the first of the month, with NaN for a day that has no value. */
    double[] values(int index) {
        return values.get(index);
    }

    /** The site's own pyranometer, to learn from or to compare with; empty if it has no value. */
    double[] ownMeasured() {
        return ownMeasured;
    }

    /** The neighbours whose measurements are left out, because they are copies of the site's own. */
    List<String> twins() {
        return twins;
    }

    long where(Predicate<Series> test) {
        long set = 0;
        for (int i = 0; i < series.size(); i++) {
            set |= test.test(series.get(i)) ? 1L << i : 0;
        }
        return set;
    }

    long of(Source source) {
        return where(one -> one.source() == source);
    }

    /** For each day, the series that have a value. */
    long[] present() {
        long[] present = new long[month.lengthOfMonth()];
        for (int i = 0; i < series.size(); i++) {
            double[] clearness = values.get(i);
            for (int day = 0; day < present.length; day++) {
                present[day] |= Double.isNaN(clearness[day]) ? 0 : 1L << i;
            }
        }
        return present;
    }
}
