package org.gham.solar.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gham.solar.Records.PLACE;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gham.solar.calibration.Origin;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummariesTest {

    @ParameterizedTest
    @CsvSource({
        "SEASON, 27, 2021-12-01, 2022-winter, 2021-12-01..2022-02-28",
        "SEASON, 27, 2022-05-31, 2022-spring, 2022-03-01..2022-05-31",
        "SEASON, -23, 2021-12-25, 2022-summer, 2021-12-01..2022-02-28",
        "SEASON, -23, 2022-09-01, 2022-spring, 2022-09-01..2022-11-30",
        "DHM_SEASON, 27, 2022-09-30, 2022-dhm-monsoon, 2022-06-01..2022-09-30",
        "DHM_SEASON, 27, 2022-10-01, 2022-dhm-post-monsoon, 2022-10-01..2022-11-30",
        "MONTH, 27, 2020-02-10, 2020-02, 2020-02-01..2020-02-29",
        "YEAR, 27, 2021-12-31, 2021, 2021-01-01..2021-12-31"
    })
    void cutsTheCalendar(PeriodKind kind, double latitude, LocalDate date, String label, String dates) {
        Period period = kind.containing(date, new Place(latitude, 0, 0));

        assertThat(period.label()).isEqualTo(label);
        assertThat(period.dates()).hasToString(dates);
    }

    @Test
    void countsATrustedMeasurementAndElseTheEstimate() {
        Summary month = february(List.of(), List.of(day(1, 10.0, false), day(2, 99.0, true), day(3, null, false)));

        assertThat(month.measuredDays()).isEqualTo(1);
        assertThat(month.radiation().mean()).isEqualTo(14);
        assertThat(month.radiation().standardError()).isCloseTo(2, within(1e-12));
        assertThat(month.radiation().minDate()).isEqualTo("2021-02-01");
        assertThat(month.radiation().maxDate()).isEqualTo("2021-02-02");
        assertThat(month.clearness()).isEqualTo(0.5);
    }

    @Test
    void onlyACompletePeriodHasATotal() {
        List<Estimate> days =
                IntStream.rangeClosed(1, 28).mapToObj(i -> day(i, null, false)).toList();
        List<Observation> wet = List.of(new Observation(LocalDate.of(2021, 2, 1), Values.NONE.with(Quantity.RAIN, 9)));

        assertThat(february(wet, days).total()).isEqualTo(28 * 16);
        assertThat(february(wet, days).rainTotal()).isNull();
        assertThat(february(wet, days.subList(0, 27)).total()).isNull();
        assertThat(february(wet, days.subList(0, 27)).isComplete()).isFalse();
    }

    private static Summary february(List<Observation> observations, List<Estimate> estimates) {
        return Summaries.of(PeriodKind.MONTH, PLACE, observations, estimates).get(0);
    }

    private static Estimate day(int day, @Nullable Double measured, boolean suspect) {
        return new Estimate(
                LocalDate.of(2021, 2, day),
                28,
                measured,
                suspect,
                "CD",
                Origin.FITTED,
                16.0,
                12.0,
                20.0,
                Map.of("CD", 16.0),
                15.0,
                "c",
                false,
                false);
    }
}
