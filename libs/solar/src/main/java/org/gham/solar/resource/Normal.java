package org.gham.solar.resource;

import org.jspecify.annotations.Nullable;

/**
 * The long-term figures of one calendar month, or of the year.
 *
 * @param dailyKwh global radiation on a horizontal plane, kWh/m²/day
 * @param totalKwh the same over the month or year, kWh/m², with February at 28 days
 * @param clearness radiation over PotRad; null in polar night
 * @param temperature the mean of the middle of Tmax and Tmin, °C
 * @param spreadKwh the standard deviation of {@code dailyKwh} between years; null with fewer than two
 * @param years how many years have this month; for the year, how many have all twelve
 * @param measuredShare the share of the days used that were measured, from 0 to 1
 * @param tiltedDailyKwh kWh/m²/day on a plane that faces the equator at {@link Resource#tilt()}
 * @param tiltedTotalKwh the same over the month or year, kWh/m²
 * @param bestTilt the whole degrees from horizontal that gather most in this month or year
 */
public record Normal(
        double dailyKwh,
        double totalKwh,
        @Nullable Double clearness,
        @Nullable Double temperature,
        @Nullable Double spreadKwh,
        int years,
        double measuredShare,
        double tiltedDailyKwh,
        double tiltedTotalKwh,
        int bestTilt) {}
