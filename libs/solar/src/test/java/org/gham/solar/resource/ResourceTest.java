package org.gham.solar.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Origin;
import org.gham.solar.calibration.Reason;
import org.gham.solar.drift.Alert;
import org.gham.solar.error.RollingError;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;
import org.gham.solar.sun.Sun;
import org.junit.jupiter.api.Test;

class ResourceTest {

    private static final Place HILLS = new Place(27, 87, 1200);

    /** Five years of 3.8, 3.9, 4.0, 4.1 and 4.2 kWh/m²/day, whose standard deviation is 0.1581. */
    private static double rising(LocalDate date) {
        return 3.6 * (4 + 0.1 * (date.getYear() - 2019));
    }

    @Test
    void averagesTheYearsInKilowattHours() {
        Resource resource = resource(HILLS, days(HILLS, "2017..2021", true, ResourceTest::rising));
        assertThat(resource.months()).hasSize(12);
        assertThat(resource.months().get(Month.FEBRUARY).totalKwh()).isEqualTo(112);
        Normal year = resource.year();
        assertThat(year.dailyKwh()).isEqualTo(4);
        assertThat(year.totalKwh()).isEqualTo(1460);
        assertThat(year.spreadKwh()).isEqualTo(0.158);
        assertThat(year.years()).isEqualTo(5);
        assertThat(year.measuredShare()).isEqualTo(1);
        assertThat(resource.notes()).isEmpty();
    }

    /** By hand, with t(0.9, 4) = 1.533: bias 1.2816 · 36.5 = 46.8; weather 1.533 · 57.71 · √(1/N + 1/5). */
    @Test
    void p90CombinesBiasWithTheSpreadBetweenYears() {
        assertThat(resource(HILLS, days(HILLS, "2017..2021", true, ResourceTest::rising))
                        .exceedances())
                .containsExactly(new Exceedance(1, 1460, 1352.4), new Exceedance(20, 1460, 1395.6));
    }

    @Test
    void saysSoWhenYearsAreTooFew() {
        Resource resource = resource(HILLS, days(HILLS, "2017-02..2021", true, ResourceTest::rising));
        assertThat(resource.exceedances()).isEmpty();
        assertThat(resource.year().years()).isEqualTo(4);
        assertThat(resource.notes()).containsExactly("P50 and P90 need 5 complete years; the record has 4.");
    }

    @Test
    void givesNoYearFromSomeMonths() {
        Resource resource = resource(HILLS, days(HILLS, "2019-02-11..2019-11-19", true, ResourceTest::rising));
        assertThat(resource.year()).isNull();
        assertThat(resource.tilt()).isEqualTo(27);
        assertThat(resource.months()).hasSize(9);
        assertThat(resource.notes().get(0)).endsWith("lacks January, November, December.");
        assertThat(resource(HILLS, List.of()).notes().get(0)).endsWith("has none.");
    }

    @Test
    void missingDaysTakeTheClearnessOfTheirMonth() {
        Place north = new Place(60, 10, 0);
        ToDoubleFunction<LocalDate> half = date -> Sun.at(60).potential(date.getDayOfYear()) / 2;
        Normal whole =
                resource(north, days(north, "2019-03", true, half)).months().get(Month.MARCH);
        Normal late = resource(north, days(north, "2019-03-11..2019-03", true, half))
                .months()
                .get(Month.MARCH);
        assertThat(late.dailyKwh()).isEqualTo(whole.dailyKwh());
        assertThat(late.clearness()).isEqualTo(0.5);
    }

    @Test
    void estimatesAreLessSureThanMeasurementsAndLeastSureWhenNotFittedHere() {
        List<Summary> months = months(HILLS, days(HILLS, "2018..2021", false, ResourceTest::rising));
        List<Summary> oneYearInFive = new ArrayList<>(months);
        oneYearInFive.addAll(months(HILLS, days(HILLS, "2017", true, ResourceTest::rising)));
        // The estimated years bring 16.2 of the 20 kWh. Four years alone miss the long-term mean by 4 % over root 4.
        double fourYears = Math.hypot(Bias.PYRANOMETER, 0.02);
        assertThat(Resource.of(HILLS, oneYearInFive, chain("2017"), List.of()).bias())
                .isCloseTo(Math.hypot(Bias.PYRANOMETER, 0.81 * Bias.FITTED), within(1e-4));
        assertThat(Resource.of(HILLS, oneYearInFive, chain("2017-04..2017-09"), List.of())
                        .bias())
                .isCloseTo(Math.hypot(Bias.PYRANOMETER, 0.81 * Bias.FITTED_ON_PART_OF_A_YEAR), within(1e-4));
        assertThat(Resource.of(HILLS, months, chain("2015..2016"), List.of()).bias())
                .as("a long period, but no month with enough measurements")
                .isCloseTo(Math.hypot(fourYears, Bias.FITTED_ON_PART_OF_A_YEAR), within(1e-4));
        assertThat(Resource.of(HILLS, months, List.of(), List.of()).bias())
                .isCloseTo(Math.hypot(fourYears, Bias.NOT_FITTED), within(1e-4));
    }

    @Test
    void namesTheMonthsThatWereNeverMeasured() {
        List<Estimate> days = new ArrayList<>(days(HILLS, "2021-01..2021-10", true, ResourceTest::rising));
        days.addAll(days(HILLS, "2021-11..2021-12", false, ResourceTest::rising));
        assertThat(resource(HILLS, days).notes())
                .contains("The figures of November, December rest on estimates alone.");
        assertThat(resource(HILLS, days(HILLS, "2021", false, ResourceTest::rising))
                        .notes())
                .anyMatch(note -> note.startsWith("No figure here is measured"));
    }

