package org.gham.solar.site;

import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gham.solar.fusion.Separation;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;

/** One year's weather at a place: the stations' readings, weighted by inverse squared distance (Shepard 1968). */
final class PlaceWeather {

    /** °C per metre, as in the International Standard Atmosphere. */
    private static final double LAPSE_RATE = 0.0065;

    /** Keeps the weight of a station at the place itself finite. */
    private static final double LEAST_KM = 0.1;

    private final Place place;
    private final Year year;
    private final Map<Quantity, double[]> sums = new EnumMap<>(Quantity.class);
    private final Map<Quantity, double[]> weights = new EnumMap<>(Quantity.class);

    PlaceWeather(Place place, int year) {
        this.place = place;
        this.year = Year.of(year);
        for (Quantity quantity : StationYear.WEATHER) {
            sums.put(quantity, new double[this.year.length()]);
            weights.put(quantity, new double[this.year.length()]);
        }
    }

    void add(Place station, StationYear readings) {
        Separation separation = Separation.of(place, station);
        double remoteness = Math.max(LEAST_KM, separation.remoteness());
        double weight = 1 / (remoteness * remoteness);
        for (Quantity quantity : StationYear.WEATHER) {
            double shift = quantity == Quantity.TMAX || quantity == Quantity.TMIN ? LAPSE_RATE * separation.rise() : 0;
            double[] values = readings.weather(quantity);
            double[] sum = Objects.requireNonNull(sums.get(quantity));
            double[] total = Objects.requireNonNull(weights.get(quantity));
            for (int day = 0; day < values.length; day++) {
                if (!Double.isNaN(values[day])) {
                    sum[day] += weight * (values[day] + shift);
                    total[day] += weight;
                }
            }
        }
    }

    /** The days on which any station has a reading, in order. */
    List<Observation> days() {
        List<Observation> days = new ArrayList<>(year.length());
        for (int day = 0; day < year.length(); day++) {
            Values values = values(day);
            if (!values.isEmpty()) {
                LocalDate date = year.atDay(day + 1);
                days.add(new Observation(date, values));
            }
        }
        return days;
    }

    private Values values(int day) {
        // Tmax and Tmin may come from different stations.
        boolean crossed = mean(Quantity.TMIN, day) > mean(Quantity.TMAX, day);
        Values.Builder values = new Values.Builder();
        for (Quantity quantity : StationYear.WEATHER) {
            double mean = mean(crossed && quantity == Quantity.TMIN ? Quantity.TMAX : quantity, day);
            if (!Double.isNaN(mean)) {
                values.set(quantity, Math.rint(10 * mean) / 10);
            }
        }
        return values.build();
    }

    private double mean(Quantity quantity, int day) {
        return Objects.requireNonNull(sums.get(quantity))[day] / Objects.requireNonNull(weights.get(quantity))[day];
    }
}
