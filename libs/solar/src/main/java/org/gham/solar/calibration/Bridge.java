package org.gham.solar.calibration;

import java.util.BitSet;
import org.gham.solar.model.Model;
import org.gham.solar.model.Sample;
import org.gham.solar.weather.Weather;

/**
 * Makes one sample of the days since a change and the days before it, so that a refit on one season keeps the others.
 *
 * <p>Left as they are, the earlier days would teach a model that the change belongs to that season. So their
 * measurements are scaled by as much as the change moved measured against estimated radiation, like season for like.
 */
final class Bridge {

    /** What a season's earlier days weigh together, against its days since the change. */
    private static final double EARLIER_WEIGHT = 0.5;

    /** A year of odd weather moves measured against estimated radiation by this share, and a shorter spell by more. */
    private static final double ODD_YEAR = 0.03;

    /** Once a {@link RangeShift} has explained the change, the earlier days and odd weather count this much more. */
    private static final double HOMOGENISED = 2;

    private Bridge() {}

    /**
     * The sample, scaled and weighted so that every season counts about alike.
     *
     * @param since the number of the change's first day
     * @param yardstick any fair model of the station
     * @param homogenised whether the earlier days have been given a step in the temperature range
     */
    static Sample across(int since, Sample sample, Model yardstick, boolean homogenised) {
        Weather weather = sample.weather();
        Sample earlier = sample.where(day -> day < since);
        double scepticism = homogenised ? HOMOGENISED : 1;
        double step = step(since, sample, yardstick);
        double gain = Double.isFinite(step)
                ? 1 + step * lastingShare(step / (scepticism * ODD_YEAR), sample.size() - earlier.size())
                : 1;
        double weight = (double) earlier.daysOfYear() / Math.max(1, earlier.size());
        BitSet covered = daysOfYearFrom(since, sample);
        double beside = scepticism * EARLIER_WEIGHT * weight;
        double alone = beside + weight;
        return sample.scaled(day -> day >= since ? 1 : gain)
                .weighted(day -> day >= since ? 1 : covered.get(weather.dayOfYear(day)) ? beside : alone);
    }

    /** The share by which the change raised measured over estimated radiation; not finite if a side has no days. */
    static double step(int since, Sample sample, Model yardstick) {
        return ratio(sample.where(day -> day >= since), yardstick) / ratio(alike(since, sample), yardstick) - 1;
    }

    /** The earlier days of the seasons that the change has covered, or all of them if those are too few. */
    static Sample alike(int since, Sample sample) {
        BitSet covered = daysOfYearFrom(since, sample);
        Sample earlier = sample.where(day -> day < since);
        Sample alike = earlier.where(day -> covered.get(sample.weather().dayOfYear(day)));
        return alike.size() >= RefitRequest.LEAST_DAYS ? alike : earlier;
    }

    /** How much to believe of a step seen on so many days, given in multiples of what an odd year could make. */
    static double lastingShare(double step, int days) {
        return step * step / (step * step + 365.0 / days);
    }

    private static BitSet daysOfYearFrom(int since, Sample sample) {
        BitSet covered = new BitSet();
        for (int i = sample.size() - 1; i >= 0 && sample.day(i) >= since; i--) {
            covered.set(sample.weather().dayOfYear(sample.day(i)));
        }
        return covered;
    }

    private static double ratio(Sample sample, Model model) {
        double measured = 0;
        double estimated = 0;
        for (int i = 0; i < sample.size(); i++) {
            measured += sample.measured(i);
            estimated += model.radiation(sample.weather(), sample.day(i));
        }
        return measured / estimated;
    }
}