    @Test
    void warnsOfPooledCoefficientsInTheHighMountains() {
        Place high = new Place(28, 86, 3800);
        List<Summary> months = months(high, days(high, "2021", false, ResourceTest::rising));
        List<Calibration> pooled = List.of(Calibration.of(Reason.POOLED, null, null, null, List.of(), List.of()));
        assertThat(Resource.of(high, months, pooled, List.of()).notes()).anyMatch(note -> note.contains("too low"));
        assertThat(Resource.of(high, months, chain("2020"), List.of()).notes())
                .noneMatch(note -> note.contains("too low"));
        assertThat(Resource.of(HILLS, months, pooled, List.of()).notes()).noneMatch(note -> note.contains("too low"));
    }

    @Test
    void aLargerBiasSeenAtTheStationReplacesTheTypicalOne() {
        List<Summary> months = months(HILLS, days(HILLS, "2017..2021", false, ResourceTest::rising));
        List<RollingError> errors = RollingError.of(days(HILLS, "2022", true, ResourceTest::rising));
        assertThat(Resource.of(HILLS, months, chain("2015..2016"), errors).bias())
                .isCloseTo(Math.hypot(Bias.PYRANOMETER, 0.1), within(1e-4));
    }

    @Test
    void theBestTiltIsNearTheLatitudeAndSteeperInWinter() {
        Resource resource = resource(
                HILLS, days(HILLS, "2019", true, date -> 0.55 * Sun.at(27).potential(date.getDayOfYear())));
        assertThat(resource.tilt()).isBetween(22, 30).isEqualTo(resource.year().bestTilt());
        assertThat(resource.year().tiltedTotalKwh())
                .isGreaterThan(resource.year().totalKwh());
        assertThat(resource.months().get(Month.JUNE).bestTilt()).isZero();
        assertThat(resource.months().get(Month.DECEMBER).bestTilt()).isGreaterThan(50);
    }

    @Test
    void polarNightIsZeroWithNoClearness() {
        Place arctic = new Place(78, 15, 0);
        Resource resource =
                resource(arctic, days(arctic, "2019", true, date -> Sun.at(78).potential(date.getDayOfYear()) / 2));
        assertThat(resource.months().get(Month.DECEMBER)).isEqualTo(new Normal(0, 0, null, null, null, 1, 1, 0, 0, 0));
        assertThat(resource.year().clearness()).isEqualTo(0.5);
        assertThat(resource.notes()).anyMatch(note -> note.contains("low sun"));
    }

    @Test
    void theOrderOfSummariesAndThoseOfOtherPeriodsChangeNothing() {
        List<Estimate> days = days(HILLS, "2015..2021", true, ResourceTest::rising);
        List<Summary> mixed = new ArrayList<>(months(HILLS, days));
        mixed.addAll(Summaries.of(PeriodKind.YEAR, HILLS, List.of(), days));
        Collections.reverse(mixed);
        assertThat(Resource.of(HILLS, mixed, List.of(), List.of())).isEqualTo(resource(HILLS, days));
    }

    @Test
    void theOverviewGivesTheCurrentErrorAndCountsOpenAlerts() {
        List<Estimate> days = days(HILLS, "2019", true, ResourceTest::rising);
        LocalDate day = LocalDate.of(2019, 6, 1);
        List<Alert> alerts = List.of(
                new Alert(Alert.Kind.SENSOR, day, day, null, null, null, "open", Map.of()),
                new Alert(Alert.Kind.DRIFT, day, day, day, null, null, "closed", Map.of()));
        Overview overview = Overview.of(
                new Station("1307", "Dhankuta", HILLS),
                DateRange.ofYear(2019),
                resource(HILLS, days),
                chain("2019"),
                RollingError.of(days),
                alerts);
        assertThat(overview.dailyKwh()).isEqualTo(4);
        assertThat(overview.reason()).isEqualTo(Reason.BASE);
        assertThat(overview.rmse()).isCloseTo(1.44, within(1e-9));
        assertThat(overview.openAlerts()).isEqualTo(1);
    }

    private static List<Calibration> chain(String trained) {
        return List.of(Calibration.of(Reason.BASE, null, DateRange.parse(trained), null, List.of(), List.of()));
    }

    private static Resource resource(Place place, List<Estimate> days) {
        return Resource.of(place, months(place, days), List.of(), List.of());
    }

    private static List<Summary> months(Place place, List<Estimate> days) {
        return Summaries.of(PeriodKind.MONTH, place, List.of(), days);
    }

    /** Beside a measurement, the estimate is a tenth too high. */
    private static List<Estimate> days(Place place, String period, boolean measured, ToDoubleFunction<LocalDate> mj) {
        DateRange dates = DateRange.parse(period);
        return dates.from()
                .datesUntil(dates.to().plusDays(1))
                .map(date -> new Estimate(
                        date,
                        Sun.at(place.latitude()).potential(date.getDayOfYear()),
                        measured ? Double.valueOf(mj.applyAsDouble(date)) : null,
                        false,
                        "CD",
                        Origin.FITTED,
                        mj.applyAsDouble(date) * (measured ? 1.1 : 1),
                        null,
                        null,
                        Map.of(),
                        null,
                        "base",
                        false,
                        false))
                .toList();
    }
}
