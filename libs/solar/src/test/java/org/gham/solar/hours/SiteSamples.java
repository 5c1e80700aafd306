package org.gham.solar.hours;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.resource.Resource;
import org.gham.solar.site.SiteDay;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.sun.Sun;

/** Made-up sites for tests. */
public final class SiteSamples {

    public static final Place KATHMANDU = new Place(27.7, 85.32, 1340);
    public static final ZoneId NEPAL = ZoneId.of("Asia/Kathmandu");

    private SiteSamples() {}

    public static SiteHistory site(Place place, ZoneId zone, List<SiteDay> days) {
        List<Estimate> estimates = days.stream()
                .map(day -> new Estimate(
                        day.date(),
                        Sun.at(place.latitude()).potential(day.date().getDayOfYear()),
                        day.gsr(),
                        false,
                        null,
                        null,
                        null,
                        null,
                        null,
                        Map.of(),
                        null,
                        "",
                        false,
                        false))
                .toList();
        Resource resource =
                Resource.of(place, Summaries.of(PeriodKind.MONTH, place, List.of(), estimates), List.of(), List.of());
        return new SiteHistory("s", "Sample", place, zone, false, days, resource, List.of());
    }

    /** Measured days from 10 to 22 °C, each with the clearness that the function gives; null leaves the day out. */
    public static List<SiteDay> days(Place place, String period, Function<LocalDate, Double> clearness) {
        DateRange dates = DateRange.parse(period);
        Sun sun = Sun.at(place.latitude());
        return dates.from()
                .datesUntil(dates.to().plusDays(1))
                .filter(date -> clearness.apply(date) != null)
                .map(date -> {
                    double gsr = clearness.apply(date) * sun.potential(date.getDayOfYear());
                    return new SiteDay(date, gsr, gsr, gsr, true, 10.0, 22.0, 2.0, 60.0);
                })
                .toList();
    }

    public static HourlyWeather weather(Place place, String period, Function<LocalDate, Double> clearness) {
        return HourlyWeather.of(site(place, null, days(place, period, clearness)), null);
    }

    /** A clearness from 0.1 to 0.75 that looks random and depends on the date alone. */
    public static Double changeable(LocalDate date) {
        return new SplittableRandom(date.toEpochDay()).nextDouble(0.1, 0.75);
    }
}
