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
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** One Java process with its pid file and log, restarted whenever it exits. */
final class SupervisedProcess {

    private static final Duration EARLY_EXIT = Duration.ofSeconds(20);
    private static final int MAX_PAUSE_SECONDS = 15;
    private static final int KILLED = 128 + 9;
    static final long MAX_LOG_BYTES = 10_000_000;

    private final String name;
    private final DataFolder folder;
    private final SharedClasses classes;
    private final ProcessBuilder builder;
    private final Consumer<String> notices;
    private @Nullable Process process;
    private volatile boolean stopping;
    private volatile int earlyExits;

    SupervisedProcess(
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
        classes = SharedClasses.of(name);
        command.addAll(classes.javaOptions());
        command.addAll(arguments);
        builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.log(name).toFile()));
        builder.environment().putAll(environment);
    }

    void start() throws IOException {
        Process first = launch();
        Thread supervisor = new Thread(() -> supervise(first), "supervise-" + name);
        supervisor.setDaemon(true);
        supervisor.start();
    }

    /** Whether it has exited soon after its start, three times in a row. */
    boolean keepsFailing() {
        return earlyExits >= 3;
    }

    String failureMessage() {
        return name + " does not stay up; see " + folder.log(name);
    }

    private synchronized @Nullable Process launch() throws IOException {
        if (stopping) {
            return null;
        }
        // A killed process leaves its unpacked native libraries behind.
        FileUtils.deleteDirectory(folder.temporary(name).toFile());
        Files.createDirectories(folder.temporary(name));
        process = builder.start();
        Path draft = Files.writeString(folder.temporary(name).resolve("pid"), process.pid() + "\n");
        Files.move(draft, folder.pid(name), StandardCopyOption.ATOMIC_MOVE);
        return process;
    }

    private void supervise(@Nullable Process first) {
        try {
            for (Process running = first; running != null; running = launch()) {
                long began = System.nanoTime();
                do {
                    rotateLog();
                } while (!running.waitFor(1, TimeUnit.SECONDS));
                int status = running.exitValue();
                int exits = System.nanoTime() - began < EARLY_EXIT.toNanos() ? earlyExits + 1 : 0;
                earlyExits = exits;
                // Ctrl-C reaches the children a moment before it reaches their parent.
                Thread.sleep(Math.max(300, 1000L * Math.min(MAX_PAUSE_SECONDS, (exits - 1) * 2)));
                if (!stopping) {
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

    /** Copies and truncates, as logrotate's copytruncate does, because the process keeps the file open. */
    private void rotateLog() {
        Path log = folder.log(name);
        try {
            if (Files.size(log) > MAX_LOG_BYTES) {
                Files.copy(log, log.resolveSibling(name + ".old.log"), StandardCopyOption.REPLACE_EXISTING);
                Files.write(log, new byte[0]);
            }
        } catch (IOException e) {
            // A full disk or a deleted log must not end the supervision. The next call tries again.
        }
    }

    synchronized void disableRestart() {
        stopping = true;
    }

    synchronized void askToStop() {
        if (process != null) {
            process.destroy();
        }
    }

    /** Waits for it to exit, and kills it at the deadline. */
    synchronized void awaitExit(long deadlineNanos, boolean wasReady) throws IOException, InterruptedException {
        if (process != null) {
            if (!process.waitFor(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                process.destroyForcibly().waitFor();
            }
            classes.finish(wasReady && process.exitValue() != KILLED);
        }
        Files.deleteIfExists(folder.pid(name));
    }
}
