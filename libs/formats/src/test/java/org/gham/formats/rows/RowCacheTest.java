package org.gham.formats.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RowCacheTest {

    private int parses;

    @Test
    void onlyACompletePassIsCached() throws IOException {
        Sheet sheet = sheet(100);

        assertThat(sheet.head(10)).hasSize(10);
        assertThat(sheet.head(999)).hasSize(100);
        assertThat(sheet.head(999)).hasSize(100);
        assertThat(parses).isEqualTo(2);
    }

    @Test
    void aLargeSheetIsParsedEachTime() throws IOException {
        Sheet sheet = sheet(200);

        assertThat(sheet.head(999)).hasSize(200);
        assertThat(sheet.head(999)).hasSize(200);
        assertThat(parses).isEqualTo(2);
    }

    private Sheet sheet(int rows) {
        return new Sheet("a.csv", "", Sheet.Kind.DELIMITED, new RowCache(visitor -> {
            parses++;
            return RowSource.of(Collections.nCopies(rows, new Row(1, List.of("9".repeat(100_000)))))
                    .read(visitor);
        }));
    }
}
