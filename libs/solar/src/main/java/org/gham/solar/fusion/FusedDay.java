package org.gham.solar.fusion;

import java.time.LocalDate;
import org.gham.solar.calibration.Origin;
import org.gham.solar.estimate.Support;

/**
 * FUSED on one day, in MJ/m²/day.
 *
 * @param extraterrestrial PotRad
 * @param low the lower end of the 90 % interval
 * @param high the upper end
 * @param rmse the error to expect over a year of days with this support
 * @param origin {@code FITTED} if the station's own pyranometer corrected it, on other days; else {@code POOLED}
 * @param checked whether any pyranometer, on this day or in the learning months, stands behind the interval
 */
record FusedDay(
        LocalDate date,
        double extraterrestrial,
        double gsr,
        double low,
        double high,
        double rmse,
        Origin origin,
        boolean checked,
        Support support) {}
