package org.gham.solar.fusion;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * What a site has learned from its {@link Neighbourhood#learningMonths}: how far each source can be believed, and what to
 * correct at the site. While this stays equal, a month's estimates depend on that month alone.
 *
 * @param corrections one for all months; or one for each fold of the learning months, and a last one for all other months
 */
public record Learned(Covariance covariance, Map<Situation, List<SiteCorrection>> corrections) {

    /** Months take turns in this many folds. Twelve is no multiple of it, so each season is in several. */
    static final int FOLDS = 5;

    public static Learned of(Neighbourhood site, StationYears years, Covariance prior) {
        return new Learning(site, years, prior).learned();
    }

    /** Differs for any two that differ. */
    public String hash() {
        return UUID.nameUUIDFromBytes(toString().getBytes(UTF_8)).toString();
    }

    static int fold(YearMonth month) {
        return Math.floorMod(month.getYear() * 12 + month.getMonthValue(), FOLDS);
    }

    /** The correction for a month, in which that month's own measurements had no part. */
    SiteCorrection correction(Situation situation, YearMonth month, boolean learnedFrom) {
        List<SiteCorrection> byFold = corrections.getOrDefault(situation, List.of(SiteCorrection.NONE));
        return learnedFrom && byFold.size() > 1 ? byFold.get(fold(month)) : byFold.get(byFold.size() - 1);
    }
}
