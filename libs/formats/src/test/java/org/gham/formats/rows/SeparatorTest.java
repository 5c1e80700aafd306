package org.gham.formats.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SeparatorTest {

    @Test
    void aSemicolonInEveryRowsTextIsNotTheSeparator() {
        assertThat(Separator.of(List.of("id,latitude,credit", "a,27.1,DHM; checked", "b,28.2,DHM; raw")))
                .isEqualTo(',');
    }

    @Test
    void aTitleWithCommasDoesNotOverruleRowsWithDecimalCommas() {
        assertThat(Separator.of(List.of("Dhankuta, Koshi, Nepal", "2021-01-01;17,5;8,2", "2021-01-02;18,1;7,9")))
                .isEqualTo(';');
    }
}
