package org.gham.solar.fusion;

import java.util.ArrayList;
import java.util.List;

/**
 * How the sky and the sources vary at one time scale: a linear model of coregionalisation (Wackernagel 2003, chapter
 * 26).
 *
 * @param responses one for each of {@link Source#INDIRECT}, in order
 */
record Variation(RandomField sky, List<Response> responses) {

    /** The median of each figure. */
    static Variation median(List<Variation> all) {
        List<Response> responses = new ArrayList<>();
        for (Source source : Source.INDIRECT) {
            List<RandomField> errors =
                    all.stream().map(one -> one.response(source).error()).toList();
            responses.add(new Response(RandomField.median(all, one -> one.slope(source)), RandomField.median(errors)));
        }
        return new Variation(RandomField.median(all.stream().map(Variation::sky).toList()), responses);
    }

    Response response(Source source) {
        return responses.get(source.ordinal() - 1);
    }

    double slope(Source source) {
        return source == Source.MEASURED ? 1 : response(source).slope();
    }

    /** These variances and slopes, with the other's correlations. */
    Variation withCorrelationsOf(Variation other) {
        List<Response> joined = new ArrayList<>();
        for (Source source : Source.INDIRECT) {
            double variance = response(source).error().variance();
            joined.add(
                    new Response(slope(source), other.response(source).error().withVariance(variance)));
        }
        return new Variation(other.sky.withVariance(sky.variance()), joined);
    }
}
