package org.gham.solar.simulation;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well512a;
import org.apache.commons.math3.util.FastMath;
import org.gham.solar.station.Earth;
import org.gham.solar.station.Place;

/**
 * One place's view of a random field that is new each day: a sum of waves with random amplitudes (Shinozuka and Jan
 * 1972). The wave numbers follow a Cauchy distribution, which makes the correlation fall exponentially with distance.
 */
final class RegionalSky implements DoubleSupplier {

    private static final int WAVES = 24;

    /** Over this many kilometres, or this many metres of height, the correlation falls by a factor of e. */
    private static final double RANGE_KM = 400;

    private static final double HEIGHT_METRES = 4000;

    /** The share of the variance that is the place's own. */
    private static final double LOCAL = 0.04;

    private final RandomGenerator shared;
    private final RandomGenerator local;
    private final double[] waves = new double[2 * WAVES];

    RegionalSky(Place place, long seed, RandomGenerator local) {
        this.local = local;
        shared = new Well512a(seed);
        double[] at = Earth.position(place);
        double[] position = {at[0] / RANGE_KM, at[1] / RANGE_KM, at[2] / RANGE_KM, place.elevation() / HEIGHT_METRES};
        for (int wave = 0; wave < WAVES; wave++) {
            double phase = 0;
            for (double coordinate : position) {
                phase += shared.nextGaussian() * coordinate;
            }
            phase /= Math.abs(shared.nextGaussian());
            waves[2 * wave] = FastMath.cos(phase);
            waves[2 * wave + 1] = FastMath.sin(phase);
        }
    }

    /** The next day's value, which is standard normal. */
    @Override
    public double getAsDouble() {
        double sum = 0;
        for (double wave : waves) {
            sum += shared.nextGaussian() * wave;
        }
        return Math.sqrt((1 - LOCAL) / WAVES) * sum + Math.sqrt(LOCAL) * local.nextGaussian();
    }
}
