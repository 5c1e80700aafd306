package org.gham.solar.offgrid;

import static org.gham.solar.error.Quantiles.Z95;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.WeatherDay;
import org.gham.solar.sun.SunTable;

/**
 * Gives estimated days the variability of the real sky. An estimate is the mean of what a day may have been, so a record
 * of estimates lacks the darkest days and spells, which are the ones that empty a battery.
 *
 * <p>Each variant of the record moves every estimated day within its own interval, by a first-order autoregressive
 * series that is seeded by the date. So the same record always has the same variants. Measured days do not move, and the
 * variants together keep the record's total.
 *
 * @param width the size of the moves, relative to what the days' 90 % intervals imply
 * @param persistence the correlation of one day's move with the next day's
 */
record Scatter(double width, double persistence) {

    /** Chosen at stations in the United States and south-east Brazil. {@link BatteryTrial} scores it at others. */
    static final Scatter TUNED = new Scatter(1.0, 0.2);

    /** A short record gets more variants, so that chance has as little part in its result as in a long one's. */
    private static final int WANTED_DAYS = 10_000;

    private static final int MOST_VARIANTS = 16;

    /** The clearness of the darkest days that are measured. */
    private static final double DARKEST = 0.03;

    /** The record itself if all of it is measured, or else one variant or more. */
    List<HourlyWeather> variants(HourlyWeather weather) {
        List<WeatherDay> days = weather.days();
        if (days.stream().noneMatch(Scatter::isUncertain)) {
            return List.of(weather);
        }
        int count = Math.min(MOST_VARIANTS, (WANTED_DAYS + days.size() - 1) / days.size());
        List<List<WeatherDay>> variants = new ArrayList<>();
        double moved = 0;
        for (int variant = 0; variant < count; variant++) {
            variants.add(variant(weather, variant));
            moved += uncertainTotal(variants.get(variant)) / count;
        }
        double factor = moved > 0 ? uncertainTotal(days) / moved : 1;
        return variants.stream()
                .map(variant -> weather.with(variant.stream()
                        .map(day -> isUncertain(day) ? day.withRadiation(factor * day.gsr()) : day)
                        .toList()))
                .toList();
    }

    static boolean isUncertain(WeatherDay day) {
        return day.high() > day.low();
    }

    private static double uncertainTotal(List<WeatherDay> days) {
        return days.stream()
                .filter(Scatter::isUncertain)
                .mapToDouble(WeatherDay::gsr)
                .sum();
    }

    private List<WeatherDay> variant(HourlyWeather weather, int variant) {
        SunTable sun = new SunTable(weather.place().latitude());
        List<WeatherDay> days = new ArrayList<>(weather.days().size());
        double z = 0;
        for (WeatherDay day : weather.days()) {
            double kept = days.isEmpty() ? 0 : persistence;
            z = kept * z + Math.sqrt(1 - kept * kept) * normal(day.date(), variant);
            double potential = sun.potential(day.date().getDayOfYear());
            double clear = weather.place().clearSkyTransmissivity() * potential;
            days.add(isUncertain(day) ? moved(day, z, DARKEST * potential, clear) : day);
        }
        return days;
    }

    /** An interval is seldom even about its estimate, so each side has its own spread, and the mean is then restored. */
    private WeatherDay moved(WeatherDay day, double z, double darkest, double clear) {
        double below = width * Math.max(0, day.gsr() - day.low()) / Z95;
        double above = width * Math.max(0, day.high() - day.gsr()) / Z95;
        double value = day.gsr() + z * (z < 0 ? below : above) - (above - below) / Math.sqrt(2 * Math.PI);
        return day.withRadiation(Math.max(Math.min(darkest, day.gsr()), Math.min(Math.max(clear, day.high()), value)));
    }

    /** A standard normal number. Variants come in pairs with opposite signs, which cancels most of their luck. */
    private static double normal(LocalDate date, int variant) {
        double uniform = new SplittableRandom(date.toEpochDay() * MOST_VARIANTS + variant / 2).nextDouble(-1, 1);
        return (variant % 2 == 0 ? 1 : -1) * Math.sqrt(2) * Erf.erfInv(0.9999 * uniform);
    }
}
