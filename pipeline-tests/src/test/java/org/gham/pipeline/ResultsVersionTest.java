package org.gham.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.apache.avro.SchemaNormalization;
import org.gham.platform.streams.ResultsVersion;
import org.gham.platform.streams.TestTopology;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An upgrade recomputes the stations only if {@link ResultsVersion} changes. So it must change when results do. */
class ResultsVersionTest {

    /** Add a line for each new version. Never change the line of a version that has been released. */
    private static final Map<Integer, String> DIGESTS =
            Map.of(2, "b4a3be18dd1e498d", 3, "73a0c479739af605", 4, "f0e392450eae6752");

    private static final DateRange YEARS = DateRange.parse("2010..2012");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");

    /** The last bits of exp and sin differ between processors, and so may the ids that are hashes of coefficients. */
    private static final MathContext DIGITS = new MathContext(5);

    private static final Pattern CALIBRATION_ID = Pattern.compile("\\b[0-9a-f]{12,}\\b");

    @Test
    void resultsAndSchemasAreThoseOfTheCurrentVersion(@TempDir Path folder)
            throws IOException, NoSuchAlgorithmException {
        List<String> lines = new ArrayList<>();
        Topics.TYPED.forEach(topic -> lines.add(SchemaNormalization.toParsingForm(topic.schema())));
        try (Pipeline pipeline = new Pipeline(folder)) {
            List<String> stations = load(pipeline);
            pipeline.settle(new Random(1));
            for (Service service : Service.values()) {
                for (Topic<?> topic : service.compactedOutputs()) {
                    List<String> values = values(pipeline, topic, stations);
                    assertThat(values).as("the network must exercise %s", topic).isNotEmpty();
                    lines.addAll(values);
                }
            }
        }
        Path listing = Files.write(Path.of("target", "results.txt"), lines);
        byte[] digest = MessageDigest.getInstance("SHA-256")
                .digest(String.join("\n", lines).getBytes(UTF_8));

        assertThat(HexFormat.of().formatHex(digest, 0, 8))
                .as("Results or schemas changed (see %s): raise ResultsVersion.CURRENT, and add its digest", listing)
                .isEqualTo(DIGESTS.get(ResultsVersion.CURRENT));
    }

    /** Simulated stations with a drift, a sensor fault, an impossible value, a donor, two pyranometers, a satellite, and
     * thermometers alone. */
    private static List<String> load(Pipeline pipeline) {
        Place place = Climate.DHANKUTA.place();
        List<Reading> days = Simulation.readings(Climate.DHANKUTA, YEARS, 2);
        days = Simulation.altered(days, DateRange.ofYear(2012), Quantity.TMAX, tmax -> tmax + 4);
        days = Simulation.altered(days, DateRange.parse("2012-10..2012"), Quantity.GSR, gsr -> gsr / 2);
        days = Simulation.altered(days, DateRange.parse("2010-04-06"), Quantity.GSR, gsr -> 45);
        Operator measuring = new Operator(pipeline, "measuring");
        measuring.register(place, Settings.NONE);
        measuring.upload(days);

        List<Reading> year = Simulation.readings(Climate.DHANKUTA, DateRange.ofYear(2011), 3);
        Operator borrowing = new Operator(pipeline, "borrowing");
        borrowing.register(
                new Place(place.latitude() + 0.2, place.longitude(), 900), Settings.NONE.withDonor("measuring"));
        borrowing.upload(Simulation.without(year.subList(0, 90), Quantity.GSR));
        Operator plain = new Operator(pipeline, "plain");
        plain.register(new Place(place.latitude(), place.longitude() + 0.3, 2500), Settings.NONE);
        plain.upload(Simulation.without(year, Quantity.GSR, Quantity.SUNSHINE));
        Operator summit = new Operator(pipeline, "summit");
        summit.register(new Place(place.latitude() + 0.4, place.longitude(), 3400), Settings.NONE);
        summit.upload(Simulation.readings(Climate.DHANKUTA, DateRange.ofYear(2011), 4));
        Operator cell = new Operator(pipeline, "cell");
        cell.register(new Place(place.latitude() + 0.1, place.longitude() + 0.2, 1800), Settings.NONE);
        cell.upload(Simulation.without(
                Simulation.withSatellite(year.subList(100, 300), 5),
                Quantity.ALL.stream()
                        .filter(other -> other != Quantity.SATELLITE)
                        .toArray(Quantity[]::new)));
        return List.of(measuring.id(), borrowing.id(), plain.id(), summit.id(), cell.id());
    }

    private static List<String> values(Pipeline pipeline, Topic<?> topic, List<String> stations) {
        return stations.stream()
                .flatMap(station -> pipeline.held(topic, station).values().stream())
                .map(bytes -> TestTopology.CODECS.of(topic).decode(bytes).toString())
                .map(json -> NUMBER.matcher(json).replaceAll(number -> rounded(number.group())))
                .map(json -> CALIBRATION_ID.matcher(json).replaceAll("id"))
                .toList();
    }

    private static String rounded(String number) {
        return new BigDecimal(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
