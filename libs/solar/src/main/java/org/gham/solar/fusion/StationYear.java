package org.gham.solar.fusion;

import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gham.solar.blend.Pass;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Part;
import org.gham.solar.calibration.Trust;
import org.gham.solar.model.Blend;
import org.gham.solar.model.Model;
import org.gham.solar.model.Models;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Weather;

/**
 * All that other sites need of one station's year, in a few kilobytes: each day's clearness by each {@link Source}, and
 * its weather. It follows from the station's own readings alone.
 */
public final class StationYear {

    /** In MJ/m²/day. With less PotRad, twilight makes a day's clearness meaningless. */
    public static final double LEAST_POTENTIAL = 0.5;

    /** Rain is not among them, since it changes too much between stations. */
    public static final List<Quantity> WEATHER = List.of(Quantity.TMAX, Quantity.TMIN, Quantity.RH_MEAN, Quantity.WIND);

    private static final double CLEARNESS_STEPS = 10_000;
    private static final double WEATHER_STEPS = 100;
    private static final short ABSENT = Short.MIN_VALUE;

    private final Year year;
    private final Map<String, short[]> series;

    /**
     * @param series by the name of a source, in ten-thousandths, or of a quantity, in hundredths. Each has a value for
     *     every day from 1 January, and -32,768 for none
     */
    public StationYear(int year, Map<String, short[]> series) {
        this.year = Year.of(year);
        this.series = new TreeMap<>(series);
        series.forEach((name, days) -> {
            if (days.length != this.year.length()) {
                throw new IllegalArgumentException(name + " has " + days.length + " days in " + year);
            }
        });
    }

    /** The years that the period touches and that have any value, in order. */
    public static List<StationYear> of(Calibrator calibrator, Weather weather, Trust trust, DateRange period) {
        Model sunny = calibrator.model(calibrator.pooled(Models.BLEND));
        Model plain = Part.PLAIN.of(sunny);
        List<StationYear> years = new ArrayList<>();
        int last = Math.min(period.to().getYear(), weather.date(weather.size()).getYear());
        for (int number = Math.max(period.from().getYear(), weather.date(0).getYear()); number <= last; number++) {
            StationYear year = new StationYear(number, Map.of());
            int first = weather.day(year.year.atDay(1));
            for (int day = Math.max(0, first); day < Math.min(weather.size(), first + year.year.length()); day++) {
                year.setWeather(weather, day);
                if (weather.potential(day) >= LEAST_POTENTIAL) {
                    year.setClearness(weather, day, trust, plain, sunny);
                }
            }
            if (!year.series.isEmpty()) {
                years.add(year);
            }
        }
        return years;
    }

    private void setWeather(Weather weather, int day) {
        for (Quantity quantity : WEATHER) {
            double value = quantity == Quantity.RH_MEAN ? weather.humidity(day) : weather.value(quantity, day);
            set(quantity.name(), weather.dayOfYear(day), value * WEATHER_STEPS);
        }
    }

    private void setClearness(Weather weather, int day, Trust trust, Model plain, Model sunny) {
        for (Source source : Source.ALL) {
            double radiation = switch (source) {
                case MEASURED ->
                    weather.has(Quantity.GSR, day) && trust.trusts(weather.date(day))
                            ? weather.measured(day)
                            : Double.NaN;
                case BLEND -> Pass.canDoWithoutSunshine(weather, day) ? plain.radiation(weather, day) : Double.NaN;
                case SUNSHINE -> Blend.usesSunshine(weather, day) ? sunny.radiation(weather, day) : Double.NaN;
                case SATELLITE -> weather.value(Quantity.SATELLITE, day);
            };
            set(
                    source.name(),
                    weather.dayOfYear(day),
                    Math.min(1, radiation / weather.potential(day)) * CLEARNESS_STEPS);
        }
    }

    /** NaN is passed over. */
    private void set(String name, int dayOfYear, double steps) {
        if (Math.abs(steps) < Short.MAX_VALUE) {
            short[] days = series.get(name);
            if (days == null) {
                days = new short[year.length()];
                Arrays.fill(days, ABSENT);
                series.put(name, days);
            }
            days[dayOfYear - 1] = (short) Math.rint(steps);
        }
    }

    public int year() {
        return year.getValue();
    }

    /** As the constructor takes them, in the order of their names. */
    public Map<String, short[]> series() {
        return Collections.unmodifiableMap(series);
    }

    boolean has(Source source) {
        return series.containsKey(source.name());
    }

    /** A new array from the first of the month, with NaN for a day that has no value; empty if no day has one. */
    double[] clearness(Source source, Month month) {
        return days(source.name(), month.firstDayOfYear(year.isLeap()), month.length(year.isLeap()), CLEARNESS_STEPS);
    }

    /** The same from 1 January, for one of {@link #WEATHER}. */
    public double[] weather(Quantity quantity) {
        return days(quantity.name(), 1, year.length(), WEATHER_STEPS);
    }

    private double[] days(String name, int firstDay, int count, double steps) {
        short[] stored = series.get(name);
        double[] days = new double[stored == null ? 0 : count];
        boolean any = false;
        for (int day = 0; stored != null && day < count; day++) {
            short value = stored[firstDay - 1 + day];
            days[day] = value == ABSENT ? Double.NaN : value / steps;
            any |= value != ABSENT;
        }
        return any ? days : new double[0];
    }

    /** Changes with any value of the month, and is 0 if it has none. The mixing is SplitMix64's (Steele and others 2014). */
    public long checksum(Month month) {
        int first = month.firstDayOfYear(year.isLeap()) - 1;
        int end = first + month.length(year.isLeap());
        long sum = 0;
        for (Map.Entry<String, short[]> named : series.entrySet()) {
            short[] days = named.getValue();
            long name = (long) named.getKey().hashCode() << Integer.SIZE;
            for (int day = first; day < end; day++) {
                long mixed = name | (long) day << Short.SIZE | Short.toUnsignedLong(days[day]);
                mixed = (mixed ^ mixed >>> 30) * 0xbf58476d1ce4e5b9L;
                mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
                sum += days[day] == ABSENT ? 0 : mixed ^ mixed >>> 31;
            }
        }
        return sum;
    }
}
