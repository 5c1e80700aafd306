package org.gham.ingest.page;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gham.platform.access.AccessRole;
import org.gham.platform.access.Caller;
import org.gham.platform.access.OpenId;
import org.gham.platform.access.Sessions;
import org.gham.platform.access.UploadPageRequests;
import org.gham.platform.http.ProblemException;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the upload page and signs its user in. A token needs no route for that: the script sends it each time. */
@Path(UploadPageRequests.PATH)
@PermitAll
public class UploadPageRoutes {

    /**
     * Who is at the page, and what they can choose there.
     *
     * @param name null if nobody is signed in
     */
    public record PageUser(@Nullable String name, boolean mayWrite, boolean mayRegister, List<FieldChoice> fields) {}

    private final UploadPage page;
    private final OpenId openId;
    private final SecurityIdentity identity;

    UploadPageRoutes(UploadPage page, OpenId openId, SecurityIdentity identity) {
        this.page = page;
        this.openId = openId;
        this.identity = identity;
    }

    /** The page's links are relative, and would be wrong after a final slash. */
    @GET
    public Response page(RoutingContext context) {
        return context.request().path().endsWith("/") ? backToPage("") : page.html();
    }

    @GET
    @Path("/assets/{file}")
    public Response asset(@RestPath String file, @RestQuery("v") @Nullable String version) {
        return page.asset(file, version);
    }

    @GET
    @Path("/user")
    public Response user() {
        Caller caller = Caller.of(identity);
        PageUser user = new PageUser(
                caller.isKnown() ? caller.name() : null,
                caller.has(AccessRole.WRITE),
                caller.has(AccessRole.ADMIN),
                FieldChoice.ALL);
        return UploadPage.withHeaders(Response.ok(user, APPLICATION_JSON), "no-store");
    }

    /** Leads to the OpenID Connect provider, which leads back here. */
    @GET
    @Path("/provider")
    public Response provider(@RestQuery @Nullable String state, RoutingContext context) {
        if (!openId.isEnabled()) {
            throw new NotFoundException();
        }
        if (Caller.of(identity).isKnown()) {
            return backToPage("");
        }
        // With a state, the provider sent the browser back without a valid sign-in. Another try would start a loop.
        return state == null ? openId.redirectToProvider(context) : backToPage("#not-confirmed");
    }

    @POST
    @Path("/sign-out")
    public void signOut(RoutingContext context) {
        if (!UploadPageRequests.isFromPage(context.request().headers())) {
            throw new ProblemException(403, "only the upload page signs its user out");
        }
        for (String name : OpenId.sessionCookies(context.request())) {
            context.response()
                    .addCookie(Sessions.cookie(name, "", context.request())
                            .setPath(UploadPageRequests.PATH)
                            .setMaxAge(0));
        }
    }

    private static Response backToPage(String fragment) {
        return UploadPage.withHeaders(
                Response.status(Response.Status.SEE_OTHER)
                        .header(HttpHeaders.LOCATION, ".." + UploadPageRequests.PATH + fragment),
                "no-store");
    }
}
