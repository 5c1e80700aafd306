package org.gham.solar.fusion;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Sharing;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * What a station has to tell. Once its record is two years old, this changes only with the settings, and on the first day
 * of a year or of a source.
 *
 * @param years for each source that the station has, the years with any value, in order
 * @param means the clearness of each of those sources over its first 24 months
 * @param measuredSince the first month with a trusted measurement
 */
public record Offer(
        String station,
        Place place,
        boolean simulated,
        Sharing sharing,
        Map<Source, List<Integer>> years,
        Map<Source, Double> means,
        @Nullable YearMonth measuredSince) {

    private static final int MEAN_STEPS = 200;

    public Offer {
        Map<Source, List<Integer>> sorted = new EnumMap<>(Source.class);
        years.forEach((source, list) -> {
            if (!list.isEmpty()) {
                sorted.put(source, List.copyOf(new TreeSet<>(list)));
            }
        });
        years = Collections.unmodifiableMap(sorted);
        means = Map.copyOf(means);
    }

    /** From all of the station's years, in order. */
    public static Offer of(Station station, List<StationYear> record) {
        Map<Source, List<Integer>> years = new EnumMap<>(Source.class);
        Map<Source, Double> means = new EnumMap<>(Source.class);
        YearMonth measuredSince = null;
        for (Source source : Source.ALL) {
            List<StationYear> having =
                    record.stream().filter(year -> year.has(source)).toList();
            NavigableMap<YearMonth, double[]> first = firstMonths(having, source);
            if (!first.isEmpty()) {
                years.put(source, having.stream().map(StationYear::year).toList());
                means.put(source, mean(List.copyOf(first.values())));
                measuredSince = source == Source.MEASURED ? first.firstKey() : measuredSince;
            }
        }
        Settings settings = station.settings();
        return new Offer(
                station.id(), station.place(), settings.simulated(), settings.sharing(), years, means, measuredSince);
    }

    /** A place is a station with no readings, and an id that no station can have. */
    public static Offer ofPlace(Place place, boolean simulated) {
        return new Offer("", place, simulated, Sharing.TAKE_ONLY, Map.of(), Map.of(), null);
    }

    private static NavigableMap<YearMonth, double[]> firstMonths(List<StationYear> years, Source source) {
        NavigableMap<YearMonth, double[]> months = new TreeMap<>();
        for (int i = 0; i < 12 * years.size() && months.size() < Neighbourhood.LEARNING_MONTHS; i++) {
            YearMonth month = YearMonth.of(years.get(i / 12).year(), i % 12 + 1);
            double[] days = years.get(i / 12).clearness(source, month.getMonth());
            if (days.length > 0) {
                months.put(month, days);
            }
        }
        return months;
    }

    private static double mean(List<double[]> months) {
        List<double[]> ended = Learning.ended(months, days -> !Double.isNaN(days[days.length - 1]));
        double mean = (ended.isEmpty() ? months : ended)
                .stream()
                        .flatMapToDouble(Arrays::stream)
                        .filter(day -> !Double.isNaN(day))
                        .average()
                        .orElseThrow();
        return Math.rint(mean * MEAN_STEPS) / MEAN_STEPS;
    }

    /** Whether a site of this kind may draw on it. */
    public boolean givesTo(boolean simulatedSite) {
        return sharing.gives() && simulated == simulatedSite && !years.isEmpty();
    }

    /** How far away a place may be that has nothing but this station. */
    public double reach() {
        return years.containsKey(Source.MEASURED) || years.containsKey(Source.SUNSHINE)
                ? Neighbourhood.PLACE_REACH_KM
                : Neighbourhood.OTHERS_REACH_KM;
    }

    boolean has(Source source, int year) {
        return Collections.binarySearch(years.getOrDefault(source, List.of()), year) >= 0;
    }

    NavigableSet<Integer> allYears() {
        NavigableSet<Integer> all = new TreeSet<>();
        years.values().forEach(all::addAll);
        return all;
    }
}
