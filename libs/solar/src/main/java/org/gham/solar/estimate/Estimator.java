package org.gham.solar.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Origin;
import org.gham.solar.calibration.Skill;
import org.gham.solar.calibration.Trust;
import org.gham.solar.model.Model;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Models;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/** Estimates a record's days with the link of the chain that covers each. */
public final class Estimator {

    /** Besides its calendar month and the day after that, an estimate reads this many days back. */
    public static final int LOOK_BACK = 3;

    /** And this many ahead: the last ΔT of the centred week needs the following Tmin. */
    public static final int LOOK_AHEAD = 4;

    /** The operator's own coefficients first, then the least cross-validated error. */
    private static final Comparator<Ready> BEST_FIRST = Comparator.comparing(
                    (Ready ready) -> ready.calibrated.origin() != Origin.TYPED)
            .thenComparingDouble(ready -> ready.calibrated.skill().rmse());

    private record Ready(ModelKind kind, Model model, CalibratedModel calibrated) {
        static Ready of(CalibratedModel calibrated) {
            ModelKind kind = Models.named(calibrated.model());
            return new Ready(kind, kind.with(calibrated.coefficients()), calibrated);
        }
    }

    private final Weather weather;
    private final Trust trust;
    private final Ready reference;

    public Estimator(Calibrator calibrator, Weather weather, Trust trust) {
        this.weather = weather;
        this.trust = trust;
        reference = Ready.of(calibrator.pooled(Models.named("CD")));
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
                    ? chain.get(link).models().stream().map(Ready::of).toList()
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
        Ready best = null;
        for (Ready ready : models) {
            if (ready.kind.applies(weather, day)) {
                values.put(ready.kind.name(), rounded(ready.model.radiation(weather, day)));
                best = best == null || BEST_FIRST.compare(ready, best) < 0 ? ready : best;
            }
        }
        boolean measured = weather.has(Quantity.GSR, day);
        boolean suspect = measured && !trust.trusts(date);
        DateRange trained = best == null ? null : best.calibrated.trained();
        Double gsr = best == null ? null : values.get(best.kind.name());
        Skill skill = best == null ? null : best.calibrated.skill();
        return new Estimate(
                date,
                rounded(weather.potential(day)),
                measured ? Double.valueOf(weather.measured(day)) : null,
                suspect,
                best == null ? null : best.kind.name(),
                best == null ? null : best.calibrated.origin(),
                gsr,
                skill == null ? null : bound(gsr, skill.below(), day),
                skill == null ? null : bound(gsr, skill.above(), day),
                Collections.unmodifiableMap(values),
                reference.kind.applies(weather, day)
                        ? Double.valueOf(rounded(reference.model.radiation(weather, day)))
                        : null,
                calibration.id(),
                measured && !suspect && trained != null && trained.contains(date),
                day + Math.max(LOOK_AHEAD, date.lengthOfMonth() - date.getDayOfMonth() + 1) >= weather.size());
    }

    private @Nullable Double bound(@Nullable Double gsr, double share, int day) {
        double potential = weather.potential(day);
        return gsr == null ? null : rounded(Math.max(0, Math.min(potential, gsr + share * potential)));
    }

    /** To 1 kJ/m², far finer than any model is good for. */
    private static double rounded(double radiation) {
        return Math.rint(radiation * 1000) / 1000;
    }
}
