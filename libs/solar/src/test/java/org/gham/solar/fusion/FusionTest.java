package org.gham.solar.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gham.solar.fusion.Region.CORNERS;
import static org.gham.solar.fusion.Region.MIDDLE;
import static org.gham.solar.fusion.Region.PERIOD;
import static org.gham.solar.fusion.Region.rmse;
import static org.gham.solar.fusion.Region.total;
import static org.gham.solar.weather.Quantity.GSR;
import static org.gham.solar.weather.Quantity.SATELLITE;
import static org.gham.solar.weather.Quantity.SUNSHINE;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.solar.calibration.Origin;
import org.gham.solar.estimate.Support;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

/** On simulated weather, which shows that the parts work and says nothing of accuracy at real stations. */
class FusionTest {

    private static Region withCorners(Set<Quantity> instruments) {
        Region region = new Region();
        CORNERS.forEach(corner -> region.has(corner, instruments));
        return region;
    }

    @Test
    void betterNeighboursGiveLessErrorANarrowerIntervalAndLessBias() {
        List<List<FusedDay>> worseFirst = Stream.of(Set.<Quantity>of(), Set.of(SUNSHINE), Set.of(GSR))
                .map(instruments -> withCorners(instruments).days("2021"))
                .toList();

        for (int i = 1; i < worseFirst.size(); i++) {
            List<FusedDay> worse = worseFirst.get(i - 1);
            List<FusedDay> better = worseFirst.get(i);
            assertThat(scatter(better)).isLessThan(scatter(worse));
            assertThat(width(better)).isLessThan(width(worse));
            assertThat(better.get(0).support().bias())
                    .isLessThan(worse.get(0).support().bias());
        }
    }

    /** The error in the change from one day to the next, which leaves out pooled BLEND's bias on simulated weather. */
    private static double scatter(List<FusedDay> days) {
        double[] errors =
                days.stream().mapToDouble(day -> day.gsr() - Region.truth(day)).toArray();
        return IntStream.range(1, errors.length)
                .mapToDouble(i -> Math.abs(errors[i] - errors[i - 1]))
                .sum();
    }

    private static double width(List<FusedDay> days) {
        return days.stream().mapToDouble(day -> day.high() - day.low()).sum();
    }

    @Test
    void theIntervalHoldsAboutNineDaysInTen() {
        List<FusedDay> days = new Region().days("2019..2021");

        long inside = days.stream()
                .filter(day -> day.low() <= Region.truth(day) && Region.truth(day) <= day.high())
                .count();
        assertThat((double) inside / PERIOD.days()).isBetween(0.85, 0.97);
        assertThat(days)
                .allMatch(day -> 0 <= day.low()
                        && day.low() < day.gsr()
                        && day.gsr() < day.high()
                        && day.high() <= day.extraterrestrial());
    }

    @Test
    void saysWhatEachDayDrewOn() {
        Region region = new Region().has("s1", Set.of(SUNSHINE)).remove("s0", DateRange.parse("2021-03-02"), GSR);

        List<FusedDay> days = region.days("2021-03");

        assertThat(days.get(0).support())
                .usingRecursiveComparison()
                .ignoringFields("bias")
                .isEqualTo(new Support(true, false, 4, 1, 3, 0));
        assertThat(days.get(1).support())
                .usingRecursiveComparison()
                .ignoringFields("bias")
                .isEqualTo(new Support(true, false, 3, 1, 4, 0));
    }

    @Test
    void aSatelliteHelpsWithNeighboursAndWithout() {
        List<FusedDay> both = new Region().has(MIDDLE, Set.of(SATELLITE)).days("2021");
        List<FusedDay> lone =
                new Region().has(MIDDLE, Set.of(SATELLITE)).only(MIDDLE).days("2021");

        assertThat(rmse(both)).isLessThan(0.9 * rmse(new Region().days("2021")));
        assertThat(lone)
                .hasSize(365)
                .allMatch(day -> day.support().satellite() && day.support().neighbours() == 0);
        assertThat(rmse(lone)).isLessThan(0.8 * rmse(withCorners(Set.of()).days("2021")));
    }

