package org.gham.cli.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.gham.avro.ReadingValue;
import org.gham.avro.StationValue;
import org.gham.avro.SubmissionValue;
import org.gham.cli.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupFileTest {

    private static final List<SpecificRecord> VALUES = List.of(
            StationValue.newBuilder()
                    .setId("1307")
                    .setName("धनकुटा")
                    .setLatitude(26.98)
                    .setLongitude(87.35)
                    .setElevation(1192)
                    .build(),
            new SubmissionValue(
                    "1307",
                    List.of(ReadingValue.newBuilder()
                            .setStation("1307")
                            .setDate(LocalDate.of(1965, 8, 7))
                            .setTmax(27.5)
                            .build()),
                    null));

    @TempDir
    private Path folder;

    @Test
    void givesBackWhatWasWritten() throws IOException {
        List<SpecificRecord> read = new ArrayList<>();

        assertThat(BackupFile.read(file(written()), read::add)).hasToString("1 stations and 1 readings");
        assertThat(read).hasToString(VALUES.toString());
    }

    @Test
    void refusesAFileThatIsCutShortOrHasAWrongByte() throws IOException {
        byte[] whole = written();
        for (int from = whole.length - 120; from < whole.length; from++) {
            byte[] altered = whole.clone();
            altered[from] ^= 4;
            for (byte[] damaged : List.of(Arrays.copyOf(whole, from), altered)) {
                Path file = file(damaged);
                assertThatThrownBy(() -> BackupFile.read(file, value -> {}))
                        .as("byte %d of %d", from, whole.length)
                        .isInstanceOf(Failure.class);
            }
        }
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("backup.avro"), bytes);
    }

    private static byte[] written() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BackupFile.Writer writer = new BackupFile.Writer(bytes);
        for (SpecificRecord value : VALUES) {
            writer.add(value);
        }
        writer.finish();
        return bytes.toByteArray();
    }
}
