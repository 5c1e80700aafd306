import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import org.gham.formats.StationFileReader;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.solar.station.Place;

/**
 * Times the reading of simulated one-minute files in ESMAP's layout, each twice as long as the last. After any
 * {@code ./gham} command has built the project:
 *
 * <pre>java -Xmx256m -XX:+UseSerialGC -cp 'cli/target/lib/*' libs/formats/src/bench/ReadBenchmark.java</pre>
 */
public final class ReadBenchmark {

    private static final int REPEATS = 3;
    private static final ReadOptions OPTIONS =
            ReadOptions.asOf(LocalDate.of(2025, 1, 1)).withPlace(new Place(28.2965, 83.8179, 1740));

    public static void main(String[] args) throws IOException {
        System.out.printf("heap %d MB; best of %d%n", Runtime.getRuntime().maxMemory() >> 20, REPEATS);
        System.out.println("     rows   MB  days seconds  rows/s");
        Path file = Files.createTempFile("gham-bench-", ".csv");
        try {
            for (int rows = 375_000; rows <= 3_000_000; rows *= 2) {
                write(file, rows);
                double best = Double.MAX_VALUE;
                int days = 0;
                for (int i = 0; i < REPEATS; i++) {
                    long start = System.nanoTime();
                    days = StationFileReader.read(List.of(file), OPTIONS).days();
                    best = Math.min(best, (System.nanoTime() - start) / 1e9);
                }
                System.out.printf("%9d %4d %5d %7.2f %7.0f%n", rows, Files.size(file) >> 20, days, best, rows / best);
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, int rows) throws IOException {
        Random random = new Random(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("time,ghi,dni,dhi,air_temperature,relative_humidity,wind_speed,rain\n");
            for (int row = 0; row < rows; row++) {
                double sun = Math.max(0, -Math.cos(2 * Math.PI * (row % 1440) / 1440));
                double clear = random.nextDouble();
                out.write(LocalDateTime.of(2018, 1, 1, 0, 0).plusMinutes(row).toString().replace('T', ' '));
                for (double value : new double[] {
                    900 * sun * clear - 1, 800 * sun * clear, 100 * sun, 10 + 9 * sun, 90 - 30 * sun, 3 * clear, 0
                }) {
                    out.write("," + Math.round(value * 10) / 10.0);
                }
                out.write('\n');
            }
        }
    }
}
