package org.gham.report.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.charts.map.MapView;
import org.gham.planning.PlanJson;
import org.gham.platform.http.ProblemException;
import org.gham.report.api.ResponseFormat;
import org.gham.terrain.GridFiles;
import org.gham.terrain.MapGrid;
import org.gham.terrain.MapLayer;
import org.gham.terrain.RadiationMap;
import org.jboss.resteasy.reactive.RestQuery;

/** The map as data. */
@Path("/api/v1")
@RolesAllowed("read")
public class MapRoutes {

    private final Maps maps;

    MapRoutes(Maps maps) {
        this.maps = maps;
    }

    @GET
    @Path("/map")
    @Operation(
            summary =
                    "Long-term radiation and its uncertainty on a grid, as json, csv, tif (GeoTIFF) or asc (ESRI ASCII)")
    public Response map(
            @BeanParam MapParameters parameters,
            @RestQuery @DefaultValue("radiation") String band,
            @BeanParam ResponseFormat format) {
        MapLayer layer = parameters.layer();
        String form = Objects.requireNonNullElse(format.format(), "json");
        if (!Set.of("json", "csv", "tif", "asc").contains(form)) {
            throw ProblemException.badRequest("format must be json, csv, tif or asc, not '" + form + "'");
        }
        if (!Set.of("radiation", "uncertainty").contains(band)) {
            throw ProblemException.badRequest("band must be radiation or uncertainty, not '" + band + "'");
        }
        MapView view = maps.view(parameters)
                .orElseThrow(() -> new ProblemException(
                        404,
                        "there is no map yet: it needs shared readings or a satellite series of all twelve months"));
        RadiationMap map = view.map();
        IntToDoubleFunction radiation = GridFiles.radiation(map, layer);
        IntToDoubleFunction uncertainty = GridFiles.uncertainty(map, layer);
        String mark = view.simulated() ? "-simulated." : ".";
        return switch (form) {
            case "tif" ->
                ResponseFormat.file("gham-radiation" + mark + form, "image/tiff", GridFiles.geoTiff(map, view.notes()));
            case "asc" ->
                ResponseFormat.file(
                        "gham-" + band + "-" + layer.key() + mark + form,
                        "text/plain",
                        GridFiles.asciiGrid(map.grid(), band.equals("radiation") ? radiation : uncertainty));
            default ->
                format.wantsCsv()
                        ? format.rows(rows(view, radiation, uncertainty))
                        : format.one(json(view, layer, radiation, uncertainty));
        };
    }

    private static ObjectNode json(
            MapView view, MapLayer layer, IntToDoubleFunction radiation, IntToDoubleFunction uncertainty) {
        Integer month = layer.equals(MapLayer.YEAR) ? null : Integer.valueOf(layer.month());
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("month", month)
                .<ObjectNode>setAll(PlanJson.object(view.map().grid()))
                .put("stations", view.stations().size())
                .put("simulated", view.simulated())
                .put("knowsHeight", view.map().knowsHeight());
        view.notes().forEach(json.putArray("notes")::add);
        fill(json.putArray("dailyKwh"), view.map(), radiation);
        fill(json.putArray("uncertaintyPercent"), view.map(), uncertainty);
        return json;
    }

    private static void fill(ArrayNode cells, RadiationMap map, IntToDoubleFunction values) {
        for (int cell = 0; cell < map.grid().cells(); cell++) {
            cells.add(map.isBlank(cell) ? null : Double.valueOf(values.applyAsDouble(cell)));
        }
    }

    /** One for each cell that is not blank. */
    private static List<ObjectNode> rows(MapView view, IntToDoubleFunction radiation, IntToDoubleFunction uncertainty) {
        RadiationMap map = view.map();
        MapGrid grid = map.grid();
        return IntStream.range(0, grid.cells())
                .filter(cell -> !map.isBlank(cell))
                .mapToObj(cell -> JsonNodeFactory.instance
                        .objectNode()
                        .put("latitude", grid.latitude(cell / grid.columns()))
                        .put("longitude", grid.longitude(cell % grid.columns()))
                        .put("elevation", map.knowsHeight() ? Double.valueOf(map.elevation(cell)) : null)
                        .put("dailyKwh", radiation.applyAsDouble(cell))
                        .put("uncertaintyPercent", uncertainty.applyAsDouble(cell))
                        .put("simulated", view.simulated()))
                .toList();
    }
}
