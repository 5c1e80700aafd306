package org.gham.report.api;

import static org.gham.platform.mapping.ValueMapper.VALUES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.avro.OverviewValue;
import org.gham.platform.http.Json;
import org.gham.report.state.Overviews;
import org.gham.solar.calibration.Donor;
import org.gham.solar.calibration.Reason;
import org.gham.solar.resource.Overview;
import org.gham.solar.station.Station;
import org.jboss.resteasy.reactive.RestPath;

/** Lists the stations, and suggests donors among them. */
@Path("/api/v1")
@RolesAllowed("read")
public class NetworkRoutes {

    private final Overviews network;

    NetworkRoutes(Overviews network) {
        this.network = network;
    }

    @GET
    @Path("/stations")
    @Operation(summary = "Every station, with its settings and its headline results")
    public Response stations(@BeanParam ResponseFormat format) {
        return format.rows(network.all().stream().map(NetworkRoutes::flat).toList());
    }

    @GET
    @Path("/stations/{id}")
    @Operation(summary = "One station, with its settings and its headline results")
    public Response station(@RestPath String id, @BeanParam ResponseFormat format) {
        return format.one(flat(network.required(id)));
    }

    @GET
    @Path("/stations/{id}/donors")
    @Operation(summary = "The stations that have a calibration of their own, nearest in distance and height first")
    public Response donors(@RestPath String id, @BeanParam ResponseFormat format) {
        Station borrower = network.required(id).station();
        List<Station> candidates = network.all().stream()
                .filter(NetworkRoutes::hasItsOwnCalibration)
                .map(Overview::station)
                .toList();
        return format.rows(Donor.suggestedFor(borrower, candidates).stream()
                .map(NetworkRoutes::row)
                .toList());
    }

    private static boolean hasItsOwnCalibration(Overview overview) {
        return overview.reason() != null
                && overview.reason() != Reason.POOLED
                && overview.station().settings().donor() == null;
    }

    private static ObjectNode row(Donor donor) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", donor.station().id())
                .put("name", donor.station().name())
                .put("distanceKm", Math.rint(10 * donor.distance()) / 10)
                .put("elevation", donor.station().place().elevation())
                .put("rise", Math.rint(donor.rise()) + 0.0)
                .put("inBand", donor.isInBand());
    }

    private static ObjectNode flat(Overview overview) {
        OverviewValue value = VALUES.overviewValue(overview);
        ObjectNode results = Json.of(value).without("station");
        ObjectNode row = Json.of(value.getStation());
        // Last, so that the CSV's other columns stay where release 0.1.0 has them.
        JsonNode sharing = row.remove("sharing");
        return row.<ObjectNode>setAll(results).set("sharing", sharing);
    }
}
