package org.gham.solar.fusion;

import java.util.Arrays;

/**
 * The clearness that cokriging starts from in one month, at the site and for each series. At the site it is the mean of
 * the satellite series around it: of that month, or else their long-term one. With none, it is what the neighbours'
 * pyranometers have taught.
 *
 * <p>A station far above or below the site has another climate. So its series start from their own long-term means, and
 * tell the site only how their month departs from those.
 */
final class StartingMean {

    /** A satellite series at half its reach counts this many times as much as the stations' mean. */
    private static final double SATELLITE_WEIGHT = 4;

    private final double site;
    private final double[] series;

    /** @param satellites those of the table's series that the mean may follow */
    StartingMean(
            Neighbourhood neighbourhood,
            Separations separations,
            Covariance covariance,
            MonthTable table,
            long satellites) {
        double usual = covariance.mean(Source.SATELLITE);
        SatelliteMean longTerm = separations.satellites();
        SatelliteMean thisMonth = SatelliteMean.NONE;
        for (long rest = satellites; rest != 0; rest &= rest - 1) {
            int index = Long.numberOfTrailingZeros(rest);
            double mean = Arrays.stream(table.values(index))
                    .filter(day -> !Double.isNaN(day))
                    .average()
                    .orElseThrow();
            thisMonth = thisMonth.plus(separations.to(table.series().get(index).sees()), mean);
        }
        double climate = longTerm.departureFrom(usual);
        double month = climate + thisMonth.departureFrom(usual + climate);
        site = covariance.mean(Source.MEASURED) + month;
        series = new double[table.series().size()];
        for (int i = 0; i < series.length; i++) {
            Series one = table.series().get(i);
            double here = covariance.mean(one.source()) + climate;
            double there = neighbourhood.meansOf(one.station()).getOrDefault(one.source(), here);
            series[i] = covariance.mean(one.source())
                    + month
                    + (1 - separations.to(one.sees()).likeness()) * (there - here);
        }
    }

    /** The weighted sum of some satellite series' means. The mean that they correct has the weight 1. */
    record SatelliteMean(double sum, double weight) {

        static final SatelliteMean NONE = new SatelliteMean(0, 0);

        /** A weight falls to nothing at the reach (Franke and Nielson 1980), so a map has no seam there. */
        SatelliteMean plus(Separation separation, double mean) {
            double nearness = Math.max(0, Neighbourhood.OTHERS_REACH_KM / Math.max(1, separation.distance()) - 1);
            double more = SATELLITE_WEIGHT * nearness * nearness * separation.likeness();
            return new SatelliteMean(sum + more * mean, weight + more);
        }

        double departureFrom(double other) {
            return (sum - weight * other) / (weight + 1);
        }

        /** The satellites' share of the starting mean. */
        double share() {
            return weight / (weight + 1);
        }
    }

    double site() {
        return site;
    }

    double of(int index) {
        return series[index];
    }
}
