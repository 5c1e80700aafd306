package org.gham.platform.hop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PageTest {

    @Property(seed = "1", tries = 200)
    void editsInAnyOrderGiveThePageOfTheFinalEntries(@ForAll List<@IntRange(max = 59) Integer> edits) {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        byte[] page = null;
        for (int edit : edits) {
            String name = "/" + edit / 4;
            byte[] value = edit % 4 == 0 ? null : new byte[edit % 4 - 1];
            entries.compute(name, (key, old) -> value);
            page = Page.with(page, name, value);
            assertThat(Page.get(page, name)).isEqualTo(value);
        }

        assertThat(page).isEqualTo(Page.of(entries));
    }

    @Test
    void theStoredFormIsFixed() {
        assertThat(HexFormat.of().formatHex(Page.with(null, "/a", new byte[] {7})))
                .isEqualTo("01" + "00000002" + "2f61" + "00000001" + "07");
    }

    @Test
    void aPageFromALaterReleaseIsNotMisread() {
        assertThatThrownBy(() -> Page.get(new byte[] {2}, "")).hasMessageContaining("later release");
    }
}
