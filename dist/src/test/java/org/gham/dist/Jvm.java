package org.gham.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.gham.cli.up.Installation;

/** A Java process with a folder of its own, which a test may kill and start again. */
final class Jvm {

    /** These shorten the start, because a dozen JVMs share two cores. */
    private static final List<String> QUICK_START = List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-Xms128m",
            "-Xmx768m",
            "-Dfile.encoding=UTF-8");

    private final Path folder;
    private final ProcessBuilder builder;
    private Process process;
    private boolean shouldRun;

    Jvm(Path folder, Map<String, String> environment, List<String> arguments) throws IOException {
        this.folder = Files.createDirectories(folder);
        List<String> command =
                new ArrayList<>(List.of(Installation.java(), "-Djava.io.tmpdir=" + folder.resolve("tmp")));
        command.addAll(QUICK_START);
        command.addAll(arguments);
        builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("out.log").toFile()))
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("err.log").toFile()));
        builder.environment().keySet().removeIf(name -> name.matches("(GHAM|KAFKA|QUARKUS)_.*"));
        builder.environment().putAll(environment);
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    Path folder() {
        return folder;
    }

    String output() throws IOException {
        return Files.readString(folder.resolve("out.log"));
    }

    String log() throws IOException {
        return output() + Files.readString(folder.resolve("err.log"));
    }

    synchronized void start() throws IOException {
        FileUtils.deleteDirectory(folder.resolve("tmp").toFile());
        Files.createDirectories(folder.resolve("tmp"));
        process = builder.start();
        shouldRun = true;
    }

    /** With SIGKILL, so that it commits and closes nothing. */
    synchronized void kill() {
        shouldRun = false;
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Whether it has been started, and not killed since. */
    synchronized boolean shouldRun() {
        return shouldRun;
    }

    synchronized boolean hasDied() {
        return shouldRun && !process.isAlive();
    }
}
