package org.gham.cli.study;

import static org.gham.cli.table.TextTable.NONE;
import static org.gham.cli.table.TextTable.number;

import java.io.PrintWriter;
import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gham.charts.figure.Wording;
import org.gham.charts.neighbours.NeighbourTables;
import org.gham.charts.network.NetworkStudy;
import org.gham.cli.table.TextTable;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.fusion.Prediction;
import org.gham.solar.fusion.Siting;
import org.gham.solar.fusion.Weight;
import org.gham.solar.resource.Normal;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/** A network's study for a terminal. The predictions and the best sites are last, so that they stay on the screen. */
record NetworkText(NetworkStudy study, PrintWriter out) {

    private static final int WEIGHTS_SHOWN = 4;

    void print() {
        List<Estimate> days = study.histories().values().stream()
                .flatMap(history -> history.estimates().stream())
                .toList();
        out.println(study.histories().size() + " stations with " + days.size() + " days, of which "
                + days.stream().filter(day -> day.trusted() != null).count() + " have trusted measured radiation");
        out.println("Radiation in MJ/m²/day");
        stations();
        months();
        weights();
        predictions();
        sitings();
    }

    private void stations() {
        TextTable table = new TextTable(4)
                .header("|||||Days||")
                .header("Station|Name|Record|Coefficients|Height m|measured|by FUSED|alone");
        study.view().overviews().forEach((id, overview) -> {
            List<Estimate> days =
                    Objects.requireNonNull(study.histories().get(id)).estimates();
            List<Estimate> estimated = days.stream()
                    .filter(day -> day.trusted() == null && day.gsr() != null)
                    .toList();
            long fused = estimated.stream().filter(Estimate::isFused).count();
            table.row(
                    id,
                    name(id),
                    Objects.toString(overview.days(), NONE),
                    overview.reason() == null ? NONE : Wording.source(overview.reason()),
                    number(overview.station().place().elevation(), 0),
                    "" + days.stream().filter(day -> day.trusted() != null).count(),
                    "" + fused,
                    "" + (estimated.size() - fused));
        });
        table.print("Stations, and where their days' radiation comes from", out);
    }

    private void months() {
        TextTable table = new TextTable(1).header("Station|Year|" + String.join("|", Wording.MONTHS));
        study.resources().forEach((id, resource) -> {
            List<String> cells = new ArrayList<>(List.of(id, daily(resource.year(), 2)));
            Stream.of(Month.values())
                    .forEach(month -> cells.add(daily(resource.months().get(month), 1)));
            table.row(cells);
        });
        table.print("Long-term daily means: measured radiation where trusted, estimated elsewhere", out);
    }

    private static String daily(@Nullable Normal normal, int decimals) {
        return normal == null ? NONE : number(normal.dailyKwh() * Summary.MJ_PER_KWH, decimals);
    }

    private void weights() {
        TextTable table = new TextTable(2).header("Station|Largest weights, %|Neighbours");
        for (String id : study.histories().keySet()) {
            String largest = study.view().weightsOf(id).stream()
                    .sorted(Comparator.comparingDouble(Weight::weight).reversed())
                    .limit(WEIGHTS_SHOWN)
                    .map(weight -> (weight.station().equals(id) ? "itself" : weight.station()) + " "
                            + number(100 * weight.weight(), 0))
                    .collect(Collectors.joining(", "));
            int neighbours = study.view().neighboursOf(id).size();
            table.row(id, neighbours == 0 ? NONE : largest, "" + neighbours);
        }
        table.print("The weights of FUSED in each station's last month (--json has all)", out);
    }

    private void predictions() {
        Map<String, Prediction> predictions = study.view().predictions();
        if (predictions.isEmpty()) {
            out.println();
            out.println(
                    "No pyranometer is predicted: none has weather readings and a neighbour or a satellite on the same days.");
            return;
        }
        TextTable table = new TextTable(2).header("Station|Name|Days|RMSE|RMSE alone|Bias|In interval %");
        predictions.forEach((id, each) -> table.row(
                id,
                name(id),
                "" + each.days(),
                number(each.rmse(), 2),
                number(each.rmseAlone(), 2),
                number(each.bias(), 2),
                number(100 * each.coverage(), 0)));
        table.gap();
        table.row(
                "median",
                "",
                "",
                number(TextTable.median(predictions.values(), Prediction::rmse), 2),
                number(TextTable.median(predictions.values(), Prediction::rmseAlone), 2),
                number(TextTable.median(predictions.values(), Prediction::bias), 2),
                number(100 * TextTable.median(predictions.values(), Prediction::coverage), 0));
        table.print("Each pyranometer as predicted from the others, with all of its own measurements withheld", out);
        out.println(
                "RMSE alone is that of its own weather readings with pooled coefficients. The interval should hold 90 %.");
    }

    private void sitings() {
        if (study.sitings().isEmpty()) {
            out.println();
            out.println("No site for one more pyranometer is suggested: every station with readings has one.");
            return;
        }
        TextTable table = new TextTable(3).header("Rank|Station|Name|Gain|Other stations helped");
        int rank = 0;
        for (Siting siting :
                study.sitings().stream().limit(NeighbourTables.SITES_SHOWN).toList()) {
            table.row(
                    "" + ++rank,
                    siting.station(),
                    name(siting.station()),
                    number(siting.gain(), 2),
                    "" + siting.stationsHelped());
        }
        table.print("Where one more pyranometer would help most", out);
        out.println(
                "The gain is the share of the expected error removed, added over the stations; its own counts as 1.");
    }

    private String name(String id) {
        return study.view().name(id).replaceAll("\\p{Cc}", " ");
    }
}
