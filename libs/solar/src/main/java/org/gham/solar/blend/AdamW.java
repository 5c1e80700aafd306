package org.gham.solar.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** Adam with decoupled weight decay (Loshchilov and Hutter, 2019), with β1 = 0.9 and β2 = 0.99. */
final class AdamW {

    private final List<Row> rows = new ArrayList<>();
    private int steps;

    /** Adds weights, with the array in which their gradient gathers. Only the first {@code decaying} decay. */
    void add(float[] weights, float[] gradient, int decaying, float decay) {
        rows.add(new Row(weights, gradient, decaying, decay));
    }

    /** Moves every weight, and clears the gradients. */
    void step(double rate) {
        float warmth = (float) (1 - FastMath.pow(0.99, ++steps));
        for (Row row : rows) {
            row.step((float) rate, warmth);
        }
    }

    private static final class Row {
        private final float[] weights;
        private final float[] gradient;
        private final int decaying;
        private final float decay;
        private final float[] mean;
        private final float[] square;

        Row(float[] weights, float[] gradient, int decaying, float decay) {
            this.weights = weights;
            this.gradient = gradient;
            this.decaying = decaying;
            this.decay = decay;
            mean = new float[weights.length];
            square = new float[weights.length];
        }

        void step(float rate, float warmth) {
            for (int j = 0; j < weights.length; j++) {
                mean[j] += 0.1f * (gradient[j] - mean[j]);
                square[j] += 0.01f * (gradient[j] * gradient[j] - square[j]);
                float move = mean[j] / ((float) Math.sqrt(square[j] / warmth) + 1e-7f);
                weights[j] -= rate * (move + (j < decaying ? decay * weights[j] : 0));
            }
            Arrays.fill(gradient, 0);
        }
    }
}
