package org.gham.cli.up;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gham.schemas.Service;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code gham up}. */
@Command(name = "up", description = "Runs Kafka and the four services on this machine, until Ctrl-C.")
public final class UpCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private UpOptions options;

    @Override
    public Integer call() throws InterruptedException {
        try (LocalSystem system = start(options.layout(), spec.commandLine())) {
            return serve(system, spec.commandLine().getOut());
        }
    }

    /** Starts a system and says how long that took. */
    public static LocalSystem start(Layout layout, CommandLine command) throws InterruptedException {
        long began = System.nanoTime();
        layout.checkPorts();
        command.getOut().println("Starting Gham in " + layout.folder().path());
        LocalSystem system =
                LocalSystem.start(layout, notice -> command.getErr().println("gham: " + notice));
        command.getOut().printf(Locale.ROOT, "Ready in %.0f s%n", (System.nanoTime() - began) / 1e9);
        return system;
    }

    /** Says where to find the system, and waits for the signal that ends this process. */
    public static int serve(LocalSystem system, PrintWriter out) throws InterruptedException {
        Layout layout = system.layout();
        out.println();
        out.println("  Open     " + layout.url(Service.REPORT) + "/");
        out.println("  Uploads  " + layout.url(Service.INGEST) + "/api/v1, with the token in "
                + layout.folder().tokenSource());
        out.println("  Kafka    " + layout.bootstrapServers() + ", with schemas at " + layout.url(Service.REPORT)
                + "/registry");
        out.println();
        out.println("Ctrl-C stops it.");
        Thread.currentThread().join();
        return 0;
    }
}
