package org.gham.dist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** The archive, unpacked outside the checkout. Every test here runs what is in it. */
final class Archive {

    private static Path home;

    private Archive() {}

    static synchronized Path home() throws IOException, InterruptedException {
        if (home == null) {
            String name = "gham-" + System.getProperty("gham.version");
            Path folder = Files.createTempDirectory("gham archive");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
            Programs.run(folder, "tar", "-xf", Programs.ROOT.resolve("dist/target/" + name + ".tar"))
                    .succeeded();
            home = folder.resolve(name);
        }
        return home;
    }

    static Programs.Outcome gham(Path folder, Object... arguments) throws IOException, InterruptedException {
        Stream<Object> command = Stream.of(
                "env",
                "GHAM_JAVA_OPTIONS=-XX:TieredStopAtLevel=1",
                "GHAM_CACHE=" + folder.resolve("cache"),
                home().resolve("bin/gham"));
        return Programs.run(folder, Stream.concat(command, Stream.of(arguments)).toArray());
    }

    private static void delete(Path folder) {
        try {
            FileUtils.deleteDirectory(folder.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
