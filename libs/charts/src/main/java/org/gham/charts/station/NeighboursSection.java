package org.gham.charts.station;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.DataSeries;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Section;
import org.gham.charts.figure.StationMap;
import org.gham.charts.neighbours.NeighbourTables;
import org.gham.charts.neighbours.NetworkView;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Support;
import org.gham.solar.fusion.Source;
import org.gham.solar.fusion.Weight;
import org.gham.solar.resource.Overview;
import org.jspecify.annotations.Nullable;

/** What FUSED draws on at a station: its neighbours with their weights, and how that changed over the years. */
final class NeighboursSection {

    private static final DisplayUnit DAYS = DisplayUnit.of("days", 0);

    private NeighboursSection() {}

    /** Empty for a station that has never had a neighbour or a satellite. */
    static Optional<Section> of(History history, NetworkView network) {
        if (history.estimates().stream().allMatch(day -> day.support() == null)) {
            return Optional.empty();
        }
        String id = history.station().id();
        NeighbourTables tables = new NeighbourTables(network, NeighboursSection::href);
        List<Block> blocks = new ArrayList<>();
        if (hasMap(history, network)) {
            blocks.add(map(id, network));
        }
        if (!network.weightsOf(id).isEmpty()) {
            blocks.add(tables.weights(id)
                    .build(
                            "weights",
                            "Weights in the latest month",
                            "On a day when all of them report. " + NeighbourTables.WEIGHT_KEY,
                            DataTable.Style.OPEN));
        }
        if (network.predictions().containsKey(id)) {
            blocks.add(
                    tables.predictions(List.of(id), "This pyranometer as predicted without it", "its first two years"));
        }
        blocks.add(years(history.estimates()));
        return Optional.of(new Section(
                "sources",
                "Sources",
                "The model FUSED joins this station's weather readings with its neighbours' readings of the same day, and"
                        + " with a satellite where there is one. It gives the estimate wherever it is expected to be better.",
                blocks));
    }

    private static boolean hasMap(History history, NetworkView network) {
        return network.neighboursOf(history.station().id()).stream()
                .anyMatch(weight -> network.overviews().containsKey(weight.station()));
    }

    private static Figure map(String id, NetworkView network) {
        List<StationMap.Pin> pins = new ArrayList<>();
        for (Weight weight : network.weightsOf(id)) {
            Overview overview = network.overviews().get(weight.station());
            if (overview != null) {
                boolean itself = weight.station().equals(id);
                pins.add(StationMap.Pin.of(
                        overview.station(),
                        itself ? "This station" : overview.station().name(),
                        NeighboursSection::href,
                        // Its own weight is often so large that the neighbours' colours could not be told apart.
                        itself ? null : 100 * weight.weight(),
                        weight.sources().contains(Source.MEASURED)));
            }
        }
        return new Figure(
                "neighbour-map",
                "Neighbours and their weights",
                "Circles give measured radiation, diamonds other readings; this station is white.",
                Figure.Size.FULL,
                new StationMap(new Axis("Weight", DisplayUnit.PERCENT), pins));
    }

    private static DataTable years(List<Estimate> estimates) {
        List<List<Estimate>> years = List.copyOf(estimates.stream()
                .collect(Collectors.groupingBy(day -> day.date().getYear(), TreeMap::new, Collectors.toList()))
                .values());
        return DataTable.of(years)
                .words("Year", days -> days.get(0).date().getYear())
                .number("Measured", DAYS, days -> count(days, day -> day.trusted() != null))
                .number("By FUSED", DAYS, days -> count(days, day -> isEstimated(day) && day.isFused()))
                .number("By the station alone", DAYS, days -> count(days, day -> isEstimated(day) && !day.isFused()))
                .number("Satellite", DisplayUnit.WHOLE_PERCENT, days -> mean(days, from -> from.satellite() ? 100 : 0))
                .number("Pyranometers", DisplayUnit.of("", 1), days -> mean(days, Support::pyranometers))
                .number("Sunshine recorders", DisplayUnit.of("", 1), days -> mean(days, Support::sunshineRecorders))
                .number("Other stations", DisplayUnit.of("", 1), days -> mean(days, Support::otherStations))
                .build(
                        "support",
                        "Where each year's radiation comes from",
                        "The last four columns cover the days that FUSED has a value for: the share with a satellite, and the"
                                + " mean number of neighbours of each kind.",
                        DataTable.Style.FOLDED);
    }

    private static long count(List<Estimate> days, Predicate<Estimate> test) {
        return days.stream().filter(test).count();
    }

    private static boolean isEstimated(Estimate day) {
        return day.trusted() == null && day.gsr() != null;
    }

    private static @Nullable Double mean(List<Estimate> days, ToDoubleFunction<Support> figure) {
        DoubleSummaryStatistics values = DataSeries.statistics(days, day -> {
            Support support = day.support();
            return support == null ? null : figure.applyAsDouble(support);
        });
        return values.getCount() == 0 ? null : values.getAverage();
    }

    private static String href(String id) {
        return "../stations/" + id;
    }
}
