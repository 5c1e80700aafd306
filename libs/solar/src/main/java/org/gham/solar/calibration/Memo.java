package org.gham.solar.calibration;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Models;
import org.gham.solar.model.Sample;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Weather;

/**
 * Recent fits, by a hash of everything that they can depend on. A station's chain is worked out afresh whenever a day
 * arrives; this spares it from fitting the same days again.
 */
final class Memo {

    private static final int CAPACITY = 20_000;

    private final Map<String, CalibratedModel> fits = new LinkedHashMap<>(256, 0.75f, true);

    CalibratedModel get(ModelKind kind, Sample sample, Supplier<CalibratedModel> fit) {
        String key =
                kind.name() + " " + sample.period() + " " + sample.weather().place() + " " + hash(sample);
        synchronized (fits) {
            CalibratedModel known = fits.get(key);
            if (known != null) {
                return known;
            }
        }
        CalibratedModel fitted = fit.get();
        synchronized (fits) {
            fits.put(key, fitted);
            if (fits.size() > CAPACITY) {
                fits.remove(fits.keySet().iterator().next());
            }
        }
        return fitted;
    }

    static long hash(Sample sample) {
        Weather weather = sample.weather();
        int first = sample.day(0);
        long hash = 0;
        for (int i = 0; i < sample.size(); i++) {
            hash = mix(mix(hash, sample.day(i) - first), Double.doubleToLongBits(sample.weight(i)));
            hash = mix(hash, Double.doubleToLongBits(sample.measured(i)));
        }
        DateRange read = Models.readBy(sample.period());
        int from = weather.day(read.from());
        int to = weather.day(read.to());
        for (Quantity quantity : Quantity.ALL) {
            for (int day = from; day <= to && quantity != Quantity.GSR; day++) {
                hash = mix(
                        hash, weather.has(quantity, day) ? Double.doubleToLongBits(weather.value(quantity, day)) : 1);
            }
        }
        return hash;
    }

    /** SplitMix64's finaliser, in which every bit of the input reaches every bit of the output. */
    private static long mix(long hash, long value) {
        long z = (hash ^ value) + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
