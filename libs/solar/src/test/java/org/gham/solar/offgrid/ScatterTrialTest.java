package org.gham.solar.offgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.gham.solar.offgrid.ScatterTrial.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Measures, and prints, how much estimates flatter a battery at real stations, with and without {@link Scatter}. With
 * {@code -Dgham.trial=all} it prints the whole table of docs/planners.md, which takes some minutes.
 */
@Tag("slow")
class ScatterTrialTest {

    /** The measured days that a station needs to be scored. */
    private static final int LEAST_DAYS = 700;

    /** For Taiwan, whose record has 640 days, and for places, which are few. */
    private static final int FEWER_DAYS = 600;

    @Test
    void batteriesSizedOnEstimatesAreTooSmallUntilTheyAreScattered() throws IOException {
        boolean all = "all".equals(System.getProperty("gham.trial"));
        if (all) {
            score("tuned on: United States, alone", ScatterTrial.alone("networks/uscrn", 4, LEAST_DAYS));
            score("tuned on: south-east Brazil, alone", ScatterTrial.alone("networks/brazil-southeast", 4, LEAST_DAYS));
            score(
                    "tuned on: south-east Brazil, neighbours",
                    ScatterTrial.amongNeighbours("networks/brazil-southeast", 2, LEAST_DAYS));
            score("Taiwan, places", ScatterTrial.asPlaces("networks/taiwan", FEWER_DAYS));
            score("Taiwan, alone", ScatterTrial.alone("networks/taiwan", 1, FEWER_DAYS));
            score("Taiwan, neighbours", ScatterTrial.amongNeighbours("networks/taiwan", 1, FEWER_DAYS));
            score("North-east Brazil, places", ScatterTrial.asPlaces("networks/brazil-northeast", FEWER_DAYS));
            score("North-east Brazil, alone", ScatterTrial.alone("networks/brazil-northeast", 1, LEAST_DAYS));
            score(
                    "North-east Brazil, neighbours",
                    ScatterTrial.amongNeighbours("networks/brazil-northeast", 1, LEAST_DAYS));
            score("Netherlands, places", ScatterTrial.asPlaces("networks/netherlands", FEWER_DAYS));
            score("Netherlands, alone", ScatterTrial.alone("networks/netherlands", 1, LEAST_DAYS));
            score("Netherlands, neighbours", ScatterTrial.amongNeighbours("networks/netherlands", 1, LEAST_DAYS));
        }

        double[] ratios = score("Long records, alone", ScatterTrial.alone("data", 1, LEAST_DAYS));

        assertThat(ratios[0]).isLessThan(0.9);
        assertThat(ratios[1]).isBetween(0.9, 1.2);
    }

    /** The median battery over the one that is needed, without and with the correction, from smoothness alone. */
    private static double[] score(String name, List<ScatterTrial> trials) {
        double[] ratios = new double[2];
        System.out.printf(Locale.ROOT, "%s, %d stations%n", name, trials.size());
        for (Scatter scatter : List.of(ScatterTrial.NONE, Scatter.TUNED)) {
            List<Outcome> outcomes = new ArrayList<>();
            List<Outcome> unbiased = new ArrayList<>();
            for (ScatterTrial trial : trials) {
                Supply supply = new Supply(trial.array(), trial.estimated(), scatter);
                outcomes.addAll(trial.outcomes(supply, false));
                unbiased.addAll(trial.outcomes(supply, true));
            }
            boolean corrected = scatter.equals(Scatter.TUNED);
            ratios[corrected ? 1 : 0] = percentile(unbiased, Outcome::ratio, 50);
            System.out.printf(
                    Locale.ROOT,
                    "  %-11s battery %.2f (%.2f to %.2f), without bias %.2f; unserved %.1f %%; P90 battery enough in %.0f %%%n",
                    corrected ? "corrected" : "uncorrected",
                    percentile(outcomes, Outcome::ratio, 50),
                    percentile(outcomes, Outcome::ratio, 10),
                    percentile(outcomes, Outcome::ratio, 90),
                    ratios[corrected ? 1 : 0],
                    percentile(outcomes, Outcome::unserved, 50),
                    100.0
                            * outcomes.stream()
                                    .filter(outcome -> outcome.unservedP90() <= ScatterTrial.WANTED_PERCENT)
                                    .count()
                            / outcomes.size());
        }
        return ratios;
    }

    private static double percentile(List<Outcome> outcomes, ToDoubleFunction<Outcome> figure, int percent) {
        return StatUtils.percentile(outcomes.stream().mapToDouble(figure).toArray(), percent);
    }
}