    @Test
    void aLoneStationHasNoFusedDays() {
        assertThat(new Region().only(MIDDLE).days("2021")).isEmpty();
    }

    @Test
    void laterPyranometersCorrectTheYearsBeforeThem() {
        Region bright = new Region();
        CORNERS.forEach(
                corner -> bright.remove(corner, DateRange.parse("2019"), GSR).scale(corner, PERIOD, 1.1));
        Region plain = new Region();
        CORNERS.forEach(corner -> plain.remove(corner, DateRange.parse("2019"), GSR));

        assertThat(plain.days("2019")).allMatch(day -> day.support().pyranometers() == 0);
        assertThat(total(bright.days("2019")) / total(plain.days("2019"))).isBetween(1.06, 1.12);
        assertThat(total(plain.days("2019")))
                .isCloseTo(
                        plain.days("2019").stream().mapToDouble(Region::truth).sum(), within(0.03 * 365 * 15));
    }

    @Test
    void aNeighbourThatReadsLowMovesTheTotalByLessThanTwoPercent() {
        double sound = total(new Region().days("2021"));

        // Unchecked, a quarter of the weight on a reading 30 % low would take 7.5 %.
        for (DateRange fault : List.of(PERIOD, DateRange.parse("2021"))) {
            assertThat(total(new Region().scale("s0", fault, 0.7).days("2021")) / sound)
                    .isBetween(0.98, 1.02);
        }
    }

    @Test
    void anExcludedPyranometerIsAsGoodAsAbsent() {
        Region excluded = new Region().set("s0", settings -> settings.withExcluded(List.of(PERIOD)));

        assertThat(excluded.days("2021"))
                .isEqualTo(new Region().has("s0", Set.of()).days("2021"));
    }

    @Test
    void aStationsOwnPyranometerCorrectsItsGaps() {
        Region dim = new Region()
                .has(MIDDLE, Set.of(GSR))
                .scale(MIDDLE, PERIOD, 0.85)
                .remove(MIDDLE, DateRange.parse("2021"), GSR);

        List<FusedDay> gap = dim.days("2021");

        assertThat(total(gap) / gap.stream().mapToDouble(Region::truth).sum()).isCloseTo(0.85, within(0.02));
        assertThat(gap).allMatch(day -> day.origin() == Origin.FITTED);
    }

    @Test
    void noMeasurementReachesItsOwnMonth() {
        for (String month : List.of("2019-01", "2020-06", "2020-12", "2021-06")) {
            Region altered = new Region().has(MIDDLE, Set.of(GSR)).scale(MIDDLE, DateRange.parse(month), 0.5);

            assertThat(altered.days(month))
                    .isEqualTo(new Region().has(MIDDLE, Set.of(GSR)).days(month));
        }
    }

    @Test
    void aNewDayChangesNeitherTheOfferNorWhatIsLearnedNorEarlierMonths() {
        Region before = new Region().change("s0", days -> days.subList(0, days.size() - 10));
        Region after = new Region().change("s0", days -> days.subList(0, days.size() - 9));

        assertThat(after.offers()).isEqualTo(before.offers());
        assertThat(after.learned()).isEqualTo(before.learned());
        assertThat(after.days("2019..2021-11")).isEqualTo(before.days("2019..2021-11"));
        assertThat(after.days("2021-12")).isNotEqualTo(before.days("2021-12"));
    }

    @Test
    void aYoungRecordIsLearnedOnceAMonth() {
        Function<Integer, Learned> after = days -> {
            Region region = new Region().has(MIDDLE, Set.of(GSR)).only(MIDDLE, "s0", "s2");
            Stream.of(MIDDLE, "s0", "s2").forEach(id -> region.change(id, all -> all.subList(0, days)));
            return region.learned();
        };

        assertThat(after.apply(380)).isEqualTo(after.apply(395)).isNotEqualTo(after.apply(396));
    }

