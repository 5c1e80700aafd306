package org.gham.solar.resource;

import java.util.List;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Reason;
import org.gham.solar.drift.Alert;
import org.gham.solar.error.RollingError;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * A station's line in the list of the network.
 *
 * @param days its first and last observed day; null before any
 * @param dailyKwh the long-term yearly mean, kWh/m²/day; null until all twelve months are known
 * @param reason that of the calibration in force
 * @param rmse of the best estimate over the {@link #ERROR_DAYS} that end on the last trusted measurement, MJ/m²/day
 */
public record Overview(
        Station station,
        @Nullable DateRange days,
        @Nullable Double dailyKwh,
        @Nullable Reason reason,
        @Nullable Double rmse,
        int openAlerts) {

    public static final int ERROR_DAYS = 90;

    /** The overview, from the station's calibrations in order and all its errors and alerts. */
    public static Overview of(
            Station station,
            @Nullable DateRange days,
            Resource resource,
            List<Calibration> chain,
            List<RollingError> errors,
            List<Alert> alerts) {
        Normal year = resource.year();
        return new Overview(
                station,
                days,
                year == null ? null : year.dailyKwh(),
                chain.isEmpty() ? null : chain.get(chain.size() - 1).reason(),
                errors.stream()
                        .filter(error -> error.model().equals(RollingError.BEST)
                                && error.window().days() == ERROR_DAYS)
                        .map(error -> error.statistics().rmse())
                        .findFirst()
                        .orElse(null),
                (int) alerts.stream().filter(alert -> alert.until() == null).count());
    }
}
