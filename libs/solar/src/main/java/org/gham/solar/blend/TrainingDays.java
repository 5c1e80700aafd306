package org.gham.solar.blend;

import java.util.Arrays;
import org.gham.solar.weather.Weather;

/** One station's measured days, with their features worked out for training. */
public final class TrainingDays {

    /** The ways in which a day is shown to the network. */
    enum View {
        AS_RECORDED,
        /** Many services, DHM among them, book a day's rain to the next morning. */
        LATE_RAIN,
        /** As on the day that it arrives, with none after it. */
        NEWEST
    }

    private final float[][][] features;
    private final int[][] inputs;
    private final double[] measured;
    private final double[] potential;
    private final double[] ceiling;

    /** Of the given days, by their numbers in the record; each must have measured radiation. */
    public TrainingDays(Weather weather, int[] days) {
        measured = Arrays.stream(days).mapToDouble(weather::measured).toArray();
        potential = Arrays.stream(days).mapToDouble(weather::potential).toArray();
        ceiling = Arrays.stream(days)
                .mapToDouble(day -> Pass.ceiling(weather, day))
                .toArray();
        features = new float[View.values().length][days.length][Feature.COUNT];
        inputs = new int[View.values().length][days.length];
        for (View view : View.values()) {
            Signals signals = new Signals(weather, 0, weather.size(), view == View.LATE_RAIN ? 1 : 0);
            for (int i = 0; i < days.length; i++) {
                if (view == View.NEWEST) {
                    signals.endAt(days[i]);
                }
                inputs[view.ordinal()][i] = signals.inputs(days[i]);
                Feature.read(signals, days[i], inputs(i, view), features(i, view));
            }
        }
    }

    int size() {
        return measured.length;
    }

    float[] features(int i, View view) {
        return features[view.ordinal()][i];
    }

    int inputs(int i, View view) {
        return inputs[view.ordinal()][i];
    }

    double measured(int i) {
        return measured[i];
    }

    double potential(int i) {
        return potential[i];
    }

    double ceiling(int i) {
        return ceiling[i];
    }
}
