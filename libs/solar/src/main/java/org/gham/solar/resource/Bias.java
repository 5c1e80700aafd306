package org.gham.solar.resource;

import java.time.Month;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.error.RollingError;
import org.gham.solar.station.DateRange;
import org.gham.solar.summary.Figures;
import org.gham.solar.summary.Summary;

/** Errors that no length of record averages out, as standard uncertainties relative to the yearly total. */
final class Bias {

    /** WMO-No. 8 gives a good-quality pyranometer 5 % on daily totals, at 95 % confidence. */
    static final double PYRANOMETER = 0.025;

    // Root mean square errors of yearly totals at real stations, rounded up; docs/planners.md gives the method.
    static final double FITTED = 0.05;
    static final double FITTED_ON_PART_OF_A_YEAR = 0.09;
    static final double NOT_FITTED = 0.12;

    /** A round figure for the spread of yearly totals, by which a short record misses the long-term mean. */
    private static final double YEAR_TO_YEAR = 0.04;

    private static final int NEARLY_A_YEAR = 330;

    private Bias() {}

    /**
     * Shares of a total. The rest is measured.
     *
     * @param alone estimated from the station's own readings alone
     * @param fused estimated by FUSED
     * @param fusedBias the bias that FUSED's days bring, each by its support
     */
    record Shares(double alone, double fused, double fusedBias) {

        /** Of the radiation of these months. Each calendar month weighs by its own mean, however many years have it. */
        static Shares of(List<Summary> months) {
            Map<Month, Integer> days = new EnumMap<>(Month.class);
            months.forEach(month -> days.merge(month.period().dates().from().getMonth(), month.days(), Integer::sum));
            double total = 0;
            double measured = 0;
            double fused = 0;
            double fusedBias = 0;
            for (Summary month : months) {
                Figures radiation = month.radiation();
                double day = radiation == null
                        ? 0
                        : radiation.mean()
                                / days.getOrDefault(
                                        month.period().dates().from().getMonth(), 1);
                total += day * month.days();
                measured += day * month.measuredDays();
                fused += day * month.fusedDays();
                fusedBias += day * month.fusedDays() * Objects.requireNonNullElse(month.fusedBias(), 0.0);
            }
            return total > 0
                    ? new Shares(Math.max(0, 1 - (measured + fused) / total), fused / total, fusedBias / total)
                    : new Shares(1, 0, 0);
        }
    }

    /** What a record too short for P90 adds, since nothing else then allows for the spread between years. */
    static double ofShortRecord(double years) {
        return years >= Resource.LEAST_YEARS ? 0 : YEAR_TO_YEAR / Math.sqrt(Math.max(1, years));
    }

    /** The bias of a total. Its two estimated parts are taken to err the same way, since FUSED draws on BLEND. */
    static double of(Shares shares, boolean measuredAllYear, List<Calibration> chain, List<RollingError> errors) {
        double seen = seen(errors);
        double alone = shares.alone * Math.max(typical(chain, measuredAllYear), seen);
        return StrictMath.hypot(PYRANOMETER, alone + Math.max(shares.fusedBias, shares.fused * seen));
    }

    /** Uses the base calibration, because that covers the years before the pyranometer. */
    private static double typical(List<Calibration> chain, boolean measuredAllYear) {
        DateRange trained = chain.isEmpty() ? null : chain.get(0).trained();
        if (trained == null) {
            return NOT_FITTED;
        }
        return measuredAllYear && trained.days() >= NEARLY_A_YEAR ? FITTED : FITTED_ON_PART_OF_A_YEAR;
    }

    /** The station's own bias over its last measured year. A shorter period would show a seasonal bias. */
    private static double seen(List<RollingError> errors) {
        for (RollingError error : errors) {
            Double crm = error.statistics().crm();
            if (error.model().equals(RollingError.BEST) && error.statistics().days() >= NEARLY_A_YEAR && crm != null) {
                return Math.abs(crm);
            }
        }
        return 0;
    }
}
