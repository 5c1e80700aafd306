package org.gham.solar.fusion;

import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * What cokriging misses at one site in one {@link Situation}: a level, a season and two slopes.
 *
 * @param weights one for each of the {@link #terms}
 * @param scale the factor on cokriging's standard error
 * @param bias the most that a yearly total is then uncertain by, as a share of it
 * @param measured whether the site's own pyranometer taught it, and not the neighbours'
 */
record SiteCorrection(List<Double> weights, double scale, double bias, boolean measured) {

    static final int TERMS = 7;
    static final SiteCorrection NONE = new SiteCorrection(Collections.nCopies(TERMS, 0.0), 1, 1, false);

    /** 1; the sine and cosine of once and twice the year's angle; the clearness; and the site's own view of it. */
    static double[] terms(Analysis.Day day, int dayOfYear) {
        double angle = 2 * Math.PI * dayOfYear / 365.25;
        double sin = FastMath.sin(angle);
        double cos = FastMath.cos(angle);
        return new double[] {
            1, sin, cos, 2 * sin * cos, cos * cos - sin * sin, day.clearness() - 0.5, day.own() - day.clearness()
        };
    }

    double clearness(Analysis.Day day, int dayOfYear) {
        if (weights.equals(NONE.weights)) {
            return day.clearness();
        }
        double clearness = day.clearness();
        double[] terms = terms(day, dayOfYear);
        for (int i = 0; i < TERMS; i++) {
            clearness += weights.get(i) * terms[i];
        }
        return clearness;
    }
}
