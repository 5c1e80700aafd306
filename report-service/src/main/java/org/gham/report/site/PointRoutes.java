package org.gham.report.site;

import static org.gham.report.summary.ReportMapper.REPORTS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.avro.ResourceValue;
import org.gham.planning.EstimateJson;
import org.gham.platform.http.DateParameters;
import org.gham.platform.http.Json;
import org.gham.report.api.PeriodParameters;
import org.gham.report.api.ResponseFormat;
import org.gham.report.summary.ResourceTable;
import org.gham.solar.site.PlaceSeries;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.station.DateRange;
import org.gham.solar.summary.PeriodKind;

/** Answers for a place that has no station, in the forms of a station's answers. */
@Path("/api/v1")
@RolesAllowed("read")
public class PointRoutes {

    /** Names the stations that a list of days or periods draws on. */
    private static final String STATIONS_HEADER = "Gham-Stations";

    /** Proxies limit the size of headers. */
    private static final int MOST_IN_HEADER = 40;

    private final Sites sites;

    PointRoutes(Sites sites) {
        this.sites = sites;
    }

    @GET
    @Path("/point")
    @Operation(summary = "A place: its long-term mean, and the stations that it draws on with their weights")
    public Response point(@BeanParam SiteQuery point, @BeanParam ResponseFormat format) {
        SiteHistory place = sites.answer(point, history -> history);
        return format.jsonOrTable(PointJson.overview(place), PointJson.stations(place));
    }

    @GET
    @Path("/point/estimates")
    @Operation(summary = "Each day's radiation at a place, in MJ/m²/day, with its 90 % interval")
    public Response estimates(
            @BeanParam SiteQuery point, @BeanParam DateParameters days, @BeanParam ResponseFormat format) {
        DateRange period = days.period();
        return sites.atPlace(point, place -> {
            List<ObjectNode> rows = place.estimates(period).stream()
                    .map(day -> EstimateJson.of(null, day))
                    .toList();
            return naming(
                    place,
                    period,
                    format.rows(rows, day -> EstimateJson.columns(day).without("models")));
        });
    }

    @GET
    @Path("/point/summaries")
    @Operation(summary = "Each month, season or year at a place that holds any of the days")
    public Response summaries(
            @BeanParam SiteQuery point,
            @BeanParam PeriodParameters periods,
            @BeanParam DateParameters days,
            @BeanParam ResponseFormat format) {
        PeriodKind kind = periods.kind();
        DateRange requested = days.period();
        return sites.atPlace(point, place -> {
            DateRange whole = PeriodParameters.whole(kind, requested, place.place());
            List<ObjectNode> rows = place.summaries(kind, whole).stream()
                    .map(summary -> Json.of(REPORTS.summaryValue("", summary)).putNull("station"))
                    .toList();
            return naming(place, whole, format.rows(rows));
        });
    }

    @GET
    @Path("/point/resource")
    @Operation(summary = "The long-term twelve months and the year at a place in kWh/m², with P50 and P90")
    public Response resource(@BeanParam SiteQuery point, @BeanParam ResponseFormat format) {
        SiteHistory place = sites.answer(point, history -> history);
        ResourceValue resource = REPORTS.resourceValue("", place.simulated(), place.resource());
        ObjectNode json = Json.of(resource).putNull("station");
        json.putArray("stations").addAll(PointJson.stations(place));
        List<JsonNode> table = ResourceTable.rows(resource);
        return format.jsonOrTable(json, table);
    }

    private static Response naming(PlaceSeries place, DateRange period, Response response) {
        List<String> ids =
                place.stationsIn(period).stream().limit(MOST_IN_HEADER).toList();
        return Response.fromResponse(response)
                .header(STATIONS_HEADER, String.join(", ", ids))
                .header("Gham-Simulated", place.simulated())
                .build();
    }
}
