package org.gham.solar.fusion;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a day's estimate mainly rests on. Each situation has its own bias, and so its own {@link SiteCorrection}.
 *
 * @param withPyranometer whether a pyranometer at a like place is among the series
 * @param own the best of the site's own sources; null if it has none
 * @param best the best of all sources but pyranometers, the neighbours' included
 */
record Situation(boolean withPyranometer, @Nullable Source own, Source best) {

    /** A pyranometer with less relevance, as one 1,800 m higher, says next to nothing of the site's level. */
    private static final double LEAST_RELEVANCE = 0.1;

    static final List<Situation> ALL = Stream.of(true, false)
            .flatMap(withPyranometer -> Source.INDIRECT.stream()
                    .flatMap(best -> Stream.concat(
                            Stream.of(new Situation(withPyranometer, null, best)),
                            Source.INDIRECT.stream()
                                    .filter(own -> own.compareTo(best) <= 0)
                                    .map(own -> new Situation(withPyranometer, own, best)))))
            .toList();

    static Situation of(List<Series> used, Separations separations) {
        boolean withPyranometer = false;
        Source own = null;
        Source best = Source.BLEND;
        for (Series series : used) {
            Source source = series.source();
            withPyranometer |= checksTheSite(series, separations);
            own = series.isOwn() && (own == null || source.compareTo(own) > 0) ? source : own;
            best = source.compareTo(best) > 0 ? source : best;
        }
        return new Situation(withPyranometer, own, best);
    }

    /** Whether a series is still used when a day with better sources is treated as one of this situation. */
    boolean admits(Series series, Separations separations) {
        Source limit = series.isOwn() ? own : best;
        return series.source() == Source.MEASURED
                ? withPyranometer || !checksTheSite(series, separations)
                : limit != null && series.source().compareTo(limit) <= 0;
    }

    private static boolean checksTheSite(Series series, Separations separations) {
        return series.source() == Source.MEASURED
                && separations.to(series.station()).relevance() >= LEAST_RELEVANCE;
    }
}
