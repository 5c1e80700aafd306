package org.gham.report.plan;

import static org.gham.platform.http.ProblemException.checking;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.planning.PlanJson;
import org.gham.planning.WeatherFormat;
import org.gham.platform.http.DateParameters;
import org.gham.platform.http.ProblemException;
import org.gham.report.api.ResponseFormat;
import org.gham.report.site.SiteQuery;
import org.gham.report.site.Sites;
import org.gham.solar.hours.HourRow;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.station.DateRange;
import org.gham.solar.typical.TypicalYear;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The modelled hours of a station or a place. */
@Path("/api/v1")
@RolesAllowed("read")
public class HourRoutes {

    /** Three years, which are some four megabytes of JSON. */
    private static final int MOST_DAYS = 1096;

    private final Sites sites;

    HourRoutes(Sites sites) {
        this.sites = sites;
    }

    @GET
    @Path("/stations/{id}/hours")
    @Operation(summary = "A station's radiation in W/m² and temperature by the hour, modelled from its days")
    public Response stationHours(
            @RestPath String id,
            @BeanParam SiteQuery site,
            @BeanParam DateParameters dates,
            @BeanParam ResponseFormat format) {
        return pointHours(site, dates, format);
    }

    @GET
    @Path("/point/hours")
    @Operation(summary = "A place's radiation in W/m² and temperature by the hour, modelled from its days")
    public Response pointHours(
            @BeanParam SiteQuery site, @BeanParam DateParameters dates, @BeanParam ResponseFormat format) {
        DateRange period = dates.period();
        ZoneId zone = zone(site);
        return sites.answer(site, history -> {
            long days = history.days().stream()
                    .filter(day -> period.contains(day.date()))
                    .count();
            if (days > MOST_DAYS) {
                throw ProblemException.badRequest("from and to may hold at most " + MOST_DAYS
                        + " days of the record, not " + days + "; ask for three years at a time");
            }
            if (days == 0) {
                return format.rows(List.of());
            }
            ZoneOffset clock = HourlyWeather.clock(history, zone);
            return format.rows(HourlyWeather.hours(history, clock, period).stream()
                    .map(hour -> PlanJson.object(HourRow.of(hour, clock, history.simulated())))
                    .toList());
        });
    }

    @GET
    @Path("/stations/{id}/typical-year")
    @Operation(summary = "A station's typical year in modelled hours; format is epw, sam or csv")
    public Response stationYear(@RestPath String id, @BeanParam SiteQuery site, @RestQuery @Nullable String format) {
        return pointYear(site, format);
    }

    @GET
    @Path("/point/typical-year")
    @Operation(summary = "A place's typical year in modelled hours; format is epw, sam or csv")
    public Response pointYear(@BeanParam SiteQuery site, @RestQuery @Nullable String format) {
        WeatherFormat file = file(format == null ? WeatherFormat.CSV.key() : format);
        ZoneId zone = zone(site);
        return sites.answer(site, history -> {
            String text = file.write(TypicalYear.of(HourlyWeather.of(history, zone)));
            return ResponseFormat.file(file.fileName(history), file.mediaType() + "; charset=utf-8", text);
        });
    }

    private static WeatherFormat file(String format) {
        return Arrays.stream(WeatherFormat.values())
                .filter(file -> file.key().equals(format))
                .findFirst()
                .orElseThrow(() -> ProblemException.badRequest("format must be epw, sam or csv, not '" + format + "'"));
    }

    static @Nullable ZoneId zone(SiteQuery site) {
        return checking(() -> Optional.ofNullable(site.given().timeZone())).orElse(null);
    }
}
