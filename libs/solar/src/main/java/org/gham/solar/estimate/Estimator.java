package org.gham.solar.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Origin;
import org.gham.solar.calibration.Part;
import org.gham.solar.calibration.Skill;
import org.gham.solar.calibration.Trust;
import org.gham.solar.model.Blend;
import org.gham.solar.model.Model;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Models;
import org.gham.solar.model.Spread;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Weather;

/** Estimates a record's days with the link of the chain that covers each. */
public final class Estimator {

    /** Besides its calendar month and the day after that, an estimate reads this many days back. */
    public static final int LOOK_BACK = Models.LOOK_BACK;

    /** And this many ahead. */
    public static final int LOOK_AHEAD = Models.LOOK_AHEAD;

    private record Ready(ModelKind kind, Model model, CalibratedModel calibrated) {

        /** The operator's own coefficients go first, then the least error on days not fitted on. */
        boolean beats(Ready other, Part part) {
            boolean typed = calibrated.origin() == Origin.TYPED;
            return typed != (other.calibrated.origin() == Origin.TYPED)
                    ? typed
                    : calibrated.skill(part).rmse()
                            < other.calibrated.skill(part).rmse();
        }
    }

    private final Calibrator calibrator;
    private final Weather weather;
    private final Trust trust;
    private final Ready reference;

    public Estimator(Calibrator calibrator, Weather weather, Trust trust) {
        this.calibrator = calibrator;
        this.weather = weather;
        this.trust = trust;
        reference = ready(calibrator.pooled(Models.BLEND));
    }

    private Ready ready(CalibratedModel calibrated) {
        return new Ready(Models.named(calibrated.model()), calibrator.model(calibrated), calibrated);
    }

    /** The days whose estimates can change, under the same chain, when the observations of these days do. */
    public static DateRange affectedBy(DateRange changed) {
        return changed.widened(LOOK_AHEAD, LOOK_BACK).span(changed.widened(1, 0).wholeMonths());
    }

    /**
     * One estimate for each observed day in the period, in date order.
     *
     * @param chain the station's calibrations in order, the first with no {@code validFrom}
     */
    public List<Estimate> estimates(List<Calibration> chain, DateRange period) {
        List<Estimate> estimates = new ArrayList<>();
        int end = Math.min(weather.size(), weather.day(period.to()) + 1);
        int day = Math.max(0, weather.day(period.from()));
        for (int link = 0; link < chain.size(); link++) {
            LocalDate next = link + 1 < chain.size() ? chain.get(link + 1).validFrom() : null;
            int linkEnd = next == null ? end : Math.min(end, weather.day(next));
            List<Ready> models = day < linkEnd
                    ? chain.get(link).models().stream().map(this::ready).toList()
                    : List.of();
            for (; day < linkEnd; day++) {
                if (weather.isObserved(day)) {
                    estimates.add(estimate(chain.get(link), models, day));
                }
            }
        }
        return estimates;
    }

    private Estimate estimate(Calibration calibration, List<Ready> models, int day) {
        LocalDate date = weather.date(day);
        Map<String, Double> values = new LinkedHashMap<>();
        Part part = Blend.usesSunshine(weather, day) ? Part.SUNNY : Part.PLAIN;
        Ready best = null;
        for (Ready ready : models) {
            if (ready.kind.applies(weather, day)) {
                values.put(ready.kind.name(), rounded(ready.model.radiation(weather, day)));
                best = best == null || ready.beats(best, part) ? ready : best;
            }
        }
        boolean measured = weather.has(Quantity.GSR, day);
        boolean suspect = measured && !trust.trusts(date);
        DateRange trained = best == null ? null : best.calibrated.trained();
        Double gsr = best == null ? null : values.get(best.kind.name());
        Interval interval = best == null || gsr == null ? null : interval(best, part, gsr, day);
        return new Estimate(
                date,
                rounded(weather.potential(day)),
                measured ? Double.valueOf(weather.measured(day)) : null,
                suspect,
                best == null ? null : best.kind.name(),
                best == null ? null : best.calibrated.origin(),
                gsr,
                interval == null ? null : Double.valueOf(interval.low),
                interval == null ? null : Double.valueOf(interval.high),
                Collections.unmodifiableMap(values),
                reference.kind.applies(weather, day)
                        ? Double.valueOf(rounded(reference.model.radiation(weather, day)))
                        : null,
                calibration.id(),
                measured && !suspect && trained != null && trained.contains(date),
                day + Math.max(LOOK_AHEAD, date.lengthOfMonth() - date.getDayOfMonth() + 1) >= weather.size());
    }

    private record Interval(double low, double high) {}

    private Interval interval(Ready best, Part part, double gsr, int day) {
        Skill skill = best.calibrated.skill(part);
        Spread spread = best.model.spread(weather, day);
        return new Interval(
                rounded(Math.max(0, gsr + skill.below() * spread.below())),
                rounded(Math.min(weather.potential(day), gsr + skill.above() * spread.above())));
    }

    /** To 1 kJ/m², far finer than any model is good for. */
    private static double rounded(double radiation) {
        return Math.rint(radiation * 1000) / 1000;
    }
}
