package org.gham.ingest.upload;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.MULTIPART_FORM_DATA;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static org.gham.platform.http.ProblemException.checking;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.platform.access.Caller;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Accepts files, as the whole body or as the parts of a form. {@code META-INF/openapi.yaml} describes these routes. */
@Path("/api/v1")
@Produces(APPLICATION_JSON)
public class UploadRoutes {

    private static final String STATION_LIST = "/stations";
    private static final String ONE_STATION = "/stations/{id}/observations";
    private static final String MANY_STATIONS = "/observations";

    private final UploadService uploads;
    private final SecurityIdentity identity;
    private final UriInfo uri;

    /** The identity and the URI are proxies for those of the current request. */
    UploadRoutes(UploadService uploads, SecurityIdentity identity, UriInfo uri) {
        this.uploads = uploads;
        this.identity = identity;
        this.uri = uri;
    }

    @POST
    @Path(ONE_STATION)
    @RolesAllowed("write")
    @Consumes(WILDCARD)
    public Receipt ofOne(InputStream body) throws IOException {
        return upload(body, false);
    }

    @POST
    @Path(ONE_STATION)
    @RolesAllowed("write")
    @Consumes(MULTIPART_FORM_DATA)
    public Receipt ofOneInForm(MultipartFormDataInput form) throws IOException {
        return upload(form, false);
    }

    @POST
    @Path(MANY_STATIONS)
    @RolesAllowed("write")
    @Consumes(WILDCARD)
    public Receipt ofMany(InputStream body) throws IOException {
        return upload(body, false);
    }

    @POST
    @Path(MANY_STATIONS)
    @RolesAllowed("write")
    @Consumes(MULTIPART_FORM_DATA)
    public Receipt ofManyInForm(MultipartFormDataInput form) throws IOException {
        return upload(form, false);
    }

    @POST
    @Path(STATION_LIST)
    @Consumes(WILDCARD)
    public Receipt list(InputStream body) throws IOException {
        return upload(body, true);
    }

    @POST
    @Path(STATION_LIST)
    @Consumes(MULTIPART_FORM_DATA)
    public Receipt listInForm(MultipartFormDataInput form) throws IOException {
        return upload(form, true);
    }

    private Receipt upload(InputStream body, boolean listsOnly) throws IOException {
        UploadParameters parameters = checking(() -> UploadParameters.parse(entries()));
        try (UploadFiles files = new UploadFiles()) {
            files.add(body, parameters.filename());
            return uploads.upload(files.all(), parameters, listsOnly, Caller.of(identity));
        }
    }

    private Receipt upload(MultipartFormDataInput form, boolean listsOnly) throws IOException {
        List<Map.Entry<String, String>> entries = entries();
        try (UploadFiles files = new UploadFiles()) {
            entries.addAll(files.addAll(form));
            return uploads.upload(
                    files.all(), checking(() -> UploadParameters.parse(entries)), listsOnly, Caller.of(identity));
        }
    }

    private List<Map.Entry<String, String>> entries() {
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        uri.getQueryParameters()
                .forEach((name, values) ->
                        values.forEach(value -> entries.add(Map.entry(name, Objects.toString(value, "")))));
        String id = uri.getPathParameters().getFirst("id");
        if (id != null) {
            entries.add(Map.entry("station", id));
        }
        return entries;
    }

    @ServerExceptionMapper
    Response refused(RefusedFileException cause) {
        return UploadService.problem(cause)
                .withOptionHelp("Over HTTP an option is a query parameter: --date-order dmy is ?date-order=dmy.")
                .response()
                .build();
    }
}
