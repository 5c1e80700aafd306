package org.gham.solar.calibration;

import org.apache.commons.math3.util.Precision;

/**
 * The errors to expect of a model on days that it was not fitted on. The 90 % interval is in multiples of the model's
 * {@link org.gham.solar.model.Spread} for the day, which is PotRad for all but BLEND.
 *
 * @param rmse MJ/m²/day
 * @param below the 5th percentile of (measured - estimated) / spread, and at most 0
 * @param above its 95th percentile, and at least 0
 */
public record Skill(double rmse, double below, double above) {

    static Skill rounded(double rmse, double below, double above) {
        return new Skill(Precision.round(rmse, 4), Precision.round(below, 4) + 0.0, Precision.round(above, 4));
    }

    public Skill times(double factor) {
        return rounded(factor * rmse, factor * below, factor * above);
    }

    /** This skill, moved by a share of the way to another wherever that is worse. */
    Skill worsenedToward(Skill other, double share) {
        return rounded(
                rmse + share * Math.max(0, other.rmse - rmse),
                below + share * Math.min(0, other.below - below),
                above + share * Math.max(0, other.above - above));
    }
}
