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
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.planning.PlanJson;
import org.gham.planning.PlanParameters;
import org.gham.report.api.ResponseFormat;
import org.gham.report.site.PointParameters;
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
import org.jspecify.annotations.Nullable;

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
    public Response stationYield(@RestPath String id, @BeanParam PlanQuery plan, @BeanParam ResponseFormat format) {
        return yieldAt(id, PointParameters.NONE, plan.given(), format);
    }

    @GET
    @Path("/point/yield")
    @Operation(summary = "An array's long-term yield at a place, by month and year, with P50 and P90")
    public Response pointYield(
            @BeanParam PointParameters point, @BeanParam PlanQuery plan, @BeanParam ResponseFormat format) {
        return yieldAt(null, point, plan.given(), format);
    }

    @GET
    @Path("/stations/{id}/off-grid")
    @Operation(summary = "How an array and a battery serve a load through a station's record")
    public Response stationOffGrid(@RestPath String id, @BeanParam PlanQuery plan, @BeanParam ResponseFormat format) {
        return offGridAt(id, PointParameters.NONE, plan.given(), format);
    }

    @GET
    @Path("/point/off-grid")
    @Operation(summary = "How an array and a battery serve a load through a place's record")
    public Response pointOffGrid(
            @BeanParam PointParameters point, @BeanParam PlanQuery plan, @BeanParam ResponseFormat format) {
        return offGridAt(null, point, plan.given(), format);
    }

    @GET
    @Path("/stations/{id}/off-grid/sizes")
    @Operation(summary = "The least battery for each size of array at a station")
    public Response stationSizes(@RestPath String id, @BeanParam PlanQuery plan, @BeanParam ResponseFormat format) {
        return sizesAt(id, PointParameters.NONE, plan.given(), format);
    }

    @GET
    @Path("/point/off-grid/sizes")
    @Operation(summary = "The least battery for each size of array at a place")
    public Response pointSizes(
            @BeanParam PointParameters point, @BeanParam PlanQuery plan, @BeanParam ResponseFormat format) {
        return sizesAt(null, point, plan.given(), format);
    }

    private Response yieldAt(@Nullable String id, PointParameters point, PlanParameters given, ResponseFormat format) {

        ObjectNode json = answer(
                id,
                point,
                given,
                checking(given::design),
                (array, weather) -> new PlanJson(weather, array).of(PvYield.of(array, weather)));
        ObjectNode year = json.objectNode().put("month", "year");
        year.set("kwh", json.get("yearKwh"));
        year.setAll(json.deepCopy().retain("planeKwh", "p50Kwh", "p90Kwh", "bias"));
        return format.jsonOrTable(json, table(json, "months", List.of(year)));
    }

    private Response offGridAt(
            @Nullable String id, PointParameters point, PlanParameters given, ResponseFormat format) {
        Battery battery = checking(given::battery);
        Load load = checking(given::load);
        ObjectNode json = answer(
                id,
                point,
                given,
                checking(given::design),
                (array, weather) -> new PlanJson(weather, array)
                        .of(OffGrid.of(Supply.of(array, weather), battery, load), battery, load));
        ObjectNode all = json.objectNode().put("month", "all");
        all.setAll(json.deepCopy().remove(List.of("months", "notes", "simulated", "system", "site")));
        return format.jsonOrTable(json, table(json, "months", List.of(all)));
    }

    private Response sizesAt(@Nullable String id, PointParameters point, PlanParameters given, ResponseFormat format) {
        Battery kind = checking(given::batteryKind);
        Load load = checking(given::load);
        double wanted = checking(given::unservedPercent);
        List<Double> arrays = checking(given::arrays);
        ObjectNode json = answer(
                id,
                point,
                given,
                checking(() -> given.design(1)),
                (array, weather) -> new PlanJson(weather, array)
                        .of(
                                BatterySizes.of(Supply.of(array, weather), arrays, kind, load, wanted),
                                kind,
                                load,
                                wanted));
        return format.jsonOrTable(json, table(json, "sizes", List.of()));
    }

    private ObjectNode answer(
            @Nullable String id,
            PointParameters point,
            PlanParameters given,
            PvDesign design,
            BiFunction<PvArray, HourlyWeather, ObjectNode> work) {
        ZoneId zone = HourRoutes.zone(given);
        return sites.answer(id, point, history -> {
            HourlyWeather weather = HourlyWeather.of(history, zone);
            return work.apply(PvArray.of(design, weather), weather);
        });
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
