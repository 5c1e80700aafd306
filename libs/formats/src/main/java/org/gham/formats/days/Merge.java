package org.gham.formats.days;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.gham.formats.receipt.Day;
import org.gham.formats.receipt.Origin;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.Problems;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Values;
import org.jspecify.annotations.Nullable;

/** Joins a station's series into days. Where two values of equal rank disagree, neither is believed. */
final class Merge {

    private final String station;
    private final Problems problems;
    private final NavigableMap<Integer, Slots> days = new TreeMap<>();

    private static final class Slots {
        final @Nullable Series[] series = new Series[Quantity.ALL.size()];
        final int[] index = new int[Quantity.ALL.size()];
        final BitSet disputed = new BitSet();
    }

    private Merge(String station, Problems problems) {
        this.station = station;
        this.problems = problems;
    }

    static List<Day> of(String station, List<Series> all, Problems problems) {
        Merge merge = new Merge(station, problems);
        all.stream().sorted(Comparator.comparingInt(series -> series.rank)).forEach(merge::add);
        List<Day> days = new ArrayList<>(merge.days.size());
        merge.days.forEach((day, slots) -> day(LocalDate.ofEpochDay(day), slots).ifPresent(days::add));
        return days;
    }

    private void add(Series series) {
        int slot = series.quantity.ordinal();
        for (int i = 0; i < series.size(); i++) {
            Slots slots = days.computeIfAbsent(series.day(i), unused -> new Slots());
            Series first = slots.series[slot];
            int at = slots.index[slot];
            if (first == null) {
                slots.series[slot] = series;
                slots.index[slot] = i;
            } else if (first.rank == series.rank && first.value(at) != series.value(i)) {
                slots.disputed.set(slot);
                Origin here = series.origin(i);
                Origin there = first.origin(at);
                String message = LocalDate.ofEpochDay(series.day(i)) + " is given twice with different values: "
                        + series.quantity.key() + " is "
                        + number(series.value(i)) + " here but " + number(first.value(at))
                        + (there.file().equals(here.file()) ? " on line " + there.line() : " in " + there)
                        + "; both are withheld";
                problems.refuse(new Problem(here.file(), here.line(), series.quantity.key(), message, station));
            }
        }
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static Optional<Day> day(LocalDate date, Slots slots) {
        Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
        Map<Quantity, Origin> elsewhere = new EnumMap<>(Quantity.class);
        Origin origin = null;
        boolean trace = false;
        for (Quantity quantity : Quantity.ALL) {
            Series series = slots.series[quantity.ordinal()];
            int i = slots.index[quantity.ordinal()];
            if (series != null && !slots.disputed.get(quantity.ordinal())) {
                values.put(quantity, series.value(i));
                trace |= series.isTrace(i);
                if (origin == null) {
                    origin = series.origin(i);
                } else if (!origin.equals(series.origin(i))) {
                    elsewhere.put(quantity, series.origin(i));
                }
            }
        }
        return origin == null
                ? Optional.empty()
                : Optional.of(new Day(new Reading(date, Values.of(values::get), trace), origin, elsewhere));
    }
}
