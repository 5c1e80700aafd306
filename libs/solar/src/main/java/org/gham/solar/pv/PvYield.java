package org.gham.solar.pv;

import static org.gham.solar.pv.Rounding.energy;
import static org.gham.solar.pv.Rounding.percent;

import java.time.Month;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.util.Precision;
import org.gham.solar.hours.Hour;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.WholeMonth;
import org.gham.solar.resource.Exceedance;
import org.gham.solar.resource.MonthRules;
import org.gham.solar.resource.Resource;
import org.jspecify.annotations.Nullable;

/**
 * The long-term yield of an array, in kWh. Every year weighs the same, and February has 28 days. The year's figures are
 * null until all twelve months are known.
 *
 * @param yearKwh the long-term mean, which is also P50
 * @param p90Kwh exceeded in nine years of ten; null with fewer than {@link Resource#LEAST_YEARS} complete years
 * @param exceedances P50 and P90 for the mean of one year and of twenty, with as many years
 * @param bias the standard uncertainty of the yields from the radiation and the PV model, as a share of it
 * @param planeKwh the year's radiation on the modules, kWh/m²
 * @param months those that are known, in calendar order
 * @param years each calendar year that has all twelve months
 */
public record PvYield(
        @Nullable Double yearKwh,
        @Nullable Double p50Kwh,
        @Nullable Double p90Kwh,
        List<Exceedance> exceedances,
        @Nullable Double bias,
        @Nullable Double planeKwh,
        @Nullable Losses lossesPercent,
        List<MonthYield> months,
        List<YearYield> years,
        List<String> notes) {

    /** An assumed standard uncertainty: of the modelled hours and sky, the modules' rating and the losses together. */
    private static final double MODEL_BIAS = 0.04;

    private static final int MONTHS = 12;

    /**
     * One calendar month, numbered from 1.
     *
     * @param spreadKwh the standard deviation of {@code kwh} between years; null with fewer than two
     * @param planeKwh radiation on the modules, kWh/m²
     */
    public record MonthYield(
            int month,
            double kwh,
            double dailyKwh,
            @Nullable Double spreadKwh,
            double planeKwh,
            int years) {}

    /** One year of the record. */
    public record YearYield(int year, double kwh) {}

    /** Each loss as a percentage of what the ones before it leave. In a cold place, that of temperature is negative. */
    public record Losses(
            double horizon, double reflection, double temperature, double system, double inverter, double total) {}

    public static PvYield of(PvArray array, HourlyWeather weather) {
        double kwp = array.design().kwp();
        Map<Month, List<WholeMonth>> known = WholeMonth.of(weather);
        List<MonthYield> months = new ArrayList<>();
        SortedMap<Integer, List<Double>> byYear = new TreeMap<>();
        PvOutput year = PvOutput.NONE;
        for (Map.Entry<Month, List<WholeMonth>> entry : known.entrySet()) {
            PvOutput mean = PvOutput.NONE;
            List<Double> totals = new ArrayList<>();
            for (WholeMonth month : entry.getValue()) {
                PvOutput output = output(array, month, weather);
                mean = mean.plus(output.times(1.0 / entry.getValue().size()));
                totals.add(kwp * output.delivered());
                byYear.computeIfAbsent(month.month().getYear(), number -> new ArrayList<>())
                        .add(kwp * output.delivered());
            }
            year = year.plus(mean);
            months.add(new MonthYield(
                    entry.getKey().getValue(),
                    energy(kwp * mean.delivered()),
                    energy(kwp * mean.delivered() / entry.getKey().length(false)),
                    totals.size() > 1 ? Double.valueOf(energy(spread(totals))) : null,
                    energy(mean.incident()),
                    totals.size()));
        }
        if (known.size() < MONTHS) {
            List<String> notes = new ArrayList<>(weather.notes());
            notes.add("The year's yield and the best tilt need " + MonthRules.lacking(known.keySet()) + ".");
            return new PvYield(null, null, null, List.of(), biasAt(weather), null, null, months, List.of(), notes);
        }
        List<YearYield> years = byYear.entrySet().stream()
                .filter(entry -> entry.getValue().size() == MONTHS)
                .map(entry -> new YearYield(
                        entry.getKey(),
                        energy(entry.getValue().stream().mapToDouble(kwh -> kwh).sum())))
                .toList();
        return ofYear(array, weather, year, months, years);
    }

    /** The standard uncertainty of a long-term yield at a site, as a share of it; null if it has no day. */
    public static @Nullable Double biasAt(HourlyWeather weather) {
        Double radiation = weather.site().resource().bias();
        return radiation == null ? null : Precision.round(StrictMath.hypot(radiation, MODEL_BIAS), 4);
    }

    private static PvYield ofYear(
            PvArray array, HourlyWeather weather, PvOutput year, List<MonthYield> months, List<YearYield> years) {
        double total = energy(array.design().kwp() * year.delivered());
        Double bias = biasAt(weather);
        List<String> notes = new ArrayList<>(weather.notes());
        List<Exceedance> exceedances = List.of();
        if (bias != null && years.size() >= Resource.LEAST_YEARS) {
            double spread = spread(years.stream().map(YearYield::kwh).toList());
            double share = bias;
            exceedances = Stream.of(1, 20)
                    .map(span -> Exceedance.of(span, total, share, spread, years.size()))
                    .toList();
        } else {
            notes.add("P90 needs " + Resource.LEAST_YEARS + " complete years; the record has "
                    + (years.isEmpty() ? "none" : Integer.toString(years.size())) + ".");
        }
        Losses losses = new Losses(
                percent(year.open() - year.incident(), year.open()),
                percent(year.incident() - year.transmitted(), year.incident()),
                percent(year.transmitted() - year.generated(), year.transmitted()),
                array.design().losses(),
                percent(1 - PvWatts.INVERTER, 1),
                percent(year.open() - year.delivered(), year.open()));
        return new PvYield(
                total,
                total,
                exceedances.isEmpty() ? null : Double.valueOf(exceedances.get(0).p90Kwh()),
                exceedances,
                bias,
                energy(year.incident()),
                losses,
                months,
                years,
                notes);
    }

    private static PvOutput output(PvArray array, WholeMonth month, HourlyWeather weather) {
        HourlyWeather days = weather.with(month.days());
        PvOutput sum = PvOutput.NONE;
        for (int day = 0; day < month.days().size(); day++) {
            for (Hour hour : days.hours(day)) {
                sum = sum.plus(array.output(hour));
            }
        }
        return sum.times(
                (double) month.month().getMonth().length(false) / month.days().size());
    }

    private static double spread(Collection<Double> totals) {
        return new StandardDeviation()
                .evaluate(totals.stream().mapToDouble(kwh -> kwh).toArray());
    }
}
