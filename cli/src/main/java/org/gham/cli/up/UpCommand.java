package org.gham.cli.up;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.gham.cli.Failure;
import org.gham.cli.Subcommand;
import org.gham.schemas.Service;
import org.gham.terrain.Geography;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gham up}. */
@Command(name = "up", description = "Runs Kafka and the four services on this machine, until Ctrl-C.")
public final class UpCommand extends Subcommand {

    @Mixin
    private UpOptions options;

    @Override
    public Integer call() throws InterruptedException {
        try (LocalSystem system = start(options.config(), spec.commandLine())) {
            return serve(system, out());
        }
    }

    /** Starts a system and says how long that took. */
    public static LocalSystem start(LocalConfig config, CommandLine command) throws InterruptedException {
        long began = System.nanoTime();
        config.checkPorts();
        checkMapFiles(System.getenv());
        command.getOut().println("Starting Gham in " + config.folder().path());
        LocalSystem system =
                LocalSystem.start(config, notice -> command.getErr().println("gham: " + notice));
        command.getOut().printf(Locale.ROOT, "Ready in %.0f s%n", (System.nanoTime() - began) / 1e9);
        return system;
    }

    /** The report service would refuse a faulty file too, but only in its log. */
    static void checkMapFiles(Map<String, String> environment) {
        Function<String, @Nullable Path> file =
                name -> environment.getOrDefault(name, "").isEmpty() ? null : Path.of(environment.get(name));
        Failure.refusingBadInput(
                () -> Geography.read(file.apply("GHAM_MAP_ELEVATION"), file.apply("GHAM_MAP_BOUNDARY")));
    }

    /** Says where to find the system, and waits for the signal that ends this process. */
    public static int serve(LocalSystem system, PrintWriter out) throws InterruptedException {
        LocalConfig config = system.config();
        out.println();
        out.println("  Open     " + config.url(Service.REPORT) + "/");
        out.println("  Uploads  " + config.url(Service.INGEST) + "/upload or /api/v1, with the token in "
                + config.folder().tokenSource());
        out.println("  Kafka    " + config.bootstrapServers() + ", with schemas at " + config.url(Service.REPORT)
                + "/registry");
        out.println();
        out.println("Ctrl-C stops it.");
        Thread.currentThread().join();
        return 0;
    }
}
