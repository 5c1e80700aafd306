package org.gham.ingest.station;

import static org.gham.platform.http.ProblemException.checking;
import static org.gham.platform.mapping.ValueMapper.VALUES;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.gham.ingest.submit.Submissions;
import org.gham.platform.http.DateParameters;
import org.gham.platform.http.Json;
import org.gham.platform.http.ProblemException;
import org.gham.platform.mapping.Observations;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Registers and removes stations, and retracts readings. */
@Path("/api/v1")
public class StationRoutes {

    private final Submissions submissions;
    private final KnownStations stations;
    private final ObjectMapper json;

    StationRoutes(Submissions submissions, KnownStations stations, ObjectMapper json) {
        this.submissions = submissions;
        this.stations = stations;
        this.json = json;
    }

    /** Parses the body itself, because curl's default Content-Type is that of a form. */
    @PUT
    @Path("/stations/{id}")
    @Operation(summary = "Registers a station, or replaces its name, place and settings")
    @RequestBody(
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = StationBody.class)))
    public JsonNode put(@RestPath String id, @Nullable String body) throws JsonProcessingException {
        StationBody given = json.readValue(body == null ? "" : body, StationBody.class);
        if (given == null) {
            throw ProblemException.badRequest("the body must be a JSON object with latitude, longitude and elevation");
        }
        Station station = checking(() -> given.station(id));
        submissions.commit(transaction -> transaction.register(station));
        return Json.of(VALUES.stationValue(station));
    }

    @DELETE
    @Path("/stations/{id}")
    @Operation(summary = "Removes a station with its readings and results")
    public void remove(@RestPath String id) {
        stations.required(id);
        submissions.commit(transaction -> transaction.remove(id));
    }

    @DELETE
    @Path("/stations/{id}/observations")
    @RolesAllowed("write")
    @Operation(summary = "Retracts the readings from one date to another: all their fields, or those named")
    public void retract(@RestPath String id, @BeanParam DateParameters dates, @RestQuery List<String> field) {
        if (dates.from() == null || dates.to() == null) {
            throw ProblemException.badRequest("from and to are both needed, so that no slip retracts a whole record");
        }
        DateRange period = dates.period();
        List<Quantity> quantities = checking(() -> field.stream()
                .flatMap(names -> Arrays.stream(names.split(",", -1)))
                .map(Observations::quantity)
                .toList());
        stations.required(id);
        submissions.commit(transaction -> transaction.retract(id, period, quantities));
    }
}
