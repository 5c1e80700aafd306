package org.gham.solar.resource;

import java.time.Month;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.error.RollingError;
import org.gham.solar.station.Place;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/**
 * A station's long-term radiation, as a planner needs it.
 *
 * @param months in calendar order; a month of which no year has enough days is absent
 * @param year null unless all twelve months are known
 * @param tilt degrees from horizontal of the tilted figures: the year's best, or the latitude while there is no year
 * @param bias the standard uncertainty that instrument and models leave in the year's total, or in the months that there
 *     are, as a share of it; null only if no day has a radiation
 * @param exceedances for one year and for twenty; empty with fewer than {@link #LEAST_YEARS} complete years
 * @param notes what is not given and why, and what else its user should know
 */
public record Resource(
        Map<Month, Normal> months,
        @Nullable Normal year,
        int tilt,
        @Nullable Double bias,
        List<Exceedance> exceedances,
        List<String> notes) {

    /** With fewer, the spread between years is itself uncertain by more than a third. */
    public static final int LEAST_YEARS = 5;

    public Resource {
        months = Collections.unmodifiableMap(new TreeMap<>(months));
        exceedances = List.copyOf(exceedances);
        notes = List.copyOf(notes);
    }

    /**
     * The resource from a station's monthly summaries.
     *
     * @param summaries in any order; those of seasons and years are passed over
     * @param chain the station's calibrations in order, which tell how biased its estimates may be
     * @param errors its rolling errors, if it has any
     */
    public static Resource of(
            Place place, List<Summary> summaries, List<Calibration> chain, List<RollingError> errors) {
        return new LongTerm(place, summaries).resource(chain, errors);
    }

    /**
     * The resource of a place that has no station.
     *
     * @param sources notes on what its figures are estimated from
     */
    public static Resource ofPlace(Place place, List<Summary> summaries, List<String> sources) {
        return new LongTerm(place, summaries).ofPlace(sources);
    }
}
