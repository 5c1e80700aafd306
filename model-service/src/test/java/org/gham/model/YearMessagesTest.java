package org.gham.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.ByteBuffer;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import org.gham.avro.LoanValue;
import org.gham.platform.streams.Change;
import org.gham.solar.fusion.StationMonth;
import org.gham.solar.station.DateRange;
import org.junit.jupiter.api.Test;

class YearMessagesTest {

    @Test
    void monthsComeBackFromTheirYears() {
        List<StationMonth> months = List.of(month("2019-12", 1), month("2020-02", 2), month("2020-11", 3));

        assertThat(YearMessages.of("a", months)).extracting(LoanValue::getYear).containsExactly(2019, 2020);
        assertThat(YearMessages.of("a", months))
                .flatExtracting(YearMessages::months)
                .isEqualTo(months);
    }

    @Test
    void aChangeReachesOnlyTheMonthsThatDiffer() {
        LoanValue before = year(month("2020-02", 1), month("2020-07", 1), month("2020-11", 1));
        LoanValue now = year(month("2020-02", 1), month("2020-07", 2), month("2020-08", 1), month("2020-11", 1));

        assertThat(YearMessages.difference(new Change<>("", before, now)))
                .contains(DateRange.parse("2020-07..2020-08"));
        assertThat(YearMessages.difference(new Change<>("", before, null)))
                .contains(DateRange.parse("2020-02..2020-11"));
    }

    @Test
    void aDamagedYearIsRefused() {
        LoanValue shortMonth = year(month("2020-02", 1));
        shortMonth.getClearness().set(2, ByteBuffer.wrap(new byte[] {1, 0}));
        LoanValue shortYear = year(month("2020-02", 1));
        shortYear.getClearness().remove(11);
        LoanValue farYear = year(month("2020-02", 1));
        farYear.setYear(20_200);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Messages.check(shortMonth))
                .withMessageContaining("2020-03");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Messages.check(shortYear))
                .withMessageContaining("11 months");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Messages.check(farYear))
                .withMessageContaining("20200");
    }

    private static LoanValue year(StationMonth... months) {
        return YearMessages.of("a", List.of(months)).iterator().next();
    }

    /** One source, with the same value on every day. */
    private static StationMonth month(String text, int filler) {
        YearMonth month = YearMonth.parse(text);
        byte[] bytes = new byte[1 + Short.BYTES * month.lengthOfMonth()];
        Arrays.fill(bytes, (byte) filler);
        bytes[0] = 1;
        return StationMonth.of(month, bytes);
    }
}
