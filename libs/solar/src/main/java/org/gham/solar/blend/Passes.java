package org.gham.solar.blend;

import java.util.stream.IntStream;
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
    private final Columns columns;

    /** A slot for each sight of each day, reused in a ring. */
    private final Pass[] passes;

    private final int[] days;

    /** The first day of the stretch in hand, whose signals these are, and the inputs of each of its days. */
    private int stretch;

    private @Nullable Signals signals;
    private final int[] inputs = new int[STRETCH];

    private Passes(Network network, Weather weather) {
        this.network = network;
        this.weather = weather;
        columns = new Columns(network, Math.min(STRETCH, weather.size()));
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
        if (!isKnown(day, sight)) {
            runDaysLike(day, sight);
        }
        return passes[slot(day, sight)];
    }

    private boolean isKnown(int day, Sight sight) {
        int slot = slot(day, sight);
        return passes[slot] != null && days[slot] == day;
    }

    private static int slot(int day, Sight sight) {
        return Sight.COUNT * (day % MOST_DAYS) + sight.ordinal();
    }

    /** Those of its stretch that have the same inputs, since they will be asked for in the same sight. */
    private void runDaysLike(int day, Sight sight) {
        int start = day / STRETCH * STRETCH;
        int end = Math.min(weather.size(), start + STRETCH);
        int first = Math.max(0, start - Pass.LOOK_BACK);
        if (signals == null || stretch != start) {
            stretch = start;
            signals = new Signals(weather, first, Math.min(weather.size(), end + Pass.LOOK_AHEAD) - first, 0);
            for (int other = start; other < end; other++) {
                inputs[other - start] = signals.inputs(other - first);
            }
        }
        int[] alike = IntStream.range(start, end)
                .filter(other -> inputs[other - start] == inputs[day - start])
                .map(other -> other - first)
                .toArray();
        columns.run(signals, alike, inputs[day - start] & sight.inputs);
        for (int i = 0; i < alike.length; i++) {
            int other = first + alike[i];
            passes[slot(other, sight)] = new Pass(network, weather, other, columns, i);
            days[slot(other, sight)] = other;
        }
    }
}
