package org.gham.platform.hop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PageTest {

    private static final HexFormat HEX = HexFormat.of();

    @Property(seed = "1", tries = 200)
    void pagesThatAreStoredAfterEachEditHoldTheFinalEntries(@ForAll List<@IntRange(min = 4, max = 127) Integer> edits) {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        MonthPage month = new MonthPage(null);
        for (int edit : edits) {
            byte[] value = edit % 4 == 0 ? null : new byte[edit % 4 - 1];
            entries.compute("/" + edit / 4, (key, old) -> value);
            month.set(edit / 4, value);
            month = new MonthPage(month.stored());
        }

        SortedMap<String, byte[]> read = Page.entries(Page.of(entries));
        for (int day = 1; day <= MonthPage.LAST_DAY; day++) {
            assertThat(month.get(day)).isEqualTo(entries.get("/" + day)).isEqualTo(read.get("/" + day));
        }
        assertThat(month.stored() == null).isEqualTo(entries.isEmpty());
    }

    @Test
    void theStoredFormsAreFixed() {
        MonthPage month = new MonthPage(null);
        month.set(31, new byte[] {8, 9});
        month.set(1, new byte[] {7});

        assertThat(HEX.formatHex(month.stored()))
                .isEqualTo("01" + "80000002" + "0000000b" + "b0" + "00000001" + "07" + "00000002" + "0809");
        assertThat(HEX.formatHex(Page.of(new TreeMap<>(Map.of("/a", new byte[] {7})))))
                .isEqualTo("01" + "00000002" + "2f61" + "00000001" + "07");
    }

    @Test
    void aFingerprintIsBothCrcsPublishedCheckValues() {
        assertThat(HEX.formatHex(Fingerprint.of(HEX.parseHex("313233343536373839"))))
                .isEqualTo("e3069283" + "cbf43926");
    }

    @Test
    void aPageFromALaterReleaseIsNotMisread() {
        assertThatThrownBy(() -> Page.entries(new byte[] {2})).hasMessageContaining("later release");
        assertThatThrownBy(() -> new MonthPage(new byte[] {2})).hasMessageContaining("later release");
    }
}
