package org.gham.cli.pool;

import static org.gham.cli.table.TextTable.NONE;
import static org.gham.cli.table.TextTable.median;
import static org.gham.cli.table.TextTable.number;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gham.cli.table.TextTable;
import org.gham.solar.pooling.Score;
import org.gham.solar.pooling.Score.Contest;
import org.jspecify.annotations.Nullable;

/** Each station's scores, as Markdown. */
final class ScoreTables {

    private ScoreTables() {}

    static void print(List<Score> scores, PrintWriter out) {
        out.println("Test RMSE in MJ/m²/day, each station with a pool fitted without it.");
        print("Calibrated at the station, without sunshine", "Best RadEst model", scores, Score::plain, out);
        print("Calibrated at the station, with sunshine", "Best regression", scores, Score::sunny, out);
        print("Pooled, without sunshine", "Formula", scores, Score::pooled, out);
        print("Borrowed from the first suggested donor, against pooled", "Donor", scores, Score::borrowed, out);
        TextTable table = new TextTable(1).header("Station|Height, m|Calibration days|Test days|Left out|Built-in");
        for (Score score : scores) {
            table.row(
                    score.station().id(),
                    number(score.station().place().elevation(), 0),
                    "" + score.calibrationDays(),
                    "" + score.testDays(),
                    number(score.pooled().rmse(), 2),
                    number(score.builtIn(), 2));
        }
        table.printMarkdown("The stations, and pooled BLEND's RMSE with this pool and with the built-in one", out);
    }

    private static void print(
            String title, String rival, List<Score> scores, Function<Score, @Nullable Contest> pick, PrintWriter out) {
        TextTable table = new TextTable(2).header("Station|" + rival + "|Rival's RMSE|BLEND|Ratio|Bias|In interval, %");
        List<Contest> contests = new ArrayList<>();
        for (Score score : scores) {
            Contest contest = pick.apply(score);
            if (contest != null) {
                contests.add(contest);
                table.row(medians(score.station().id(), contest.rival(), List.of(contest)));
            }
        }
        if (!contests.isEmpty()) {
            table.row(medians("median", NONE, contests));
            table.printMarkdown(title, out);
        }
    }

    static List<String> medians(String label, String detail, List<Contest> contests) {
        return List.of(
                label,
                detail,
                number(median(contests, Contest::rivalRmse), 2),
                number(median(contests, Contest::rmse), 2),
                number(median(contests, Contest::ratio), 3),
                number(median(contests, Contest::bias), 2),
                number(100 * median(contests, Contest::coverage), 0));
    }
}
