package org.gham.solar.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.gham.solar.model.Model;
import org.gham.solar.model.Models;
import org.gham.solar.model.Sample;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;
import org.gham.solar.weather.Weather;

/**
 * Detects a step in the temperature range, as from a new thermometer, screen or site. Its effect differs too much
 * between seasons for {@link ChangeAdjustment}'s single factor, so the earlier days are homogenised: given the same
 * step.
 *
 * <p>A step in the pyranometer moves every model's bias equally. A step in the range moves each bias by as much as that
 * model depends on the range. The cause that explains the models' biases better is chosen.
 */
record RangeShift(Sample days, LocalDate since, Map<String, Model> models) {

    /** The model whose change in bias is taken as the size of a step in the pyranometer. */
    private static final String REFERENCE_MODEL = "CD";

    private static final double LARGEST_DEGREES = 15;

    /**
     * A larger rise than this, in °C, is always a step in the range. A pyranometer fault with the same effect would
     * have raised a sensor alert.
     */
    private static final double CERTAIN_DEGREES = 1.5;

    /** An unusual year moves the range by this many °C, on days of equal clearness. */
    private static final double UNUSUAL_YEAR_DEGREES = 0.3;

    /**
     * The step in °C, or 0 if the change is of another kind.
     *
     * @param models the station's models from before the change, in a fixed order
     */
    static double degrees(Sample days, LocalDate since, Map<String, Model> models) {
        return models.containsKey(REFERENCE_MODEL) && days.size() > 0
                ? new RangeShift(days, since, models).degrees()
                : 0;
    }

    private double degrees() {
        double step = step(days, REFERENCE_MODEL);
        if (!Double.isFinite(step)) {
            return 0;
        }
        int first = days.weather().day(since);
        Sample ranged = days.where(days.weather()::hasTemperatures);
        Sample later = ranged.where(day -> day >= first);
        double degrees = rangeStep(ChangeAdjustment.earlierInSameSeasons(first, ranged), later);
        if (!(Math.abs(degrees) <= LARGEST_DEGREES)) {
            return 0;
        }
        boolean isShift = degrees > CERTAIN_DEGREES
                || unexplained(homogenised(days, since, degrees), 0) < unexplained(days, step);
        return isShift ? degrees * ChangeAdjustment.lastingShare(degrees / UNUSUAL_YEAR_DEGREES, later.size()) : 0;
    }

    /** By how much the later ranges exceed those of earlier days that were as bright; NaN if there are too few. */
    private static double rangeStep(Sample earlier, Sample later) {
        SimpleRegression usual = new SimpleRegression();
        for (int i = 0; i < earlier.size(); i++) {
            usual.addData(clearness(earlier, i), earlier.weather().range(earlier.day(i)));
        }
        double excess = 0;
        for (int i = 0; i < later.size(); i++) {
            excess += later.weather().range(later.day(i)) - usual.predict(clearness(later, i));
        }
        return excess / later.size();
    }

    private static double clearness(Sample sample, int i) {
        return sample.measured(i) / sample.weather().potential(sample.day(i));
    }

    private double unexplained(Sample sample, double commonStep) {
        double squares = 0;
        for (String model : models.keySet()) {
            double left = step(sample, model) - commonStep;
            squares += Double.isFinite(left) ? left * left : 0;
        }
        return squares;
    }

    private double step(Sample sample, String name) {
        Model model = models.get(name);
        return model == null
                ? Double.NaN
                : ChangeAdjustment.step(sample.weather().day(since), sample.usableBy(Models.named(name)), model);
    }

    /** The same days in a record whose Tmax is higher by so many degrees before the change. */
    static Sample homogenised(Sample days, LocalDate since, double degrees) {
        if (degrees == 0) {
            return days;
        }
        Weather weather = days.weather();
        DateRange read = Models.readBy(days.period());
        List<Observation> observations = new ArrayList<>();
        int end = Math.min(weather.size(), weather.day(read.to()) + 1);
        for (int day = Math.max(0, weather.day(read.from())); day < end; day++) {
            Values values = weather.values(day);
            if (weather.hasTemperatures(day) && day < weather.day(since)) {
                values = values.with(Quantity.TMAX, Math.max(weather.tmin(day), weather.tmax(day) + degrees));
            }
            if (weather.isObserved(day)) {
                observations.add(new Observation(weather.date(day), values));
            }
        }
        Weather shifted = Weather.of(weather.place(), observations);
        int offset = weather.day(shifted.date(0));
        BitSet kept = new BitSet();
        for (int i = 0; i < days.size(); i++) {
            kept.set(days.day(i) - offset);
        }
        return Sample.measured(shifted).where(kept::get);
    }
}
