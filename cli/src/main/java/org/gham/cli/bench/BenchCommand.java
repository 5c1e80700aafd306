package org.gham.cli.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.ExecutionException;
import org.apache.commons.io.FileUtils;
import org.gham.cli.Failure;
import org.gham.cli.Subcommand;
import org.gham.cli.up.DataFolder;
import org.gham.cli.up.LocalConfig;
import org.gham.cli.up.LocalSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gham bench}. */
@Command(name = "bench", description = "Measures Gham on simulated stations, beside three services that only copy.")
public final class BenchCommand extends Subcommand {

    @Option(names = "--stations", paramLabel = "N", description = "Default: 30. The national size is 300.")
    private int stations = 30;

    @Option(names = "--years", paramLabel = "N", description = "Years of each station. Default: 30.")
    private int years = 30;

    @Option(names = "--samples", paramLabel = "N", description = "Single days sent to measure latency. Default: 200.")
    private int samples = 200;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (stations < 1 || years < 1 || years > 200 || samples < 1 || samples > 2000) {
            throw Failure.refused("--stations must be at least 1, --years from 1 to 200, and --samples from 1 to 2000");
        }
        BenchWorkload workload = new BenchWorkload("bench", stations, years, 80);
        err().println("Fitting");
        double fitMillis = FitTimer.millis();
        DataFolder folder = new DataFolder(Files.createTempDirectory("gham-bench"));
        err().println("Starting Gham in " + folder.path());
        ObjectNode report;
        try (LocalSystem system = LocalSystem.start(LocalConfig.onFreePorts(folder, null), err()::println);
                BareChain bare = new BareChain(system.config());
                Benchmark benchmark = new Benchmark(system, bare)) {
            report = benchmark.run(workload, samples, fitMillis, err()::println);
        } catch (ExecutionException e) {
            throw new Failure("the benchmark failed: " + e.getMessage(), e);
        }
        FileUtils.deleteDirectory(folder.path().toFile());

        if (json) {
            out().println(report);
        } else {
            report.properties()
                    .forEach(figure -> out().println("%-26s %s".formatted(figure.getKey(), figure.getValue())));
        }
        return 0;
    }
}
