package org.gham.ingest.page;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.MULTIPART_FORM_DATA;
import static org.gham.platform.http.ProblemException.checking;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.ingest.station.KnownStations;
import org.gham.ingest.station.StationBody;
import org.gham.ingest.upload.Preview;
import org.gham.ingest.upload.Receipt;
import org.gham.ingest.upload.UploadFiles;
import org.gham.ingest.upload.UploadParameters;
import org.gham.ingest.upload.UploadService;
import org.gham.platform.access.Caller;
import org.gham.platform.access.OpenId;
import org.gham.platform.access.UploadPageRequests;
import org.gham.platform.http.ProblemException;
import org.gham.platform.http.RequestForwarder;
import org.gham.solar.station.Station;
import org.jboss.resteasy.reactive.Cache;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/**
 * Previews the upload page's files, and keeps them. The page sends the files each time, so a replica holds nothing between
 * two requests, and any replica can take the next.
 */
@Path(UploadPageRequests.PATH)
@RolesAllowed("write")
@Produces(APPLICATION_JSON)
public class PreviewRoutes {

    /** A field of the form that holds a new station, as the body of {@code PUT /api/v1/stations/{id}} with its id. */
    private static final String NEW_STATION = "new-station";

    /** A station that the clerk can choose. */
    public record StationChoice(String id, String name) {}

    private final UploadService uploads;
    private final KnownStations stations;
    private final SecurityIdentity identity;
    private final ObjectMapper json;
    private final RequestForwarder forwarder;
    private final String reportUrl;

    PreviewRoutes(
            UploadService uploads,
            KnownStations stations,
            SecurityIdentity identity,
            ObjectMapper json,
            RequestForwarder forwarder,
            @ConfigProperty(name = "gham.report-url") String reportUrl) {
        this.uploads = uploads;
        this.stations = stations;
        this.identity = identity;
        this.json = json;
        this.forwarder = forwarder;
        this.reportUrl = reportUrl;
    }

    @GET
    @Path("/stations")
    @Cache(noStore = true)
    public List<StationChoice> stations() {
        Caller caller = Caller.of(identity);
        return stations.all().stream()
                .filter(station -> caller.mayWrite(station.id()))
                .map(station -> new StationChoice(station.id(), station.name()))
                .toList();
    }

    @POST
    @Path("/preview")
    @Consumes(MULTIPART_FORM_DATA)
    public Preview preview(MultipartFormDataInput form, @RestQuery @Nullable String plotted) throws IOException {
        try (UploadFiles files = new UploadFiles()) {
            UploadParameters parameters = parameters(files.addAll(form));
            return uploads.preview(files.all(), parameters, plotted, Caller.of(identity));
        }
    }

    @POST
    @Path("/keep")
    @Consumes(MULTIPART_FORM_DATA)
    public Receipt keep(MultipartFormDataInput form) throws IOException {
        try (UploadFiles files = new UploadFiles()) {
            UploadParameters parameters = parameters(files.addAll(form));
            return uploads.upload(files.all(), parameters, false, Caller.of(identity));
        }
    }

    /** Report cannot read this page's cookie, so it is sent the provider's token that the cookie holds. */
    @GET
    @Path("/status")
    public Response status(RoutingContext context) throws InterruptedException {
        HttpServerRequest request = context.request();
        OpenId.token(context).ifPresent(token -> request.headers().set(HttpHeaders.AUTHORIZATION, "Bearer " + token));
        request.headers().remove(HttpHeaders.COOKIE);
        return forwarder.get(reportUrl, "/api/v1/status", request);
    }

    /** Files that passed their preview are refused if the stations have changed since. */
    @ServerExceptionMapper
    Response refused(RefusedFileException cause) {
        return UploadService.problem(cause).response().build();
    }

    private UploadParameters parameters(List<Map.Entry<String, String>> fields) throws JsonProcessingException {
        List<Map.Entry<String, String>> others = new ArrayList<>();
        List<Station> added = new ArrayList<>();
        for (Map.Entry<String, String> field : fields) {
            if (field.getKey().equals(NEW_STATION)) {
                added.add(newStation(field.getValue()));
            } else {
                others.add(field);
            }
        }
        return checking(() -> UploadParameters.parse(others)).withNewStations(added);
    }

    private Station newStation(String text) throws JsonProcessingException {
        StationBody body = json.readValue(text, StationBody.class);
        String id = body == null ? null : body.id();
        if (body == null || id == null) {
            throw ProblemException.badRequest("a new station needs an id");
        }
        Caller.of(identity).requireAdmin(id);
        return checking(() -> body.station(id));
    }
}
