package org.gham.solar.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gham.solar.estimate.Estimator;
import org.gham.solar.model.Mode;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.sun.Sun;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;
import org.gham.solar.weather.Weather;

/** Short, gappy records from anywhere on Earth, each of whose columns is stuck, nearly stuck or noise. */
class OddRecordsTest {

    private static final double[] LATITUDES = {-90, -70, -23, 0, 28, 52, 67, 80, 90};
    private static final double[] ELEVATIONS = {-400, 0, 1500, 8800};

    @Property(tries = 60, seed = "1")
    void giveFiniteSkillsAndPhysicalEstimates(@ForAll long seed, @ForAll Mode mode) {
        Random random = new Random(seed);
        LocalDate first = LocalDate.ofYearDay(2020, 1 + random.nextInt(366));
        Place place = new Place(
                LATITUDES[random.nextInt(LATITUDES.length)], 0, ELEVATIONS[random.nextInt(ELEVATIONS.length)]);

        assertSound(weather(place, first, 1 + random.nextInt(5), random), mode);
    }

    /** There H0 is above zero some days before PotRad is. */
    @Example
    void soDoesSunriseAtTheSouthPole() {
        assertSound(weather(new Place(-90, 0, 2835), LocalDate.of(2020, 9, 15), 1, new Random(1)), Mode.FIT);
    }

    private static Weather weather(Place place, LocalDate first, int step, Random random) {
        int[] habits = random.ints(Quantity.ALL.size(), 0, 4).toArray();
        double coldest = -80 + random.nextInt(110);
        Sun sun = Sun.at(place.latitude());
        return Weather.of(
                place,
                IntStream.range(0, 60)
                        .mapToObj(i -> first.plusDays((long) i * step))
                        .map(date -> new Observation(date, Values.of(quantity -> {
                            double share = share(habits[quantity.ordinal()], random);
                            return switch (quantity) {
                                case TMIN -> coldest + 10 * share;
                                case TMAX -> coldest + 10 + 20 * share;
                                case GSR -> share * (0.95 * sun.potential(date.getDayOfYear()) + 0.5);
                                case SUNSHINE -> share * (sun.dayLength(date.getDayOfYear()) + 0.5);
                                default -> 105 * share;
                            };
                        })))
                        .toList());
    }

    private static double share(int habit, Random random) {
        return switch (habit) {
            case 0 -> 0;
            case 1 -> 1;
            case 2 -> random.nextInt(20) == 0 ? 1 : 0;
            default -> random.nextDouble();
        };
    }

    private static void assertSound(Weather weather, Mode mode) {
        Calibrator calibrator = new Calibrator(mode, Pool.builtIn());
        Trust pinned = new Trust(Settings.NONE.withCalibrationPeriod(DateRange.parse("2020..2022")), List.of());

        Calibration link = BaseCalibration.of(calibrator, weather, pinned, null);

        assertThat(link.models())
                .extracting(CalibratedModel::skill)
                .allMatch(skill -> Double.isFinite(skill.rmse() + skill.below() + skill.above()));
        assertThat(new Estimator(calibrator, weather, pinned).estimates(List.of(link), DateRange.ALL))
                .allMatch(day -> day.models().size() == link.models().size())
                .allMatch(day -> 0 <= day.low() && day.low() <= day.gsr() && day.gsr() <= day.high())
                .allMatch(day -> day.high() <= day.extraterrestrial());
    }
}
