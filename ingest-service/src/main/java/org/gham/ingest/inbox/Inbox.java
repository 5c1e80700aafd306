package org.gham.ingest.inbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.gham.formats.archives.InputFile;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.ingest.upload.Receipt;
import org.gham.ingest.upload.UploadParameters;
import org.gham.ingest.upload.UploadService;
import org.gham.platform.http.ProblemDetails;
import org.gham.platform.http.ProblemException;
import org.gham.platform.process.Meters;
import org.jboss.logging.Logger;

/**
 * Uploads each complete file of the watched folder, and moves it to {@code accepted} or {@code refused} with its receipt.
 *
 * <p>A file is first moved into a hidden folder that belongs to this replica. So no two replicas read it, a new file of
 * the same name is not lost, and after a crash or a Kafka outage it is tried again before any later file.
 */
final class Inbox {

    static final String ACCEPTED = "accepted";
    static final String REFUSED = "refused";
    static final String HINTS = "hints.txt";

    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final DateTimeFormatter TIME_FOLDER =
            DateTimeFormatter.ofPattern("yyyy-MM-dd/HHmmss").withZone(ZoneOffset.UTC);
    private static final int LONGEST_HINTS = 1 << 16;
    private static final int LONGEST_NAME_BYTES = 240;
    private static final String HELP = "In the watched folder an option is a line of " + HINTS
            + " beside the file: --date-order dmy is date-order=dmy.";

    /** Stores the contents of files in Kafka. */
    @FunctionalInterface
    interface Uploader {
        Receipt upload(List<InputFile> files, UploadParameters parameters) throws IOException;
    }

    private final Path folder;
    private final Path claimed;
    private final InboxScanner scanner;
    private final long maxBytes;
    private final Uploader uploader;
    private final ObjectMapper json;
    private final Counter accepted;
    private final Counter refused;

    Inbox(
            Path folder,
            String instance,
            InboxScanner scanner,
            long maxBytes,
            Uploader uploader,
            ObjectMapper json,
            MeterRegistry meters) {
        this.folder = folder;
        this.claimed = folder.resolve(".taking").resolve(instance);
        this.scanner = scanner;
        this.maxBytes = maxBytes;
        this.uploader = uploader;
        this.json = json;
        this.accepted = counter(meters, ACCEPTED);
        this.refused = counter(meters, REFUSED);
    }

    private static Counter counter(MeterRegistry meters, String outcome) {
        return new Meters(meters)
                .counter("gham.inbox.files", "Files taken from the watched folder", "outcome", outcome);
    }

    /** Throws if a file cannot be stored now. The next poll goes on from that file. */
    void poll(Instant now) throws IOException {
        for (Path file : alreadyClaimed()) {
            upload(claimed.relativize(file), now);
        }
        IOException moveFailure = null;
        for (Path file : scanner.complete(now)) {
            Path name = folder.relativize(file);
            try {
                move(file, claimed.resolve(name));
            } catch (FileSystemException e) {
                // One file that may not be moved must not block the others.
                moveFailure = e instanceof NoSuchFileException ? moveFailure : e;
                continue;
            }
            upload(name, now);
        }
        if (moveFailure != null) {
            throw moveFailure;
        }
    }

    private List<Path> alreadyClaimed() throws IOException {
        if (!Files.isDirectory(claimed)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(claimed)) {
            return files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        }
    }

    private void upload(Path name, Instant now) throws IOException {
        Path file = claimed.resolve(name);
        Object receipt = receipt(file, name);
        boolean kept = receipt instanceof Receipt;
        Path timeFolder = folder.resolve(kept ? ACCEPTED : REFUSED).resolve(TIME_FOLDER.format(now));
        Path target = timeFolder.resolve(name);
        for (int suffix = 2; Files.exists(target); suffix++) {
            target = Path.of(timeFolder + "-" + suffix).resolve(name);
        }
        String fileName = String.valueOf(name.getFileName());
        Path receiptFile = target.resolveSibling(
                (fileName.getBytes(UTF_8).length > LONGEST_NAME_BYTES ? fileName.substring(0, 60) : fileName)
                        + ".receipt.json");
        Files.createDirectories(target.resolveSibling(""));
        Files.deleteIfExists(receiptFile);
        Files.write(
                receiptFile,
                json.writerWithDefaultPrettyPrinter().writeValueAsBytes(receipt),
                StandardOpenOption.CREATE_NEW);
        move(file, target);
        (kept ? accepted : refused).increment();
        LOG.logf(
                kept ? Logger.Level.INFO : Logger.Level.WARN,
                "%s was %s",
                Problem.printable(folder.relativize(target).toString()),
                kept ? ACCEPTED : REFUSED);
    }

    /** A {@link Receipt}, or the problem body if the file is refused. */
    private Object receipt(Path file, Path name) throws IOException {
        InputFile input = new InputFile(file, name.toString());
        try {
            if (Files.size(file) > maxBytes) {
                throw RefusedFileException.overLimit(
                        input.name(),
                        0,
                        "the file is larger than the limit of " + ReadLimits.size(maxBytes)
                                + "; compress it, or send it in parts");
            }
            return uploader.upload(List.of(input), readHints(name));
        } catch (RefusedFileException e) {
            return UploadService.problem(e).withOptionHelp(HELP);
        } catch (ProblemException e) {
            if (e.problem().status() == 503) {
                throw e;
            }
            return problem(input, e.problem().detail());
        } catch (KafkaException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.error("A file of the watched folder could not be read", e);
            return problem(input, "the service failed on this file; its log has the cause");
        }
    }

    private static ProblemDetails problem(InputFile file, String detail) {
        return UploadService.problem(RefusedFileException.faulty(file.name(), 0, detail))
                .withOptionHelp(HELP);
    }

    /** Reads the hints file beside a file. It has a {@code name=value} on each line. */
    private UploadParameters readHints(Path name) throws IOException {
        Path hints = name.resolveSibling(HINTS);
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        try {
            if (Files.isRegularFile(folder.resolve(hints), LinkOption.NOFOLLOW_LINKS)) {
                try (InputStream in = Files.newInputStream(folder.resolve(hints))) {
                    new String(in.readNBytes(LONGEST_HINTS), UTF_8)
                            .replace("\uFEFF", "")
                            .lines()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                            .map(line -> line.split("\\s*[=\\s]\\s*", 2))
                            .forEach(parts -> entries.add(Map.entry(parts[0], parts.length > 1 ? parts[1] : "")));
                }
            }
            UploadParameters parameters = UploadParameters.parse(entries);
            if (parameters.dryRun()) {
                throw new IllegalArgumentException("the watched folder has no dry run; try the file with 'gham read'");
            }
            return parameters;
        } catch (IllegalArgumentException | FileSystemException e) {
            throw RefusedFileException.faulty(
                    hints.toString(),
                    0,
                    e instanceof IOException ? "it cannot be read" : String.valueOf(e.getMessage()));
        }
    }

    private static void move(Path from, Path to) throws IOException {
        Files.createDirectories(to.resolveSibling(""));
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
