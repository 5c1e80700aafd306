package org.gham.solar.estimate;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.gham.solar.Internal;
import org.jspecify.annotations.Nullable;

/** One day's value of each model, as an unmodifiable map in a tenth of a hash map's memory. */
@Internal
public final class ModelValues extends AbstractMap<String, Double> {

    private final String[] names;
    private final double[] values;

    /** Keeps both arrays. A model that gives no value has NaN, and is not in the map. */
    public ModelValues(String[] names, double[] values) {
        this.names = names;
        this.values = values;
    }

    /** These values, and after them one more. */
    public static ModelValues with(Map<String, Double> models, String name, double value) {
        ModelValues before = models instanceof ModelValues compact
                ? compact
                : new ModelValues(
                        models.keySet().toArray(String[]::new),
                        models.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
        int size = before.names.length;
        // Arrays.copyOf makes an array of strings by reflection, which is slow until the last compiler tier.
        String[] names = new String[size + 1];
        System.arraycopy(before.names, 0, names, 0, size);
        names[size] = name;
        double[] values = Arrays.copyOf(before.values, size + 1);
        values[size] = value;
        return new ModelValues(names, values);
    }

    @Override
    public @Nullable Double get(@Nullable Object name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) {
                return Double.isNaN(values[i]) ? null : Double.valueOf(values[i]);
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return get(name) != null;
    }

    @Override
    public int size() {
        int size = 0;
        for (double value : values) {
            size += Double.isNaN(value) ? 0 : 1;
        }
        return size;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super Double> action) {
        for (int i = 0; i < names.length; i++) {
            if (!Double.isNaN(values[i])) {
                action.accept(names[i], values[i]);
            }
        }
    }

    @Override
    public Set<Map.Entry<String, Double>> entrySet() {
        Map<String, Double> entries = new LinkedHashMap<>();
        forEach(entries::put);
        return Collections.unmodifiableMap(entries).entrySet();
    }
}
