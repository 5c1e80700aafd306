package org.gham.report.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.charts.neighbours.NetworkJson;
import org.gham.charts.neighbours.NetworkView;
import org.gham.platform.http.ProblemException;
import org.gham.report.state.NeighbourTable;
import org.jboss.resteasy.reactive.RestPath;

/** Shows how the stations inform each other. */
@Path("/api/v1")
@RolesAllowed("read")
public class NeighbourRoutes {

    private final NeighbourTable neighbours;

    NeighbourRoutes(NeighbourTable neighbours) {
        this.neighbours = neighbours;
    }

    @GET
    @Path("/stations/{id}/neighbours")
    @Operation(
            summary = "The weights of FUSED in the station's latest month: its own, then the nearest neighbour's first")
    public Response neighbours(@RestPath String id, @BeanParam ResponseFormat format) {
        NetworkView network = neighbours.current();
        if (!network.overviews().containsKey(id)) {
            throw ProblemException.unknownStation(id);
        }
        return format.rows(new NetworkJson(network).weights(id));
    }

    @GET
    @Path("/predictions")
    @Operation(
            summary =
                    "The errors of each pyranometer's first two years, as predicted with all its measurements withheld")
    public Response predictions(@BeanParam ResponseFormat format) {
        return format.rows(new NetworkJson(neighbours.current()).predictions());
    }

    @GET
    @Path("/sitings")
    @Operation(summary = "The stations with no pyranometer, first the one at which it would help the network most")
    public Response sitings(@BeanParam ResponseFormat format) {
        NetworkView network = neighbours.current();
        return format.rows(new NetworkJson(network).sitings(neighbours.sitings(network)));
    }
}