    @Test
    void learningReadsOnlyTheMonthsThatItNames() {
        Region region = new Region().has(MIDDLE, Set.of(GSR, SUNSHINE, SATELLITE));
        Learned learned = region.learned();

        assertThat(region.neighbourhood().learningMonths()).hasSize(24).endsWith(YearMonth.of(2020, 12));
        assertThat(region.scale(MIDDLE, DateRange.parse("2021"), 0.5)
                        .scale("s0", DateRange.parse("2021"), 0.5)
                        .learned())
                .isEqualTo(learned);
        assertThat(region.scale("s0", DateRange.parse("2020-12"), 0.9).learned().hash())
                .isNotEqualTo(learned.hash());
    }

    @Test
    void learnsToBelieveNeighboursLessWhenTheirWeatherIsTheirOwn() {
        Region apart = new Region();
        for (String corner : CORNERS) {
            List<Reading> own = Simulation.readings(Climate.DHANKUTA, PERIOD, CORNERS.indexOf(corner));
            apart.change(corner, days -> Simulation.without(own, SUNSHINE));
        }

        assertThat(apart.learned().covariance().daily().sky().range())
                .isLessThan(new Region().learned().covariance().daily().sky().range() / 2);
        assertThat(ownWeight(apart)).isGreaterThan(ownWeight(new Region()));
    }

    private static double ownWeight(Region region) {
        return region.fusion().weights(YearMonth.of(2021, 6)).get(0).weight();
    }

    @Test
    void theWeightsAddUpToAboutOneAndFavourPyranometers() {
        List<Weight> weights = new Region().fusion().weights(YearMonth.of(2021, 6));

        assertThat(weights.get(0).station()).isEqualTo(MIDDLE);
        assertThat(weights.stream().mapToDouble(Weight::weight).sum()).isCloseTo(1, within(0.05));
        assertThat(weights.subList(1, weights.size()))
                .hasSize(7)
                .allMatch(weight -> (weight.weight() > 0.1) == CORNERS.contains(weight.station()));
    }

    @Test
    void twoCopiesOfOneStationCountOnce() {
        Region region = new Region();
        Station twin = new Station("twin", "twin", region.station("s0").place());
        List<Offer> offers = List.of(region.offer("s0"), Offer.of(twin, region.told("s0")));
        StationYears years = StationYears.of(Map.of("s0", region.told("s0"), "twin", region.told("s0")));
        Fusion spot = new StationNetwork(offers, years).at(Offer.ofPlace(twin.place(), false));
        List<FusedDay> days = spot.days(spot.table(YearMonth.of(2021, 1)));

        assertThat(days.get(0).gsr())
                .isCloseTo(Region.weather("s0").get(731).values().get(GSR).orElseThrow(), within(0.5));
        assertThat(days).hasSize(31).allMatch(day -> day.support().neighbours() == 1);
    }

    @Test
    void aStationUnderTwoIdsDoesNotPredictItself() {
        Region region = new Region().has(MIDDLE, Set.of(GSR));
        Station twin = new Station("twin", "twin", region.station(MIDDLE).place());
        List<Offer> offers = new ArrayList<>(region.offers());
        offers.add(Offer.of(twin, region.told(MIDDLE)));
        StationYears years = region.years();
        StationNetwork both =
                new StationNetwork(offers, (id, year) -> years.get(id.equals("twin") ? MIDDLE : id, year));

        Prediction prediction = Prediction.of(Neighbourhood.of(region.offer(MIDDLE), offers), both, PERIOD)
                .orElseThrow();

        assertThat(prediction.twins()).containsExactly("twin");
        assertThat(prediction.rmse()).isCloseTo(rmse(new Region().days("2019..2021")), withinPercentage(3));
    }

    @Test
    void aPyranometerIsPredictedWithoutItsOwnMeasurements() {
        Region region = new Region().has(MIDDLE, Set.of(GSR));

        Prediction prediction =
                Prediction.of(region.neighbourhood(), region.shared(), PERIOD).orElseThrow();

        assertThat(prediction.days()).isEqualTo(PERIOD.days());
        assertThat(prediction.rmse()).isCloseTo(rmse(new Region().days("2019..2021")), within(0.002));
        assertThat(prediction.rmse()).isLessThan(0.7 * prediction.rmseAlone());
    }
}
