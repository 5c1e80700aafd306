package org.gham.charts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gham.charts.figure.DataSeries.Mark;
import org.jspecify.annotations.Nullable;

/** Adds a series at a time, each with a value for the same items. They are drawn in that order. */
public final class ChartBuilder<T> {

    private final List<T> items;
    private final List<DataSeries> series = new ArrayList<>();
    private int axis;

    public ChartBuilder(List<T> items) {
        this.items = items;
    }

    public ChartBuilder<T> add(String name, Mark mark, String colour, Function<T, @Nullable Double> value) {
        series.add(new DataSeries(name, mark, colour, axis, DataSeries.numbers(items, value), List.of()));
        return this;
    }

    /** Gives the last series its {@link DataSeries#margins}. */
    public ChartBuilder<T> margins(Function<T, @Nullable Double> margin) {
        DataSeries last = series.remove(series.size() - 1);
        series.add(new DataSeries(
                last.name(), last.mark(), last.colour(), axis, last.values(), DataSeries.numbers(items, margin)));
        return this;
    }

    /** For the series that follow. */
    public ChartBuilder<T> onRightAxis() {
        axis = 1;
        return this;
    }

    public boolean hasValues() {
        return series.stream().anyMatch(DataSeries::hasValues);
    }

    public Chart by(String name, Function<T, String> label, Axis... axes) {
        return at(new Chart.Categories(name, items.stream().map(label).toList()), axes);
    }

    public Chart at(Chart.Positions positions, Axis... axes) {
        return new Chart(positions, List.of(axes), series);
    }
}
