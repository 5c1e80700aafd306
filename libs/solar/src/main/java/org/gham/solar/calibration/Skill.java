package org.gham.solar.calibration;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.Precision;
import org.gham.solar.model.Sample;

/**
 * How a model does on days that it was not fitted on.
 *
 * @param rmse MJ/m²/day
 * @param below the 5th percentile of (measured - estimated) / PotRad
 * @param above its 95th percentile
 */
public record Skill(double rmse, double below, double above) {

    static Skill of(Sample sample, double[] estimates) {
        double[] shares = new double[sample.size()];
        Arrays.setAll(
                shares,
                i -> (sample.measured(i) - estimates[i]) / sample.weather().potential(sample.day(i)));
        double squares = 0;
        double weights = 0;
        for (int i = 0; i < sample.size(); i++) {
            squares += sample.weight(i) * (estimates[i] - sample.measured(i)) * (estimates[i] - sample.measured(i));
            weights += sample.weight(i);
        }
        return new Skill(
                Precision.round(Math.sqrt(squares / weights), 4),
                Precision.round(Math.min(0, new Percentile(5).evaluate(shares)), 4),
                Precision.round(Math.max(0, new Percentile(95).evaluate(shares)), 4));
    }
}
