package org.gham.platform.process;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Registers Gham's meters, each with its description. Tags are given as names and values in turn. */
public record Meters(MeterRegistry registry) {

    /** A gauge with a value for each of some things, such as stations, which come and go. */
    public record Rows(MultiGauge gauge) {

        /** Replaces all values. */
        public <T> void show(Stream<T> things, Function<T, Tags> tags, ToDoubleFunction<T> value) {
            List<MultiGauge.Row<?>> rows = new ArrayList<>();
            things.forEach(thing -> rows.add(MultiGauge.Row.of(tags.apply(thing), value.applyAsDouble(thing))));
            gauge.register(rows, true);
        }
    }

    public Counter counter(String name, String description, String... tags) {
        return Counter.builder(name).description(description).tags(tags).register(registry);
    }

    public void gauge(String name, String description, Supplier<Number> value, String... tags) {
        Gauge.builder(name, value).description(description).tags(tags).register(registry);
    }

    public Rows rows(String name, String description) {
        return new Rows(MultiGauge.builder(name).description(description).register(registry));
    }
}
