package org.gham.solar.offgrid;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.WholeMonth;
import org.gham.solar.pv.PvArray;
import org.gham.solar.pv.PvDesign;
import org.gham.solar.pv.PvYield;
import org.gham.solar.site.SiteHistory;

/**
 * A battery that was sized on a site's estimates for 1 % unserved, and then run on what was measured on the same days.
 *
 * @param ratio its size over the one that the measurements call for
 * @param ratioUnscattered the same if the estimates are not given the sky's variability by {@link Scatter}
 * @param unservedPercent of the load, which it then left unserved
 * @param enoughAtP90 whether the battery for a low yield met the wish
 */
public record BatteryTrial(double ratio, double ratioUnscattered, double unservedPercent, boolean enoughAtP90) {

    private static final int LEAST_DAYS = 600;
    private static final double WANTED_PERCENT = 1;
    private static final Battery KIND = new Battery(0, 40, 85);
    private static final Load LOAD = Load.even(1);
    private static final Scatter NONE = new Scatter(0, 0);

    /** One for each array of 1.25, 1.5 and 2 times the darkest month's need; none if the days are too few. */
    public static List<BatteryTrial> of(SiteHistory site, Map<LocalDate, Double> truth) {
        if (truth.size() < LEAST_DAYS) {
            return List.of();
        }
        HourlyWeather all = HourlyWeather.of(site, null);
        HourlyWeather estimated = all.with(
                all.days().stream().filter(day -> truth.containsKey(day.date())).toList());
        HourlyWeather measured = all.with(estimated.days().stream()
                .map(day -> day.withRadiation(truth.getOrDefault(day.date(), 0.0)))
                .toList());
        if (WholeMonth.of(estimated).size() < Month.values().length) {
            return List.of();
        }
        PvArray array = PvArray.of(PvDesign.DEFAULT, estimated);
        double darkest = PvYield.of(array, measured).months().stream()
                .mapToDouble(PvYield.MonthYield::dailyKwh)
                .min()
                .orElseThrow();
        Supply real = new Supply(array, measured, NONE);
        Supply smooth = new Supply(array, estimated, NONE);
        Supply scattered = Supply.of(array, estimated);
        return DoubleStream.of(1.25, 1.5, 2)
                .map(multiple -> multiple / darkest)
                .filter(Double::isFinite)
                .mapToObj(kwp -> {
                    double needed = least(real, kwp);
                    double sized = least(scattered, kwp);
                    double low = least(scattered, kwp * Objects.requireNonNullElse(scattered.p90Share(), 1.0));
                    return new BatteryTrial(
                            sized / needed,
                            least(smooth, kwp) / needed,
                            real.unservedPercent(kwp, KIND.withKwh(sized), LOAD),
                            real.unservedPercent(kwp, KIND.withKwh(low), LOAD) <= WANTED_PERCENT);
                })
                .toList();
    }

    /** Where none is enough, the largest that is tried. */
    private static double least(Supply supply, double kwp) {
        return Objects.requireNonNullElse(
                BatterySizes.least(supply, kwp, KIND, LOAD, WANTED_PERCENT), BatterySizes.largest(KIND, LOAD));
    }
}
