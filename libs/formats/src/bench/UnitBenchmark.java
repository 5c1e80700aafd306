import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gham.formats.StationFileReader;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Measure;
import org.gham.formats.columns.Numbers;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.receipt.StationRecord;

/**
 * Cuts real records into pieces, and counts how many get a message about a whole column: as they are, and with their
 * temperatures in °F. No header names a unit. Each argument is a folder with a stations.csv.
 *
 * <pre>java -cp 'cli/target/lib/*' libs/formats/src/bench/UnitBenchmark.java FOLDER...</pre>
 */
public final class UnitBenchmark {

    private static final List<Field> FIELDS =
            List.of(Field.TMAX, Field.TMIN, Field.RAIN, Field.GSR, Field.SUNSHINE, Field.RH_MEAN, Field.WIND);
    private static final int PIECES_A_STATION = 100;
    private static final ReadOptions OPTIONS = ReadOptions.asOf(LocalDate.of(2026, 1, 1));

    public static void main(String[] args) throws IOException {
        List<StationRecord> records = new ArrayList<>();
        for (String folder : args) {
            records.addAll(
                    StationFileReader.read(List.of(Path.of(folder)), OPTIONS).records());
        }
        System.out.println(records.size() + " records");
        System.out.println("days  pieces  with a message  caught in °F");
        for (int length : new int[] {1, 7, 30, 365}) {
            int pieces = 0;
            int caught = 0;
            List<Problem> alarms = new ArrayList<>();
            for (StationRecord record : records) {
                List<Integer> starts = starts(record, length);
                pieces += starts.size();
                alarms.addAll(read(record, starts, length, false));
                caught += (int) read(record, starts, length, true).stream()
                        .filter(problem -> problem.message().contains("°F"))
                        .map(Problem::station)
                        .distinct()
                        .count();
            }
            Set<String> alarmed = alarms.stream().map(Problem::station).collect(Collectors.toSet());
            System.out.printf("%4d %7d %15d %11.1f %%%n", length, pieces, alarmed.size(), 100.0 * caught / pieces);
            Map<String, List<Problem>> kinds = alarms.stream()
                    .collect(Collectors.groupingBy(
                            problem -> problem.message().replaceAll("[\\d,;].*", ""),
                            TreeMap::new,
                            Collectors.toList()));
            kinds.forEach((kind, all) -> System.out.println("       " + all.size() + " " + kind + ": "
                    + Problem.some(all.stream().map(Problem::station).toList(), 4, "more")));
        }
    }

    /** Pieces that do not overlap, are spread over the record, and start on a day with a Tmax. */
    private static List<Integer> starts(StationRecord record, int length) {
        List<Integer> starts = new ArrayList<>();
        int size = record.days().size();
        for (int at = 0; at + length <= size; at += Math.max(length, size / PIECES_A_STATION)) {
            if (record.days().get(at).reading().values().has(Field.TMAX.daily())) {
                starts.add(at);
            }
        }
        return starts;
    }

    /** Reads the pieces as the stations of one file. A last station, with only rain, keeps it from being refused. */
    private static List<Problem> read(StationRecord record, List<Integer> starts, int length, boolean fahrenheit)
            throws IOException {
        StringBuilder text = new StringBuilder("station,date");
        FIELDS.forEach(field -> text.append(',').append(field.key()));
        for (int start : starts) {
            String id =
                    record.station() + "." + record.days().get(start).reading().date();
            for (var day : record.days().subList(start, start + length)) {
                text.append('\n').append(id).append(',').append(day.reading().date());
                for (Field field : FIELDS) {
                    Double value = day.reading().values().orNull(field.daily());
                    if (value != null && fahrenheit && field.measure() == Measure.TEMPERATURE) {
                        value = Math.rint(value * 1.8 + 32);
                    }
                    text.append(',').append(Numbers.format(value));
                }
            }
        }
        Path file =
                Files.writeString(Files.createTempFile("gham-bench-", ".csv"), text + "\nlast,2020-01-01,,,0,,,,\n");
        try {
            return StationFileReader.read(List.of(file), OPTIONS.withPlace(record.place())).problems().stream()
                    .filter(problem -> problem.line() == 0 && problem.station() != null)
                    .toList();
        } finally {
            Files.delete(file);
        }
    }
}
