package org.gham.cli.up;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One Java process with its pid file and log, started again whenever it dies. */
final class Child {

    private static final Duration SHORT_LIFE = Duration.ofSeconds(20);
    private static final int LONGEST_PAUSE_SECONDS = 15;
    private static final long LONGEST_LOG = 10_000_000;

    private final String name;
    private final DataFolder folder;
    private final ProcessBuilder builder;
    private final Consumer<String> notices;
    private @Nullable Process process;
    private boolean stopping;
    private volatile int quickDeaths;

    Child(
            String name,
            List<String> arguments,
            Map<String, String> environment,
            DataFolder folder,
            Consumer<String> notices) {
        this.name = name;
        this.folder = folder;
        this.notices = notices;
        List<String> command =
                new ArrayList<>(List.of(Installation.java(), "-Djava.io.tmpdir=" + folder.temporary(name)));
        command.addAll(arguments);
        builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.log(name).toFile()));
        builder.environment().putAll(environment);
    }

    void start() throws IOException {
        Process first = launch();
        Thread keeper = new Thread(() -> keepAlive(first), "keep-" + name);
        keeper.setDaemon(true);
        keeper.start();
    }

    /** Whether it has died soon after its start several times running. */
    boolean keepsFailing() {
        return quickDeaths >= 3;
    }

    String whereToLook() {
        return name + " does not stay up; see " + folder.log(name);
    }

    private synchronized @Nullable Process launch() throws IOException {
        if (stopping) {
            return null;
        }
        Path log = folder.log(name);
        if (Files.exists(log) && Files.size(log) > LONGEST_LOG) {
            Files.move(log, log.resolveSibling(name + ".old.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        // A killed process leaves its unpacked native libraries behind.
        DataFolder.delete(folder.temporary(name));
        Files.createDirectories(folder.temporary(name));
        process = builder.start();
        Path draft = Files.writeString(folder.temporary(name).resolve("pid"), process.pid() + "\n");
        Files.move(draft, folder.pid(name), StandardCopyOption.ATOMIC_MOVE);
        return process;
    }

    private void keepAlive(@Nullable Process first) {
        try {
            for (Process running = first; running != null; running = launch()) {
                long began = System.nanoTime();
                int status = running.waitFor();
                int deaths = System.nanoTime() - began < SHORT_LIFE.toNanos() ? quickDeaths + 1 : 0;
                quickDeaths = deaths;
                // Ctrl-C reaches the children a moment before it reaches their parent.
                Thread.sleep(Math.max(300, 1000L * Math.min(LONGEST_PAUSE_SECONDS, (deaths - 1) * 2)));
                if (!isStopping()) {
                    notices.accept(
                            name + " ended with status " + status + " and is started again; see " + folder.log(name));
                }
            }
        } catch (IOException e) {
            notices.accept(name + " cannot be started again: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean isStopping() {
        return stopping;
    }

    /** Starts it no more. */
    synchronized void retire() {
        stopping = true;
    }

    synchronized void askToStop() {
        if (process != null) {
            process.destroy();
        }
    }

    /** Waits for it to end, and kills it at the deadline. */
    synchronized void awaitEnd(long deadlineNanos) throws IOException, InterruptedException {
        if (process != null && !process.waitFor(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            process.destroyForcibly().waitFor();
        }
        Files.deleteIfExists(folder.pid(name));
    }
}
