package org.gham.solar.hours;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gham.solar.site.SiteDay;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.sun.SunHour;
import org.gham.solar.sun.SunPath;
import org.jspecify.annotations.Nullable;

/**
 * A site's days, whose hours are modelled when they are asked for.
 *
 * @param clock the site's standard time. There is no summer time, so every day has 24 hours
 * @param days in date order; there may be gaps
 * @param notes what was assumed or left out
 */
public record HourlyWeather(SiteHistory site, ZoneOffset clock, List<WeatherDay> days, List<String> notes) {

    /** Bounds the cost of a question. */
    public static final int MOST_YEARS = 100;

    /** No country's clock is farther from the sun. */
    private static final int MOST_HOURS_FROM_THE_SUN = 4;

    public HourlyWeather {
        days = List.copyOf(days);
        notes = List.copyOf(notes);
    }

    /**
     * The whole record, or its last {@link #MOST_YEARS} calendar years.
     *
     * @param zone in place of the site's own
     * @throws ShortRecordException if the site has no day
     */
    public static HourlyWeather of(SiteHistory site, @Nullable ZoneId zone) {
        int firstYear = lastDay(site).getYear() - MOST_YEARS + 1;
        HourlyWeather weather = of(site, zone, new DateRange(LocalDate.of(firstYear, 1, 1), lastDay(site)));
        if (weather.days.size() == site.days().size()) {
            return weather;
        }
        List<String> notes = new ArrayList<>(weather.notes);
        notes.add("The years before " + firstYear + " are left out: at most " + MOST_YEARS + " are used.");
        return new HourlyWeather(site, weather.clock, weather.days, notes);
    }

    private static HourlyWeather of(SiteHistory site, @Nullable ZoneId zone, DateRange period) {
        WeatherFill fill = new WeatherFill(site.days());
        List<WeatherDay> days = site.days().stream()
                .filter(day -> period.contains(day.date()))
                .map(fill::complete)
                .toList();
        List<String> notes = new ArrayList<>();
        if (site.simulated()) {
            notes.add("The data are simulated.");
        }
        notes.addAll(fill.notes());
        ZoneOffset clock = clock(site, zone);
        clockWarning(site.place(), clock).ifPresent(notes::add);
        return new HourlyWeather(site, clock, days, notes);
    }

    /** The hours of those days of a period that are on record, however long ago. */
    public static List<Hour> hours(SiteHistory site, @Nullable ZoneId zone, DateRange period) {
        // The nights at each end lead to the days outside the period.
        HourlyWeather weather = of(site, zone, period.widened(1, 1));
        List<Hour> hours = new ArrayList<>();
        for (int day = 0; day < weather.days.size(); day++) {
            if (period.contains(weather.days.get(day).date())) {
                hours.addAll(weather.hours(day));
            }
        }
        return hours;
    }

    /**
     * The standard time of the zone at the end of the record. Without a zone, it is the whole hour nearest to the site's
     * longitude.
     */
    public static ZoneOffset clock(SiteHistory site, @Nullable ZoneId zone) {
        ZoneId known = zone != null ? zone : site.timeZone();
        if (known == null) {
            return ZoneOffset.ofHours((int) Math.round(site.place().longitude() / 15));
        }
        return known.getRules().getStandardOffset(lastDay(site).atStartOfDay().toInstant(ZoneOffset.UTC));
    }

    /** Says so if the clock cannot be that of the place, as when its longitude has the wrong sign. */
    public static Optional<String> clockWarning(Place place, ZoneOffset clock) {
        double ahead = Math.IEEEremainder(clock.getTotalSeconds() / 3600.0 - place.longitude() / 15, 24);
        return Optional.of(ahead)
                .filter(hours -> Math.abs(hours) > MOST_HOURS_FROM_THE_SUN)
                .map(hours -> String.format(
                        Locale.ROOT,
                        "At longitude %s the sun is highest at about %02d:00 on this clock. Check the time zone and the longitude: east is positive.",
                        place.longitude(),
                        Math.floorMod(Math.round(12 + hours), 24)));
    }

    private static LocalDate lastDay(SiteHistory site) {
        List<SiteDay> days = site.days();
        if (days.isEmpty()) {
            throw new ShortRecordException("the site has no day with a measured or estimated radiation");
        }
        return days.get(days.size() - 1).date();
    }

    public Place place() {
        return site.place();
    }

    /** From the first day to the last. */
    public DateRange period() {
        return new DateRange(days.get(0).date(), days.get(days.size() - 1).date());
    }

    /** Other days at the same site. */
    public HourlyWeather with(List<WeatherDay> others) {
        return new HourlyWeather(site, clock, others, notes);
    }

    /** The 24 hours of the day with this index. Their radiation adds up to the day's. */
    public List<Hour> hours(int index) {
        WeatherDay day = days.get(index);
        WeatherDay before = adjoining(index, -1);
        WeatherDay after = adjoining(index, 1);
        SunPath path = new SunPath(place(), day.date(), clock);
        List<SunHour> suns = new ArrayList<>(Hour.PER_DAY);
        for (int start = 0; start < Hour.PER_DAY; start++) {
            suns.add(SunHour.of(path, start));
        }
        CollaresPereiraRabl radiation = new CollaresPereiraRabl(suns, day.gsr());
        List<Hour> hours = new ArrayList<>(Hour.PER_DAY);
        for (SunHour sun : suns) {
            int start = hours.size();
            double temperature = DeWit.temperature(before, day, after, path, start + 0.5);
            hours.add(new Hour(
                    day, start, sun, radiation.global(sun), radiation.direct(sun, place().elevation()), temperature));
        }
        return hours;
    }

    /** The day before or after, of whatever year, as in a typical year. Beside a gap, a day adjoins itself. */
    private WeatherDay adjoining(int index, int step) {
        WeatherDay day = days.get(index);
        WeatherDay other = days.get(Math.max(0, Math.min(days.size() - 1, index + step)));
        LocalDate next = day.date().plusDays(step);
        boolean adjoins =
                other.date().getMonth() == next.getMonth() && other.date().getDayOfMonth() == next.getDayOfMonth();
        return adjoins ? other : day;
    }
}
