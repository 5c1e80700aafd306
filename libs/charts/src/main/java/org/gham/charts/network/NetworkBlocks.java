package org.gham.charts.network;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.DataSeries;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.DataTable.Cell;
import org.gham.charts.figure.DataTable.Column;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Highlights;
import org.gham.charts.figure.Highlights.Highlight;
import org.gham.charts.figure.StationMap;
import org.gham.charts.figure.UnitText;
import org.gham.charts.figure.Wording;
import org.gham.charts.neighbours.NetworkView;
import org.gham.solar.calibration.Reason;
import org.gham.solar.resource.Overview;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/** The network's key numbers, map and table. */
public final class NetworkBlocks {

    private static final DisplayUnit COORDINATE = DisplayUnit.of("°", 3);

    private NetworkBlocks() {}

    /** Empty if there are no stations. {@code href} gives the link to a station from its id. */
    public static List<Block> blocks(NetworkView network, UnaryOperator<String> href) {
        List<Overview> stations = network.overviews().values().stream()
                .sorted(Comparator.comparing((Overview each) -> each.station().name(), String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(NetworkBlocks::id))
                .toList();
        return stations.isEmpty()
                ? List.of()
                : List.of(highlights(stations), map(stations, href), table(stations, network, href));
    }

    private static Highlights highlights(List<Overview> stations) {
        long alerted = stations.stream().filter(each -> each.openAlerts() > 0).count();
        return new Highlights(List.of(
                range(stations),
                Highlight.of(
                        "Stations",
                        stations.size(),
                        DisplayUnit.COUNT,
                        UnitText.of(simulatedNote(stations, "Choose one on the map or in the table."))),
                Highlight.of(
                        "With their own coefficients",
                        (double) stations.stream()
                                .filter(NetworkBlocks::hasOwnCoefficients)
                                .count(),
                        DisplayUnit.COUNT,
                        UnitText.of("Borrowed and pooled coefficients are less sure.")),
                Highlight.of(
                        "Open alerts",
                        stations.stream().mapToInt(Overview::openAlerts).sum(),
                        DisplayUnit.COUNT,
                        UnitText.of(
                                alerted == 0
                                        ? "No drift or sensor fault is open."
                                        : "At " + Wording.count(alerted, "station") + "."))));
    }

    private static String simulatedNote(List<Overview> stations, String ifNone) {
        long simulated = stations.stream().filter(NetworkBlocks::isSimulated).count();
        if (simulated == 0) {
            return ifNone;
        }
        return simulated == stations.size()
                ? "All stations are simulated."
                : "Simulated: " + Wording.count(simulated, "station") + ".";
    }

    private static Highlight range(List<Overview> stations) {
        DoubleSummaryStatistics known = DataSeries.statistics(stations, NetworkBlocks::radiation);
        if (known.getCount() == 0) {
            return Highlight.of("Long-term radiation", "Not yet known", "No station has all twelve months.");
        }
        DisplayUnit unit = new DisplayUnit(DisplayUnit.DAILY.symbol(), 1);
        UnitText least = unit.number(known.getMin());
        UnitText most = unit.number(known.getMax());
        return new Highlight(
                "Long-term radiation",
                least.kwh().equals(most.kwh()) ? most : least.plus("–").plus(most),
                unit.symbol(),
                UnitText.of("Across " + Wording.count(known.getCount(), "station") + " with all twelve months."));
    }

    private static Figure map(List<Overview> stations, UnaryOperator<String> href) {
        List<StationMap.Pin> pins = stations.stream()
                .map(each -> StationMap.Pin.of(
                        each.station(), each.station().name(), href, radiation(each), hasOwnCoefficients(each)))
                .toList();
        return new Figure(
                "map",
                "Long-term radiation at each station",
                (simulatedNote(stations, "")
                                + " Circles have their own coefficients, diamonds borrowed or pooled ones; white has no full year yet.")
                        .strip(),
                Figure.Size.FULL,
                new StationMap(Axis.RADIATION, pins));
    }

    private static DataTable table(List<Overview> stations, NetworkView network, UnaryOperator<String> href) {
        return DataTable.of(stations)
                .link("Station", each -> each.station().name(), href.compose(NetworkBlocks::id))
                .number("Long-term radiation", DisplayUnit.DAILY, NetworkBlocks::radiation)
                .simulated(NetworkBlocks::isSimulated)
                .words("Coefficients", NetworkBlocks::source)
                .number("Neighbours", DisplayUnit.COUNT, each -> neighbours(network, each))
                .number("Current error", DisplayUnit.DAILY, Overview::rmse)
                .words(
                        "Last day",
                        each -> each.days() == null ? null : each.days().to())
                .cells(
                        new Column("Open alerts", UnitText.EMPTY, "number"),
                        each -> new Cell(
                                DisplayUnit.COUNT.number(each.openAlerts()), "", each.openAlerts() > 0 ? "alert" : ""))
                .words("Id", NetworkBlocks::id)
                .number("Latitude", COORDINATE, each -> each.station().place().latitude())
                .number("Longitude", COORDINATE, each -> each.station().place().longitude())
                .number(
                        "Elevation",
                        DisplayUnit.of("m", 0),
                        each -> each.station().place().elevation())
                .build(
                        "stations",
                        "Stations",
                        "The current error is the RMSE of the daily estimate over the " + Overview.ERROR_DAYS
                                + " days up to the last trusted measurement. Without a pyranometer there is none.",
                        DataTable.Style.SEARCHABLE);
    }

    private static String source(Overview overview) {
        Reason reason = overview.reason();
        if (reason == null) {
            return "No readings yet";
        }
        String donor = overview.station().settings().donor();
        return Wording.source(reason) + (reason == Reason.DONOR && donor != null ? " from " + donor : "");
    }

    private static @Nullable Integer neighbours(NetworkView network, Overview overview) {
        int count = network.neighboursOf(overview.station().id()).size();
        return count == 0 ? null : count;
    }

    private static @Nullable Double radiation(Overview overview) {
        Double kwh = overview.dailyKwh();
        return kwh == null ? null : kwh * Summary.MJ_PER_KWH;
    }

    private static boolean hasOwnCoefficients(Overview overview) {
        return overview.reason() != null && overview.reason() != Reason.DONOR && overview.reason() != Reason.POOLED;
    }

    private static boolean isSimulated(Overview overview) {
        return overview.station().settings().simulated();
    }

    private static String id(Overview overview) {
        return overview.station().id();
    }
}
