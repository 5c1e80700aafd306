package org.gham.charts.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One value, or none, for each position of a chart.
 *
 * @param axis which of the chart's vertical axes it is read from
 * @param margins the half-length of each error bar, or a band's height above each value; may be empty
 */
public record DataSeries(
        String name,
        Mark mark,
        String colour,
        int axis,
        List<@Nullable Double> values,
        List<@Nullable Double> margins) {

    /** How a series is drawn. */
    public enum Mark {
        BARS,
        /** A thin line, for days. */
        LINE,
        DASHES,
        /** A line with a symbol of its own at each value, so that it can be recognised without colour. */
        POINTED_LINE,
        DOTS,
        CROSSES,
        BAND
    }

    public boolean hasValues() {
        return values.stream().anyMatch(Objects::nonNull);
    }

    /** The count, mean and so on of the values that are not null. */
    public static <T> DoubleSummaryStatistics statistics(List<T> items, Function<T, @Nullable Double> value) {
        return items.stream()
                .map(value)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
    }

    /** Rounded to three decimals, which keeps a page of many years small. */
    public static <T> List<@Nullable Double> numbers(List<T> items, Function<T, @Nullable Double> value) {
        List<@Nullable Double> numbers = new ArrayList<>(items.size());
        for (T item : items) {
            Double number = value.apply(item);
            numbers.add(number == null ? null : Math.rint(number * 1000) / 1000);
        }
        return numbers;
    }
}
