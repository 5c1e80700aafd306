package org.gham.ingest.inbox;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.TimeoutException;
import org.gham.formats.archives.InputFile;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.ingest.upload.Receipt;
import org.gham.ingest.upload.UploadParameters;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InboxTest {

    private static final Duration QUIET = Duration.ofSeconds(30);

    private final List<String> uploaded = new ArrayList<>();
    private final List<UploadParameters> received = new ArrayList<>();
    private Instant now = Instant.parse("2024-03-01T00:00:00Z");
    private boolean kafkaIsDown;
    private Inbox inbox;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        inbox = new Inbox(
                folder,
                "one",
                new InboxScanner(folder, QUIET),
                100,
                this::upload,
                new ObjectMapper(),
                new SimpleMeterRegistry());
    }

    @Test
    void aFileIsTakenOnceItLiesStillAndMovedAsideWithItsReceipt() throws Exception {
        write("1307.csv", "first\n");
        poll(1);
        Files.writeString(folder.resolve("1307.csv"), "second\n", APPEND);
        poll(1);
        assertThat(uploaded).isEmpty();

        poll(3);

        assertThat(uploaded).containsExactly("first\nsecond\n");
        assertThat(files())
                .containsExactly(
                        "accepted/2024-03-01/000130/1307.csv", "accepted/2024-03-01/000130/1307.csv.receipt.json");
    }

    @Test
    void aFileThatStopsWithinALineWaitsLongerAndAPartFileForEver() throws Exception {
        write("1307.csv", "stalled");
        write("0814.csv.filepart", "on its way\n");

        poll(4);
        assertThat(uploaded).isEmpty();
        poll(10);

        assertThat(uploaded).containsExactly("stalled");
    }

    @Test
    void aListGoesFirstAndHintsComeFromBesideTheFile() throws Exception {
        write("east/a.csv", "days\n");
        write("east/hints.txt", "# The Dhankuta office\nstation=1307\n--year 2014\n");
        write("stations.csv", "list\n");

        poll(2);

        assertThat(uploaded).containsExactly("list\n", "days\n");
        assertThat(received).extracting(UploadParameters::station).containsExactly(null, "1307");
        assertThat(received.get(1).hints().year()).isEqualTo(2014);
    }

    @Test
    void aRefusedFileIsKeptWithItsCauseAndHoldsNoOtherUp() throws Exception {
        write("a.csv", "bad\n");
        write("b.csv", "x".repeat(100) + "\n");
        write("c.csv", "good\n");

        poll(2);

        assertThat(uploaded).containsExactly("good\n");
        Path refused = folder.resolve("refused/2024-03-01/000100");
        assertThat(refused.resolve("a.csv")).hasContent("bad");
        assertThat(refused.resolve("a.csv.receipt.json")).content().contains("--year", "hints.txt");
        assertThat(refused.resolve("b.csv.receipt.json")).content().contains("limit of 100 bytes");
    }

    @Test
    void whileKafkaIsDownAFileWaitsAndOutlastsARestartAndItsOwnCorrection() throws Exception {
        write("1307.csv", "reading\n");
        kafkaIsDown = true;
        assertThatThrownBy(() -> poll(2)).isInstanceOf(TimeoutException.class);
        write("1307.csv", "correction\n");

        kafkaIsDown = false;
        start();
        poll(2);

        assertThat(uploaded).containsExactly("reading\n", "correction\n");
        assertThat(files()).hasSize(4).allMatch(name -> name.startsWith("accepted/"));
    }

    private Receipt upload(List<InputFile> files, UploadParameters parameters) throws IOException {
        String text = Files.readString(files.get(0).path());
        if (kafkaIsDown) {
            throw new TimeoutException("no broker");
        } else if (text.equals("bad\n")) {
            throw RefusedFileException.faulty(files.get(0).name(), 0, "give the hint --year");
        }
        uploaded.add(text);
        received.add(parameters);
        return new Receipt(1, 0, 0, List.of(), List.of(), List.of(), List.of(), false, null);
    }

    private void poll(int times) throws IOException, InterruptedException {
        for (int i = 0; i < times; i++) {
            now = now.plus(QUIET);
            inbox.poll(now);
        }
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }
}
