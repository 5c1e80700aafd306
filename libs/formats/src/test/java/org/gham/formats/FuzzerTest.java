package org.gham.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class FuzzerTest {

    private static final int FILES = 1500;

    @Test
    void aDamagedFileIsReadOrRefusedWithAMessage() throws IOException {
        Fuzzer fuzzer = new Fuzzer(814, List.of(SampleFiles.folder()));
        int read = 0;
        for (int i = 0; i < FILES; i++) {
            read += fuzzer.check(fuzzer.next()) ? 1 : 0;
        }
        // If nearly all had one outcome, the damage would be too heavy or too light to test the readers.
        assertThat(read).isBetween(FILES / 10, FILES * 9 / 10);
    }
}
