package org.gham.solar.blend;

import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/**
 * The passes of the record that this thread last asked about. A fit, its folds, the estimate, its interval and the
 * pooled reference all need the same ones, and a pass costs more than any of them.
 */
final class Passes {

    private static final ThreadLocal<Passes> LAST = new ThreadLocal<>();

    /** Signals are worked out for this many days at a time, so that a long record costs only the days asked for. */
    private static final int STRETCH = 256;

    private static final int MOST_DAYS = 4096;

    private final Network network;
    private final Weather weather;
    private final float[] features = new float[Feature.COUNT];

    /** A slot for each sight of each day, reused in a ring. */
    private final Pass[] passes;

    private final int[] days;
    private @Nullable Signals signals;
    private int stretch;

    private Passes(Network network, Weather weather) {
        this.network = network;
        this.weather = weather;
        passes = new Pass[Sight.COUNT * Math.min(MOST_DAYS, weather.size())];
        days = new int[passes.length];
    }

    static Passes of(Network network, Weather weather) {
        Passes last = LAST.get();
        if (last == null || last.network != network || last.weather != weather) {
            last = new Passes(network, weather);
            LAST.set(last);
        }
        return last;
    }

    Pass at(int day, Sight sight) {
        int slot = Sight.COUNT * (day % MOST_DAYS) + sight.ordinal();
        if (passes[slot] == null || days[slot] != day) {
            int first = Math.max(0, day / STRETCH * STRETCH - Pass.LOOK_BACK);
            if (signals == null || stretch != day / STRETCH) {
                stretch = day / STRETCH;
                int end = Math.min(weather.size(), (stretch + 1) * STRETCH + Pass.LOOK_AHEAD);
                signals = new Signals(weather, first, end - first, 0);
            }
            int inputs = signals.inputs(day - first) & sight.inputs;
            Feature.read(signals, day - first, inputs, features);
            passes[slot] = new Pass(network, weather, day, features);
            days[slot] = day;
        }
        return passes[slot];
    }
}
