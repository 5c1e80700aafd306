package org.gham.solar.fusion;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.FastMath;

/**
 * A random field with an exponential covariance and a nugget (Cressie 1993, section 2.3.1), in which height counts
 * as a third direction.
 *
 * @param variance at one station, in clearness squared
 * @param shared the correlation between two stations side by side
 * @param range the kilometres over which the correlation falls by a factor of e
 * @param height the metres of rise that do the same
 */
record RandomField(double variance, double shared, double range, double height) {

    /** The median of each figure. */
    static RandomField median(List<RandomField> all) {
        return new RandomField(
                median(all, RandomField::variance),
                median(all, RandomField::shared),
                median(all, RandomField::range),
                median(all, RandomField::height));
    }

    static <T> double median(List<T> all, ToDoubleFunction<T> figure) {
        return new Median().evaluate(all.stream().mapToDouble(figure).toArray());
    }

    /** Between two different stations. */
    double covariance(Separation separation) {
        return variance * shared * FastMath.exp(-separation.scaled(range, height));
    }

    RandomField withVariance(double other) {
        return new RandomField(other, shared, range, height);
    }
}
