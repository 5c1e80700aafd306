package org.gham.terrain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.gham.solar.station.Earth;
import org.gham.solar.station.Place;

/** A rectangle of longitudes and latitudes in degrees. It does not cross the 180th meridian. */
public record Extent(double west, double south, double east, double north) {

    public Extent {
        if (!(-180 <= west && west < east && east <= 180 && -90 <= south && south < north && north <= 90)) {
            throw new IllegalArgumentException(
                    "west must be less than east, from -180 to 180, and south less than" + " north, from -90 to 90");
        }
    }

    /** Reads {@code west,south,east,north}, as GeoJSON orders them. */
    public static Extent parse(String text) {
        try {
            double[] sides = Arrays.stream(text.split(",", -1))
                    .mapToDouble(side -> new BigDecimal(side.strip()).doubleValue())
                    .toArray();
            if (sides.length == 4) {
                return new Extent(sides[0], sides[1], sides[2], sides[3]);
            }
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("each of west,south,east,north must be a number", e);
        }
        throw new IllegalArgumentException("it must be four numbers: west,south,east,north");
    }

    /** Holds all that is within some kilometres of the places, of which there is at least one. */
    static Extent around(Collection<Place> places, double kilometres) {
        DoubleSummaryStatistics across =
                places.stream().mapToDouble(Place::longitude).summaryStatistics();
        DoubleSummaryStatistics up =
                places.stream().mapToDouble(Place::latitude).summaryStatistics();
        double margin = kilometres / Earth.KM_PER_DEGREE;
        double south = Math.max(-90, up.getMin() - margin);
        double north = Math.min(90, up.getMax() + margin);
        double wider = margin / FastMath.cos(Math.toRadians(Math.max(-south, north)));
        return new Extent(
                Math.max(-180, across.getMin() - wider), south, Math.min(180, across.getMax() + wider), north);
    }

    /** What the two have in common. */
    public Optional<Extent> within(Extent other) {
        double left = Math.max(west, other.west);
        double right = Math.min(east, other.east);
        double bottom = Math.max(south, other.south);
        double top = Math.min(north, other.north);
        return left < right && bottom < top ? Optional.of(new Extent(left, bottom, right, top)) : Optional.empty();
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return west + "," + south + "," + east + "," + north;
    }
}
