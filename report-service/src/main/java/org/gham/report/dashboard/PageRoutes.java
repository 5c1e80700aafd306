package org.gham.report.dashboard;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.charts.Asset;
import org.gham.charts.Pages;
import org.gham.charts.map.BoundaryScript;
import org.gham.charts.neighbours.NetworkView;
import org.gham.charts.station.PageQuery;
import org.gham.platform.http.ProblemDetails;
import org.gham.platform.http.ProblemException;
import org.gham.report.map.MapParameters;
import org.gham.report.map.Maps;
import org.gham.report.state.NeighbourTable;
import org.gham.report.state.StationViews;
import org.gham.terrain.Geography;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The dashboard. Errors are HTML pages too, because a person reads them. */
@Path("/")
@RolesAllowed("read")
public class PageRoutes {

    static final String HTML = "text/html; charset=utf-8";

    private final NeighbourTable network;
    private final StationViews stations;
    private final Maps maps;
    private final @Nullable BoundaryScript boundary;

    PageRoutes(NeighbourTable network, StationViews stations, Maps maps, Geography geography) {
        this.maps = maps;
        boundary = BoundaryScript.of(geography);
        this.network = network;
        this.stations = stations;
    }

    @GET
    @Operation(summary = "The dashboard's page of the whole network")
    public Response network() {
        return page("./", () -> {
            NetworkView view = network.recent();
            return Pages.network(view, network.sitings(view), boundary);
        });
    }

    @GET
    @Path("/stations/{id}")
    @Operation(summary = "The dashboard's page of one station, with the figures of some years and models")
    public Response station(
            @RestPath String id,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery List<String> model) {
        return page("../", () -> {
            PageQuery query = ProblemException.checking(() -> PageQuery.parse(from, to, model));
            return Pages.station(stations.history(id), network.recent(), query, boundary);
        });
    }

    @GET
    @Path("/map")
    @Operation(summary = "The dashboard's map of long-term radiation, for the year or one month")
    public Response map(@BeanParam MapParameters parameters) {
        return page("./", () -> maps.page(parameters));
    }

    @GET
    @Path("/assets/{file}")
    @PermitAll
    @Operation(hidden = true)
    public Response asset(@RestPath String file, @RestQuery("v") @Nullable String version) {
        Asset asset = Asset.named(file).orElseThrow(NotFoundException::new);
        // During an upgrade, a new page may ask an old replica: that response must not be cached.
        String cache = asset.version().equals(version) ? "max-age=31536000, immutable" : "no-store";
        return withHeaders(Response.ok(asset.text(), asset.contentType()), cache);
    }

    /** Unlike the other assets it is the operator's data, and so only for readers. */
    @GET
    @Path("/assets/" + BoundaryScript.FILE)
    @Operation(hidden = true)
    public Response boundary(@RestQuery("v") @Nullable String version) {
        if (boundary == null) {
            throw new NotFoundException();
        }
        String cache = boundary.version().equals(version) ? "private, max-age=31536000, immutable" : "no-store";
        return withHeaders(Response.ok(boundary.text(), Asset.SCRIPT.contentType()), cache);
    }

    private static Response page(String root, Supplier<String> html) {
        try {
            return withHeaders(Response.ok(html.get(), HTML), "private, no-cache");
        } catch (ProblemException e) {
            ProblemDetails problem = e.problem();
            return withHeaders(
                    problem.response()
                            .entity(Pages.problem(root, problem.title(), problem.detail()))
                            .type(HTML),
                    "no-store");
        }
    }

    public static Response withHeaders(Response.ResponseBuilder response, String cache) {
        return response.header(HttpHeaders.CACHE_CONTROL, cache)
                .header("Content-Security-Policy", Pages.CONTENT_SECURITY_POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .build();
    }
}
