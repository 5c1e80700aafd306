package org.gham.solar.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gham.solar.blend.Correction;
import org.gham.solar.blend.CorrectionFit;
import org.gham.solar.blend.Network;
import org.gham.solar.blend.Pass;
import org.gham.solar.blend.Rows;
import org.gham.solar.blend.Sight;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Weather;

/**
 * BLEND, Gham's own model: a {@link Network} pooled over stations, plus this station's {@link Correction} for days
 * without sunshine hours and another for days with. docs/models.md gives its equations.
 */
public final class Blend implements ModelKind {

    public static final String NAME = "BLEND";

    /** The coefficient that names the network to which the others belong. */
    private static final String NETWORK = "network";

    private static final int STEPS = 4;

    /**
     * One day in three is used a second time, with less weight and only its temperatures. The correction then still
     * holds when a rain gauge or a hygrometer fails.
     */
    private static final int TEMPERATURES_ONLY_EVERY = 3;

    private static final double TEMPERATURES_ONLY_WEIGHT = 0.3;
    private static final double LARGEST_WEIGHT = 100;

    private final Supplier<Network> network;

    public Blend(Network network) {
        this.network = () -> network;
    }

    /** With the built-in network, which is read when first needed. */
    Blend() {
        network = () -> BuiltIn.NETWORK;
    }

    private static final class BuiltIn {
        static final Network NETWORK = Network.read(Rows.builtIn());
    }

    private static final class Names {
        static final List<String> PLAIN = prefixed("plain.");
        static final List<String> SUNNY = prefixed("sunny.");
        static final Set<String> ALL =
                Stream.of(List.of(NETWORK), PLAIN, SUNNY).flatMap(List::stream).collect(Collectors.toUnmodifiableSet());

        private static List<String> prefixed(String prefix) {
            return Correction.NAMES.stream().map(prefix::concat).toList();
        }
    }

    public Network network() {
        return network.get();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean applies(Weather weather, int day) {
        return Pass.canDoWithoutSunshine(weather, day) || usesSunshine(weather, day);
    }

    /** Whether the day uses the correction for days with sunshine hours. */
    public static boolean usesSunshine(Weather weather, int day) {
        return weather.has(Quantity.SUNSHINE, day);
    }

    /** Whether the coefficients were fitted with this network. With any other network they have no meaning. */
    public boolean owns(Map<String, Double> coefficients) {
        Double named = coefficients.get(NETWORK);
        return named == null || named.doubleValue() == network().fingerprint();
    }

    /** A missing coefficient is zero. All are zero if they were fitted with another network; see {@link #owns}. */
    @Override
    public Corrected with(Map<String, Double> coefficients) {
        coefficients.forEach((name, value) -> {
            if (!Names.ALL.contains(name)) {
                throw new IllegalArgumentException(
                        NAME + " has no coefficient '" + name + "'; they are named like " + Names.PLAIN.get(0));
            }
            if (!name.equals(NETWORK) && !(Math.abs(value) <= LARGEST_WEIGHT)) {
                throw new IllegalArgumentException(
                        NAME + "'s " + name + " must be within ±" + LARGEST_WEIGHT + ", not " + value);
            }
        });
        Map<String, Double> owned = owns(coefficients) ? coefficients : Map.of();
        return new Corrected(
                network(),
                new Correction(term -> owned.getOrDefault(Names.PLAIN.get(term), 0.0)),
                new Correction(term -> owned.getOrDefault(Names.SUNNY.get(term), 0.0)),
                true);
    }

    @Override
    public Fit fit(Sample sample, Mode mode) {
        return new Fit(fit(sample, Correction.NONE, Correction.NONE, STEPS), List.of());
    }

    @Override
    public Model fitNear(Model near, Sample sample, Mode mode) {
        Corrected start = (Corrected) near;
        return fit(sample, start.plain, start.sunny, 1);
    }

    /** The network is already fitted on many stations, so there is nothing more to fit. */
    @Override
    public Model fitPooled(List<Sample> stations) {
        return with(Map.of());
    }

    /** Days with sunshine hours are used for both corrections, so the plain one is ready if the recorder fails. */
    private Corrected fit(Sample sample, Correction plainStart, Correction sunnyStart, int steps) {
        Weather weather = sample.weather();
        CorrectionFit plain = new CorrectionFit();
        CorrectionFit sunny = new CorrectionFit();
        for (int i = 0; i < sample.size(); i++) {
            int day = sample.day(i);
            if (Pass.canDoWithoutSunshine(weather, day)) {
                plain.add(Pass.of(network(), weather, day, Sight.NO_SUNSHINE), sample.measured(i), sample.weight(i));
            }
            if (weather.hasTemperatures(day) && weather.date(day).toEpochDay() % TEMPERATURES_ONLY_EVERY == 0) {
                Pass bare = Pass.of(network(), weather, day, Sight.TEMPERATURES);
                plain.add(bare, sample.measured(i), TEMPERATURES_ONLY_WEIGHT * sample.weight(i));
            }
            if (usesSunshine(weather, day)) {
                sunny.add(Pass.of(network(), weather, day, Sight.EVERYTHING), sample.measured(i), sample.weight(i));
            }
        }
        return new Corrected(network(), plain.from(plainStart, steps), sunny.from(sunnyStart, steps), true);
    }

    /** BLEND with one station's corrections. */
    public record Corrected(Network network, Correction plain, Correction sunny, boolean readsSunshine)
            implements Model {

        /** The same model, ignoring sunshine hours. */
        public Model withoutSunshine() {
            return new Corrected(network, plain, sunny, false);
        }

        @Override
        public double radiation(Weather weather, int day) {
            Sight sight = sight(weather, day);
            return Pass.of(network, weather, day, sight).radiation(sight == Sight.EVERYTHING ? sunny : plain);
        }

        @Override
        public Spread spread(Weather weather, int day) {
            Pass pass = Pass.of(network, weather, day, sight(weather, day));
            return new Spread(pass.below(), pass.above());
        }

        private Sight sight(Weather weather, int day) {
            return readsSunshine && usesSunshine(weather, day) ? Sight.EVERYTHING : Sight.NO_SUNSHINE;
        }

        @Override
        public Map<String, Double> coefficients() {
            Map<String, Double> named = new LinkedHashMap<>();
            named.put(NETWORK, (double) network.fingerprint());
            put(Names.PLAIN, plain, named);
            put(Names.SUNNY, sunny, named);
            return Collections.unmodifiableMap(named);
        }

        private static void put(List<String> names, Correction correction, Map<String, Double> named) {
            for (int term = 0; term < names.size(); term++) {
                if (correction.weight(term) != 0) {
                    named.put(names.get(term), correction.weight(term));
                }
            }
        }
    }
}
