package org.gham.cli.pool;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.gham.cli.table.TextTable.median;
import static org.gham.cli.table.TextTable.number;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gham.cli.table.TextTable;
import org.gham.solar.blend.Network;
import org.gham.solar.pooling.Member;
import org.gham.solar.pooling.PooledScore;
import org.gham.solar.pooling.Pooling;
import org.gham.solar.pooling.Score;
import org.gham.solar.pooling.Score.Contest;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** Medians over each network's stations, as Markdown. These are the tables of docs/accuracy.md. */
final class NetworkTables {

    private static final String FIGURES = "Rival's RMSE|BLEND|Ratio|Bias|In interval, %";
    private static final String POOLED = FIGURES + "|Total's error, %|Built-in: RMSE|Built-in: in interval, %";

    /** Stations above this height, in metres, are also listed one by one. */
    private static final int HIGH = 3000;

    private NetworkTables() {}

    static void print(Pooling.Result result, PrintWriter out) {
        List<PooledScore> pooled = result.pooled();
        out.println("Median RMSE in MJ/m²/day, each station with a pool fitted without its network.");
        printPooled(pooled.stream().filter(score -> !score.member().testOnly()).toList(), out);
        printStations(
                "Pooled, at stations above " + HIGH + " m",
                pooled.stream()
                        .filter(score -> !score.member().testOnly() && height(score) > HIGH)
                        .toList(),
                out);
        printTestOnly(pooled, out);
        print("Calibrated at the station, without sunshine, against the best RadEst model", result, Score::plain, out);
        print("Calibrated at the station, with sunshine, against the best regression", result, Score::sunny, out);
        print("Borrowed from the first suggested donor, against pooled", result, Score::borrowed, out);
    }

    static void printTestOnly(List<PooledScore> pooled, PrintWriter out) {
        printStations(
                "Pooled, at stations that were only tested",
                pooled.stream().filter(score -> score.member().testOnly()).toList(),
                out);
    }

    private static void printPooled(List<PooledScore> scores, PrintWriter out) {
        Map<String, List<PooledScore>> networks =
                scores.stream().collect(groupingBy(score -> score.member().network(), LinkedHashMap::new, toList()));
        TextTable table = new TextTable(1).header("Network|Stations|" + POOLED);
        networks.forEach((network, own) -> table.row(pooledRow(network, own.size(), own)));
        table.row(pooledRow("all", scores.size(), scores));
        for (double least : new double[] {Network.MOUNTAINS, HIGH}) {
            List<PooledScore> high =
                    scores.stream().filter(score -> height(score) > least).toList();
            if (!high.isEmpty()) {
                table.row(pooledRow("above " + number(least, 0) + " m", high.size(), high));
            }
        }
        table.printMarkdown("Pooled, without sunshine, against Hargreaves", out);
    }

    private static void printStations(String title, List<PooledScore> scores, PrintWriter out) {
        if (!scores.isEmpty()) {
            TextTable table = new TextTable(1).header("Station|Height, m|" + POOLED);
            scores.stream()
                    .sorted(Comparator.comparingDouble(NetworkTables::height))
                    .forEach(score -> table.row(pooledRow(score.member().label(), height(score), List.of(score))));
            table.printMarkdown(title, out);
        }
    }

    private static List<String> pooledRow(String label, double size, List<PooledScore> scores) {
        List<Contest> builtIn = scores.stream().map(PooledScore::builtIn).toList();
        double squares = scores.stream()
                .mapToDouble(score -> score.relativeBias() * score.relativeBias())
                .sum();
        List<String> row = new ArrayList<>(ScoreTables.medians(
                label,
                number(size, 0),
                scores.stream().map(PooledScore::leftOut).toList()));
        row.add(number(100 * Math.sqrt(squares / scores.size()), 1));
        row.add(number(median(builtIn, Contest::rmse), 2));
        row.add(number(100 * median(builtIn, Contest::coverage), 0));
        return row;
    }

    private static void print(
            String title, Pooling.Result result, Function<Score, @Nullable Contest> pick, PrintWriter out) {
        Map<Station, String> names = result.fitted().stream().collect(toMap(Member::station, Member::network));
        Map<String, List<Contest>> networks = new LinkedHashMap<>();
        for (Score score : result.scores()) {
            Contest contest = pick.apply(score);
            if (contest != null) {
                networks.computeIfAbsent(requireNonNull(names.get(score.station())), name -> new ArrayList<>())
                        .add(contest);
            }
        }
        List<Contest> all = networks.values().stream().flatMap(List::stream).toList();
        if (!all.isEmpty()) {
            TextTable table = new TextTable(1).header("Network|Stations|" + FIGURES);
            networks.forEach((network, own) -> table.row(ScoreTables.medians(network, "" + own.size(), own)));
            table.row(ScoreTables.medians("all", "" + all.size(), all));
            table.printMarkdown(title, out);
        }
    }

    private static double height(PooledScore score) {
        return score.member().station().place().elevation();
    }
}
