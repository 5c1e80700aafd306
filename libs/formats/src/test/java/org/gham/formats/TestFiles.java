package org.gham.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gham.formats.archives.InputFile;
import org.gham.formats.hints.Hints;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.receipt.Contents;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;

/** Files made up for a test, and what reading them gives, as short texts. */
public final class TestFiles {

    public static final Place DHANKUTA = new Place(26.983, 87.346, 1192);

    private final List<Map.Entry<String, byte[]>> files = new ArrayList<>();
    private final Map<String, String> hints = new HashMap<>();
    private final List<String> columns = new ArrayList<>();
    private ReadOptions options = ReadOptions.asOf(LocalDate.of(2025, 6, 1)).withPlace(DHANKUTA);
    private Contents contents;

    public static TestFiles of(String text) {
        return of("site.csv", text);
    }

    public static TestFiles of(String name, String text) {
        return new TestFiles().and(name, text);
    }

    public static TestFiles of(String name, byte[] bytes) {
        return new TestFiles().and(name, bytes);
    }

    public TestFiles and(String name, String text) {
        return and(name, text.getBytes(UTF_8));
    }

    public TestFiles and(String name, byte[] bytes) {
        files.add(Map.entry(name, bytes));
        return this;
    }

    public TestFiles hint(String name, String value) {
        hints.put(name, value);
        return this;
    }

    public TestFiles column(String hint) {
        columns.add(hint);
        return this;
    }

    public TestFiles with(UnaryOperator<ReadOptions> change) {
        options = change.apply(options);
        return this;
    }

    public Contents read() throws RefusedFileException {
        Hints parsed = Hints.parse(
                hints.get("year"),
                hints.get("date-order"),
                hints.get("calendar"),
                hints.get("time-zone"),
                hints.get("stamp"),
                columns,
                hints.get("as"));
        List<InputFile> inputs = new ArrayList<>();
        try {
            try {
                for (Map.Entry<String, byte[]> file : files) {
                    inputs.add(new InputFile(
                            Files.write(Files.createTempFile("gham-trial-", ""), file.getValue()), file.getKey()));
                }
                return StationFileReader.readFiles(inputs, options.withHints(parsed));
            } finally {
                for (Path path : inputs.stream().map(InputFile::path).toList()) {
                    Files.delete(path);
                }
            }
        } catch (RefusedFileException refusal) {
            throw refusal;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Contents contents() {
        try {
            contents = contents == null ? read() : contents;
            return contents;
        } catch (RefusedFileException e) {
            throw new AssertionError("refused: " + e.getMessage(), e);
        }
    }

    public String refusal() {
        return Objects.requireNonNull(
                        catchThrowableOfType(RefusedFileException.class, this::read), () -> "not refused: " + days())
                .getMessage();
    }

    /** Each day as {@code 2022-04-13 tmax=27.5 tmin=15}, to two decimals. */
    public List<String> days() {
        return contents().records().stream()
                .flatMap(record -> record.readings().stream())
                .map(TestFiles::text)
                .toList();
    }

    /** Each day after its station's id. */
    public List<String> stationDays() {
        return contents().records().stream()
                .flatMap(record -> record.readings().stream().map(day -> record.station() + " " + text(day)))
                .toList();
    }

    public String problems() {
        return Stream.concat(
                        contents().problems().stream(),
                        contents().records().stream().flatMap(record -> record.check().problems().stream()))
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
    }

    public String receipt() {
        return contents().tables().stream().map(Object::toString).collect(Collectors.joining("\n"));
    }

    private static String text(Reading day) {
        return Quantity.ALL.stream()
                .filter(day.values()::has)
                .map(quantity -> " " + quantity.key() + "="
                        + BigDecimal.valueOf(day.values().orElse(quantity, 0))
                                .setScale(2, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString())
                .collect(Collectors.joining("", day.date().toString(), day.traceRain() ? " trace" : ""));
    }
}
