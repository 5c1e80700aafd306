package org.gham.solar.trial;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gham.solar.error.Quantiles;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.map.PlaceField;
import org.gham.solar.model.Model;
import org.gham.solar.model.Models;
import org.gham.solar.offgrid.BatteryTrial;
import org.gham.solar.site.SiteDay;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.site.UsedStation;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/** A site's estimates beside what its hidden pyranometer measured. A figure that has too few days is NaN. */
public final class TrialSite {

    /** A site with fewer days to compare is not scored. */
    public static final int LEAST_DAYS = 100;

    private static final int LEAST_DAYS_IN_A_YEAR = 300;
    private static final int LEAST_DAYS_IN_A_MONTH = 20;

    private final SiteHistory site;
    private final Weather truth;
    private final Map<LocalDate, Double> alone = new HashMap<>();
    private final List<Weather> measuring;

    /** Those that are estimated, and were measured in truth. */
    private final List<SiteDay> days;

    private @Nullable List<BatteryTrial> batteries;

    /**
     * @param alone the station's estimates with no neighbour or satellite; none for a place
     * @param measuring the stations around it that have kept their pyranometers
     */
    TrialSite(SiteHistory site, Weather truth, List<Estimate> alone, List<Weather> measuring, DateRange scored) {
        this.site = site;
        this.truth = truth;
        this.measuring = measuring;
        alone.forEach(day -> this.alone.put(day.date(), Objects.requireNonNullElse(day.gsr(), Double.NaN)));
        days = site.days().stream()
                .filter(day -> !day.measured() && scored.contains(day.date()) && !Double.isNaN(measured(day)))
                .filter(day -> alone.isEmpty() || truth.hasTemperatures(truth.day(day.date())))
                .toList();
    }

    public boolean isScored() {
        return days.size() >= LEAST_DAYS;
    }

    /** MJ/m²/day. */
    public double rmse() {
        return rmse(days, SiteDay::gsr);
    }

    public double overHargreaves() {
        Model hargreaves = Models.named("HS").with(Map.of());
        return over(day -> hargreaves.radiation(truth, truth.day(day.date())));
    }

    /** The rival is the pyranometers' clearness, weighted by inverse squared distance. */
    public double overInverseDistance() {
        double[] distances = measuring.stream()
                .mapToDouble(other -> Math.max(1, truth.place().kilometresTo(other.place())))
                .toArray();
        return over(day -> {
            double sum = 0;
            double total = 0;
            for (int i = 0; i < distances.length; i++) {
                Weather other = measuring.get(i);
                int same = other.day(day.date());
                if (other.has(Quantity.GSR, same) && other.potential(same) > 0) {
                    sum += other.measured(same) / other.potential(same) / (distances[i] * distances[i]);
                    total += 1 / (distances[i] * distances[i]);
                }
            }
            return sum / total * truth.potential(truth.day(day.date()));
        });
    }

    public double overAlone() {
        return over(day -> alone.getOrDefault(day.date(), Double.NaN));
    }

    public double overSatellite() {
        return over(day -> value(Quantity.SATELLITE, day));
    }

    /** The share of the days within the 90 % interval. */
    public double coverage() {
        return (double) days.stream()
                        .filter(day -> day.low() <= measured(day) && measured(day) <= day.high())
                        .count()
                / days.size();
    }

    /** As a share of the measured total. */
    public double totalError() {
        return error(days);
    }

    /** The standard uncertainty that Gham states for the total. */
    public double statedError() {
        return Objects.requireNonNullElse(site.resource().bias(), Double.NaN);
    }

    /** Whether the total is within the stated 90 % margin. */
    public boolean holdsItsMargin() {
        return Math.abs(totalError()) <= Quantiles.Z95 * statedError();
    }

    /** The root mean square error of the totals of the nearly complete years. */
    public double yearError() {
        return rootMeanSquare(errorsOf(day -> day.date().getYear(), LEAST_DAYS_IN_A_YEAR));
    }

    /** The share of the calendar months whose long-term mean is within the 90 % margin that the map gives a month. */
    public double monthsWithinMargin() {
        double margin = Quantiles.Z95 * PlaceField.MONTH_OVER_YEAR * statedError();
        return errorsOf(day -> day.date().getMonthValue(), LEAST_DAYS_IN_A_MONTH)
                .map(error -> Math.abs(error) <= margin ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    /** The RMSE of the middle of Tmax and Tmin, °C. */
    public double temperatureError() {
        return rootMeanSquare(days.stream()
                .mapToDouble(day -> day.tmax() == null || day.tmin() == null
                        ? Double.NaN
                        : (day.tmax() + day.tmin() - value(Quantity.TMAX, day) - value(Quantity.TMIN, day)) / 2));
    }

    /** To the nearest station that a place draws on, in kilometres. */
    public double nearest() {
        return site.stations().stream().mapToDouble(UsedStation::distance).min().orElse(Double.NaN);
    }

    /** Batteries that are sized on the estimates, and then run on the measurements. */
    public List<BatteryTrial> batteries() {
        if (batteries == null) {
            batteries = BatteryTrial.of(site, days.stream().collect(Collectors.toMap(SiteDay::date, this::measured)));
        }
        return batteries;
    }

    /** Of the values that are not NaN. */
    private static double rootMeanSquare(DoubleStream values) {
        return Math.sqrt(values.filter(value -> !Double.isNaN(value))
                .map(value -> value * value)
                .average()
                .orElse(Double.NaN));
    }

    /** The RMSE over a rival's, on the days that the rival has too. */
    private double over(ToDoubleFunction<SiteDay> rival) {
        List<SiteDay> both = days.stream()
                .filter(day -> !Double.isNaN(rival.applyAsDouble(day)))
                .toList();
        return both.size() < LEAST_DAYS ? Double.NaN : rmse(both, SiteDay::gsr) / rmse(both, rival);
    }

    private double rmse(List<SiteDay> some, ToDoubleFunction<SiteDay> estimate) {
        return rootMeanSquare(some.stream().mapToDouble(day -> estimate.applyAsDouble(day) - measured(day)));
    }

    private DoubleStream errorsOf(Function<SiteDay, Integer> period, int leastDays) {
        return days.stream().collect(Collectors.groupingBy(period)).values().stream()
                .filter(some -> some.size() >= leastDays)
                .mapToDouble(this::error);
    }

    private double error(List<SiteDay> some) {
        return some.stream().mapToDouble(SiteDay::gsr).sum()
                        / some.stream().mapToDouble(this::measured).sum()
                - 1;
    }

    private double measured(SiteDay day) {
        return value(Quantity.GSR, day);
    }

    private double value(Quantity quantity, SiteDay day) {
        int number = truth.day(day.date());
        return truth.has(quantity, number) ? truth.value(quantity, number) : Double.NaN;
    }
}
