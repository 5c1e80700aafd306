package org.gham.solar.offgrid;

import static org.gham.solar.error.Quantiles.Z90;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gham.solar.hours.Hour;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.WeatherDay;
import org.gham.solar.hours.WholeMonth;
import org.gham.solar.pv.PvArray;
import org.gham.solar.pv.PvYield;
import org.gham.solar.resource.MonthRules;
import org.gham.solar.resource.Resource;
import org.jspecify.annotations.Nullable;

/**
 * What each kWp of an array delivers in every hour on record, in each of the record's {@link Scatter variants}. In its
 * means, each calendar month has its share of the year, however many of its days are on record.
 */
public final class Supply {

    private final PvArray array;
    private final HourlyWeather weather;
    private final List<double[]> variants;

    /** The weight of one day of each calendar month. Those of all days on record add up to 1. */
    private final double[] weights = new double[Month.values().length];

    /** What runs of hours add to a battery or take from it, and the weight of each run's day. */
    @SuppressWarnings("ArrayRecordComponent")
    record Steps(double[] changes, double[] weights) {}

    Supply(PvArray array, HourlyWeather weather, Scatter scatter) {
        this.array = array;
        this.weather = weather;
        variants = scatter.variants(weather).stream().map(array::hourly).toList();
        Map<Month, Long> counts =
                days().stream().collect(Collectors.groupingBy(day -> day.date().getMonth(), Collectors.counting()));
        int length =
                counts.keySet().stream().mapToInt(month -> month.length(false)).sum();
        counts.forEach((month, count) -> weights[month.ordinal()] = (double) month.length(false) / length / count);
    }

    public static Supply of(PvArray array, HourlyWeather weather) {
        return new Supply(array, weather, Scatter.TUNED);
    }

    double kwp() {
        return array.design().kwp();
    }

    List<WeatherDay> days() {
        return weather.days();
    }

    List<double[]> variants() {
        return variants;
    }

    /** Of the day with this index. */
    double weight(int day) {
        return weights[days().get(day).date().getMonthValue() - 1];
    }

    /** kWh for each kWp on an average day. */
    double dailyMean() {
        return variants.stream()
                .mapToDouble(hours -> IntStream.range(0, hours.length)
                        .mapToDouble(hour -> weight(hour / Hour.PER_DAY) * hours[hour])
                        .sum())
                .average()
                .orElse(0);
    }

    /** The share of this supply that the true one exceeds with odds of nine in ten; null if it has no day. */
    @Nullable
    Double p90Share() {
        Double bias = PvYield.biasAt(weather);
        return bias == null ? null : Math.max(0, 1 - Z90 * bias);
    }

    /** The percentage of the load that an array of this size and a battery leave unserved. */
    double unservedPercent(double kwp, Battery battery, Load load) {
        return unservedPercent(changes(kwp, battery, load), battery, load);
    }

    /** The same from {@link #changes}, which serve for a battery of any capacity. */
    double unservedPercent(List<Steps> changes, Battery battery, Load load) {
        return 100
                * changes.stream()
                        .mapToDouble(steps -> battery.unserved(steps.changes, steps.weights))
                        .average()
                        .orElseThrow()
                / load.dailyKwh();
    }

    /**
     * What each variant adds to a battery and takes from it. Hours of one month in a row that all add, or all take, are one step, which
     * gives the same result in a twelfth of the time.
     */
    List<Steps> changes(double kwp, Battery battery, Load load) {
        double[] wanted = load.hourly();
        List<Steps> all = new ArrayList<>();
        double[] steps = new double[days().size() * Hour.PER_DAY + 1];
        double[] stepWeights = new double[steps.length];
        for (double[] hours : variants) {
            int last = 0;
            steps[0] = 0;
            for (int day = 0; day < days().size(); day++) {
                double weight = weight(day);
                for (int hour = 0; hour < Hour.PER_DAY; hour++) {
                    double change = battery.stored(kwp * hours[day * Hour.PER_DAY + hour] - wanted[hour]);
                    if (change * steps[last] < 0 || weight != stepWeights[last]) {
                        steps[++last] = 0;
                        stepWeights[last] = weight;
                    }
                    steps[last] += change;
                }
            }
            all.add(new Steps(Arrays.copyOf(steps, last + 1), Arrays.copyOf(stepWeights, last + 1)));
        }
        return all;
    }

    /** What a reader should know of the record. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(weather.notes());
        int days = days().size();
        Map<Month, List<WholeMonth>> months = WholeMonth.of(weather);
        List<Month> scarce = months.keySet().stream()
                .filter(month -> months.getOrDefault(month, List.of()).size() < Resource.LEAST_YEARS)
                .toList();
        if (months.size() < Month.values().length) {
            notes.add("Do not size a system on this: that needs " + MonthRules.lacking(months.keySet()) + ".");
        } else if (!scarce.isEmpty()) {
            notes.add("The record has fewer than " + Resource.LEAST_YEARS + " years of "
                    + (scarce.size() == months.size() ? "days" : MonthRules.names(scarce))
                    + ", so it may lack the dark spells that a system will meet in its life.");
        }
        int missing = weather.period().days() - days;
        if (missing > 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The record lacks %,d of its %,d days. The battery keeps its charge over each gap.",
                    missing,
                    weather.period().days()));
        }
        long estimated = days().stream().filter(Scatter::isUncertain).count();
        if (estimated > 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "%,d of the %,d days are estimated. Estimates vary less than the sky, so those days were given its"
                            + " variability; a spell among them is an example, and not a record of what happened.",
                    estimated,
                    days));
        }
        return notes;
    }
}
