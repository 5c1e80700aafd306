package org.gham.solar.weather;

import static org.gham.solar.weather.Quantity.GSR;
import static org.gham.solar.weather.Quantity.TMAX;
import static org.gham.solar.weather.Quantity.TMIN;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gham.solar.Internal;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.sun.SunTable;

/**
 * A station's observations on a calendar without gaps, with what the models derive from them. Days are numbered from
 * 0. Ask {@link #has} before reading a value; the temperature ranges need {@link #hasTemperatures}.
 */
@Internal
public final class Weather {

    private final Place place;
    private final SunTable sun;
    private final long firstEpochDay;
    private final boolean[] observed;
    private final double[][] columns;
    private final double[] humidity;
    private final int[] dayOfYear;
    private final double[] range;
    private final double[] weeklyRange;
    private final double[] monthlyRange;
    private int groundSize;

    private Weather(Place place, List<Observation> observations) {
        var epochDays =
                observations.stream().mapToLong(day -> day.date().toEpochDay()).summaryStatistics();
        int size = observations.isEmpty() ? 0 : Math.toIntExact(epochDays.getMax() - epochDays.getMin() + 1);
        this.place = place;
        sun = new SunTable(place.latitude());
        firstEpochDay = observations.isEmpty() ? 0 : epochDays.getMin();
        observed = new boolean[size];
        columns = new double[Quantity.ALL.size()][];
        Arrays.setAll(columns, column -> absent(size));
        humidity = absent(size);
        dayOfYear = new int[size];
        range = new double[size];
        weeklyRange = new double[size];
        monthlyRange = new double[size];
        observations.forEach(this::place);
        derive();
    }

    /** The record from the earliest of these observations to the latest, in any order. */
    public static Weather of(Place place, List<Observation> observations) {
        return new Weather(place, observations);
    }

    private static double[] absent(int size) {
        double[] column = new double[size];
        Arrays.fill(column, Double.NaN);
        return column;
    }

    private void place(Observation observation) {
        int day = day(observation.date());
        observed[day] = true;
        if (day >= groundSize && !observation.isFromSatelliteAlone()) {
            groundSize = day + 1;
        }
        for (int i = 0; i < columns.length; i++) {
            columns[i][day] = observation.values().orElse(Quantity.ALL.get(i), Double.NaN);
        }
        humidity[day] = observation.values().humidity().orElse(Double.NaN);
    }

    private void derive() {
        for (int day = 0; day < size(); day++) {
            double nextTmin = value(TMIN, has(TMIN, day + 1) ? day + 1 : day);
            range[day] = Math.max(0, value(TMAX, day) - (value(TMIN, day) + nextTmin) / 2);
        }
        for (int start = 0, end; start < size(); start = end) {
            LocalDate date = date(start);
            end = Math.min(size(), start + date.lengthOfMonth() - date.getDayOfMonth() + 1);
            Arrays.fill(monthlyRange, start, end, meanRange(start, end));
            for (int day = start, count = date.getDayOfYear(); day < end; day++) {
                dayOfYear[day] = count++;
                weeklyRange[day] = meanRange(Math.max(0, day - 3), Math.min(size(), day + 4));
            }
        }
    }

    private double meanRange(int start, int end) {
        double sum = 0;
        int count = 0;
        for (int day = start; day < end; day++) {
            if (!Double.isNaN(range[day])) {
                sum += range[day];
                count++;
            }
        }
        return sum / count;
    }

    public Place place() {
        return place;
    }

    /** The number of calendar days from the first observation to the last. */
    public int size() {
        return observed.length;
    }

    /** As {@link #size}, but without the days at the end that only a satellite has reported. */
    public int groundSize() {
        return groundSize;
    }

    public Optional<DateRange> period() {
        return size() == 0 ? Optional.empty() : Optional.of(new DateRange(date(0), date(size() - 1)));
    }

    public LocalDate date(int day) {
        return LocalDate.ofEpochDay(firstEpochDay + day);
    }

    /** The number of a date, which may lie outside the record. */
    public int day(LocalDate date) {
        return Math.toIntExact(date.toEpochDay() - firstEpochDay);
    }

    public int dayOfYear(int day) {
        return dayOfYear[day];
    }

    /** Whether the day has an observation, even one whose every value is withheld. */
    public boolean isObserved(int day) {
        return observed[day];
    }

    /** False for a day outside the record. */
    public boolean has(Quantity quantity, int day) {
        return day >= 0 && day < size() && !Double.isNaN(value(quantity, day));
    }

    public double value(Quantity quantity, int day) {
        return columns[quantity.ordinal()][day];
    }

    public Values values(int day) {
        return Values.of(quantity -> has(quantity, day) ? Double.valueOf(value(quantity, day)) : null);
    }

    public boolean hasTemperatures(int day) {
        return has(TMAX, day) && has(TMIN, day);
    }

    public boolean hasHumidity(int day) {
        return day >= 0 && day < size() && !Double.isNaN(humidity[day]);
    }

    public double tmax(int day) {
        return value(TMAX, day);
    }

    public double tmin(int day) {
        return value(TMIN, day);
    }

    public double measured(int day) {
        return value(GSR, day);
    }

    /** As {@link Values#humidity()}. */
    public double humidity(int day) {
        return humidity[day];
    }

    /** RadEst's ΔT: Tmax minus the mean of this Tmin and the next day's, or minus this Tmin before a gap. */
    public double range(int day) {
        return range[day];
    }

    /** The mean ΔT of the days present among the seven centred on this one. */
    public double weeklyRange(int day) {
        return weeklyRange[day];
    }

    /** The mean ΔT of the days present in this calendar month of this year. */
    public double monthlyRange(int day) {
        return monthlyRange[day];
    }

    /** PotRad, MJ/m²/day. */
    public double potential(int day) {
        return sun.potential(dayOfYear[day]);
    }

    /** H0, MJ/m²/day. */
    public double extraterrestrial(int day) {
        return sun.extraterrestrial(dayOfYear[day]);
    }

    /** N, hours. */
    public double dayLength(int day) {
        return sun.dayLength(dayOfYear[day]);
    }
}
