package org.gham.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/** Runs the outside programs that these tests drive. */
final class Programs {

    static final Path ROOT = Path.of(System.getProperty("gham.root"));

    /** Above the ports of the other end-to-end tests, and below the ephemeral range. */
    private static int nextPort = 30_000 + (int) (ProcessHandle.current().pid() % 20) * 100;

    record Outcome(int status, String output) {
        String succeeded() {
            assertThat(status).as(output).isZero();
            return output;
        }
    }

    private Programs() {}

    /** Skips the test if the program is missing, unless the environment has {@code CI=true}. */
    static String installed(String program) {
        assumeTrue(
                "true".equals(System.getenv("CI"))
                        || Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(folder -> new File(folder, program).canExecute()),
                program + " is not on the PATH");
        return program;
    }

    static Outcome run(Path folder, Object... command) throws IOException, InterruptedException {
        List<String> words = Arrays.stream(command).map(Object::toString).toList();
        Path output = Files.createTempFile("gham-test", null);
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", words)
                    .isTrue();
            return new Outcome(process.exitValue(), Files.readString(output));
        } finally {
            process.destroy();
            Files.delete(output);
        }
    }

    /** An empty folder under {@code target}, which is kept so that a failure can be examined. */
    static Path workFolder(String name) throws IOException {
        Path folder = ROOT.resolve("dist/target/work").resolve(name);
        FileUtils.deleteDirectory(folder.toFile());
        return Files.createDirectories(folder);
    }

    static synchronized int freePort() {
        while (nextPort < 32_768) {
            try (ServerSocket socket = new ServerSocket(nextPort++, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                // The next is tried.
            }
        }
        throw new IllegalStateException("no port is free");
    }
}
