package org.gham.cli.up;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Properties;
import org.apache.kafka.common.Uuid;
import org.gham.cli.Failure;

/** What {@code gham up} keeps on disk. */
public record DataFolder(Path path) {

    /** For picocli, which reads the environment. */
    public static final String DEFAULT = "${env:GHAM_DATA:-.gham}";

    private static final String TOKEN_VARIABLE = "GHAM_TOKEN";
    private static final int TOKEN_BYTES = 24;

    public DataFolder {
        path = path.toAbsolutePath().normalize();
    }

    /** The write token: {@code GHAM_TOKEN}, else the one kept here. */
    public Optional<String> token() {
        String given = System.getenv(TOKEN_VARIABLE);
        if (given != null && !given.isBlank()) {
            return Optional.of(given.strip());
        }
        try {
            return Files.exists(tokenFile())
                    ? Optional.of(Files.readString(tokenFile()).strip()).filter(token -> !token.isEmpty())
                    : Optional.empty();
        } catch (IOException e) {
            throw new Failure("cannot read " + tokenFile(), e);
        }
    }

    String createTokenIfMissing() throws IOException {
        if (token().isEmpty()) {
            byte[] secret = new byte[TOKEN_BYTES];
            new SecureRandom().nextBytes(secret);
            Files.deleteIfExists(tokenFile());
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        tokenFile(),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            }
            Files.writeString(tokenFile(), HexFormat.of().formatHex(secret) + "\n");
        }
        return token().orElseThrow();
    }

    /** Where {@link #token} is found, to tell the user. */
    String tokenSource() {
        String given = System.getenv(TOKEN_VARIABLE);
        return given == null || given.isBlank() ? tokenFile().toString() : "$" + TOKEN_VARIABLE;
    }

    private Path tokenFile() {
        return path.resolve("token");
    }

    /** Creates the folder and locks it until the channel is closed. */
    FileChannel lock() throws IOException {
        Files.createDirectories(path.resolve("run"));
        Files.createDirectories(path.resolve("logs"));
        FileChannel lock = FileChannel.open(path.resolve("run/lock"), CREATE, WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new Failure(path + " is in use by another Gham; stop that one, or choose another folder with --data");
        }
        return lock;
    }

    Path kafka() {
        return path.resolve("kafka");
    }

    /** The id of the embedded broker's cluster, or a new one if it has never run here. */
    String clusterId() throws IOException {
        Properties formatted = new Properties();
        Path file = kafka().resolve("meta.properties");
        if (Files.exists(file)) {
            try (InputStream text = Files.newInputStream(file)) {
                formatted.load(text);
            }
        }
        return formatted.getProperty("cluster.id", Uuid.randomUuid().toString());
    }

    /** Each Kafka cluster gets its own folder, because the state stores are valid for that cluster only. */
    Path state(String clusterId) {
        return path.resolve("state").resolve(clusterId.replaceAll("[^A-Za-z0-9_-]", "_"));
    }

    public Path pid(String process) {
        return path.resolve("run/" + process + ".pid");
    }

    public Path log(String process) {
        return path.resolve("logs/" + process + ".log");
    }

    Path temporary(String process) {
        return path.resolve("tmp").resolve(process);
    }
}
