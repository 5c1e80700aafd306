package org.gham.charts.neighbours;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.DisplayUnit;
import org.gham.solar.fusion.Prediction;
import org.gham.solar.fusion.Siting;
import org.gham.solar.fusion.Weight;

/**
 * The tables of weights, of predictions and of the best sites for a pyranometer.
 *
 * @param href the link to a station, from its id
 */
public record NeighbourTables(NetworkView network, UnaryOperator<String> href) {

    public static final String WEIGHT_KEY =
            "A weight is how much of a change in that station's sky reaches the estimate."
                    + " A station behind a nearer one can have a small negative weight.";

    /** How many of the best sites for a pyranometer are listed. */
    public static final int SITES_SHOWN = 10;

    /** The weights in a station's estimates, the largest first. */
    public DataTable.Builder<Weight> weights(String id) {
        List<Weight> largestFirst = network.weightsOf(id).stream()
                .sorted(Comparator.comparingDouble(Weight::weight).reversed())
                .toList();
        return DataTable.of(largestFirst)
                .link(
                        "Station",
                        weight -> weight.station().equals(id) ? "This station" : network.name(weight.station()),
                        weight -> weight.station().equals(id) ? "" : href.apply(weight.station()))
                .number("Weight", DisplayUnit.PERCENT, weight -> 100 * weight.weight())
                .number("Distance", DisplayUnit.of("km", 0), Weight::distance)
                .number("Higher by", DisplayUnit.of("m", 0), Weight::rise)
                .words("What is used", SupportWording::sources);
    }

    /** The predictions of some of {@link NetworkView#predicted}. {@code period} says which days are compared. */
    public DataTable predictions(List<String> ids, String title, String period) {
        Function<String, Prediction> of =
                id -> Objects.requireNonNull(network.predictions().get(id));
        return DataTable.of(ids)
                .link("Station", network::name, href)
                .number("RMSE", DisplayUnit.DAILY, id -> of.apply(id).rmse())
                .number("RMSE alone", DisplayUnit.DAILY, id -> of.apply(id).rmseAlone())
                .number("Bias", DisplayUnit.DAILY, id -> of.apply(id).bias())
                .number(
                        "In the 90 % interval",
                        DisplayUnit.WHOLE_PERCENT, id -> 100 * of.apply(id).coverage())
                .number("Days", DisplayUnit.COUNT, id -> of.apply(id).days())
                .simulated(network::isSimulated)
                .build(
                        "predictions",
                        title,
                        "FUSED's errors over " + period
                                + ", with all of that station's measurements withheld. RMSE alone"
                                + " is that of its own weather readings with pooled coefficients. Bias is estimated less"
                                + " measured: a large one may also mean that the pyranometer needs a check."
                                + ids.stream()
                                        .flatMap(id -> network.twinNote(id).stream())
                                        .map(note -> " " + note)
                                        .collect(Collectors.joining()),
                        DataTable.Style.OPEN);
    }

    /** The first of the sites, which are given best first. */
    public DataTable sitings(List<Siting> sitings) {
        List<Siting> best = sitings.stream().limit(SITES_SHOWN).toList();
        return DataTable.of(best)
                .link("Station", siting -> network.name(siting.station()), href.compose(Siting::station))
                .number("Rank", DisplayUnit.COUNT, siting -> best.indexOf(siting) + 1)
                .number("Gain", DisplayUnit.of("", 2), Siting::gain)
                .number("Other stations helped", DisplayUnit.COUNT, Siting::stationsHelped)
                .simulated(siting -> network.isSimulated(siting.station()))
                .build(
                        "sitings",
                        "Where one more pyranometer would help most",
                        (best.size() < sitings.size()
                                        ? "The best " + best.size() + " of the " + sitings.size() + " stations"
                                        : "The stations")
                                + " that have none. The gain is the share of the expected error that it would remove, added"
                                + " over the stations; its own counts as 1. A station is helped if its error falls by 1 % or"
                                + " more. This follows from places and instruments alone.",
                        DataTable.Style.OPEN);
    }
}
