package org.gham.report.plan;

import static org.gham.platform.http.ProblemException.checking;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.planning.PlanJson;
import org.gham.planning.PlanParameters;
import org.gham.report.api.ResponseFormat;
import org.gham.report.site.SiteQuery;
import org.gham.report.site.Sites;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.offgrid.Battery;
import org.gham.solar.offgrid.BatterySizes;
import org.gham.solar.offgrid.Load;
import org.gham.solar.offgrid.OffGrid;
import org.gham.solar.offgrid.Supply;
import org.gham.solar.pv.PvArray;
import org.gham.solar.pv.PvDesign;
import org.gham.solar.pv.PvYield;
import org.jboss.resteasy.reactive.RestPath;

/** What a PV system does at a station or a place. Its parameters are checked before the site is read. */
@Path("/api/v1")
@RolesAllowed("read")
public class PvRoutes {

    private final Sites sites;

    PvRoutes(Sites sites) {
        this.sites = sites;
    }

    @GET
    @Path("/stations/{id}/yield")
    @Operation(summary = "An array's long-term yield at a station, by month and year, with P50 and P90")
    public Response stationYield(@RestPath String id, @BeanParam SiteQuery site, @BeanParam ResponseFormat format) {
        return pointYield(site, format);
    }

    @GET
    @Path("/point/yield")
    @Operation(summary = "An array's long-term yield at a place, by month and year, with P50 and P90")
    public Response pointYield(@BeanParam SiteQuery site, @BeanParam ResponseFormat format) {
        ObjectNode json =
                answer(site, checking(site.given()::design), plan -> plan.of(PvYield.of(plan.array(), plan.weather())));
        ObjectNode year = json.objectNode().put("month", "year");
        year.set("kwh", json.get("yearKwh"));
        year.setAll(json.deepCopy().retain("planeKwh", "p50Kwh", "p90Kwh", "bias"));
        return format.jsonOrTable(json, table(json, "months", List.of(year)));
    }

    @GET
    @Path("/stations/{id}/off-grid")
    @Operation(summary = "How an array and a battery serve a load through a station's record")
    public Response stationOffGrid(@RestPath String id, @BeanParam SiteQuery site, @BeanParam ResponseFormat format) {
        return pointOffGrid(site, format);
    }

    @GET
    @Path("/point/off-grid")
    @Operation(summary = "How an array and a battery serve a load through a place's record")
    public Response pointOffGrid(@BeanParam SiteQuery site, @BeanParam ResponseFormat format) {
        Battery battery = checking(site.given()::battery);
        Load load = checking(site.given()::load);
        ObjectNode json = answer(
                site,
                checking(site.given()::design),
                plan -> plan.of(OffGrid.of(supply(plan), battery, load), battery, load));
        ObjectNode all = json.objectNode().put("month", "all");
        all.setAll(json.deepCopy().remove(List.of("months", "notes", "simulated", "system", "site")));
        return format.jsonOrTable(json, table(json, "months", List.of(all)));
    }

    @GET
    @Path("/stations/{id}/off-grid/sizes")
    @Operation(summary = "The least battery for each size of array at a station")
    public Response stationSizes(@RestPath String id, @BeanParam SiteQuery site, @BeanParam ResponseFormat format) {
        return pointSizes(site, format);
    }

    @GET
    @Path("/point/off-grid/sizes")
    @Operation(summary = "The least battery for each size of array at a place")
    public Response pointSizes(@BeanParam SiteQuery site, @BeanParam ResponseFormat format) {
        PlanParameters given = site.given();
        Battery kind = checking(given::batteryKind);
        Load load = checking(given::load);
        double wanted = checking(given::unservedPercent);
        List<Double> arrays = checking(given::arrays);
        ObjectNode json = answer(
                site,
                checking(() -> given.design(1)),
                plan -> plan.of(BatterySizes.of(supply(plan), arrays, kind, load, wanted), kind, load, wanted));
        return format.jsonOrTable(json, table(json, "sizes", List.of()));
    }

    private ObjectNode answer(SiteQuery site, PvDesign design, Function<PlanJson, ObjectNode> work) {
        ZoneId zone = HourRoutes.zone(site);
        return sites.answer(site, history -> {
            HourlyWeather weather = HourlyWeather.of(history, zone);
            return work.apply(new PlanJson(weather, PvArray.of(design, weather)));
        });
    }

    private static Supply supply(PlanJson plan) {
        return Supply.of(plan.array(), plan.weather());
    }

    /** The rows of one list, and then any more. Each has the plane, and the last has the notes. */
    private static List<ObjectNode> table(ObjectNode json, String list, List<ObjectNode> more) {
        List<ObjectNode> rows = new ArrayList<>();
        json.path(list).forEach(row -> rows.add(row.deepCopy()));
        rows.addAll(more);
        for (ObjectNode row : rows) {
            row.set("tilt", json.at("/system/tilt"));
            row.set("azimuth", json.at("/system/azimuth"));
            row.set("simulated", json.get("simulated"));
        }
        if (!rows.isEmpty()) {
            String notes =
                    json.path("notes").valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
            rows.get(rows.size() - 1).put("notes", notes);
        }
        return rows;
    }
}
