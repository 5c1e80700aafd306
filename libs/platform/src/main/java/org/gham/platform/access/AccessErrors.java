package org.gham.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import org.gham.platform.http.ProblemDetails;
import org.gham.platform.process.Meters;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers and counts the requests that Quarkus Security refuses. */
public record AccessErrors(SecurityIdentity identity, MeterRegistry meters) {

    /** Quarkus makes this class at the first refusal, but Prometheus needs the counters from the start. */
    static void registerCounters(@Observes StartupEvent start, MeterRegistry meters) {
        counter(meters, "credentials");
        counter(meters, "role");
    }

    @ServerExceptionMapper(UnauthorizedException.class)
    Response unauthorized(HttpServerRequest request) {
        boolean wrongToken = request.headers().contains(HttpHeaders.AUTHORIZATION);
        if (!wrongToken && asksForAPage(request)) {
            // The link is relative, because behind a proxy the service does not know its own address.
            String page = request.path().substring(1);
            String root =
                    "./" + "../".repeat(page.length() - page.replace("/", "").length());
            String next = page + (request.query() == null ? "" : "?" + request.query());
            return Response.status(Response.Status.SEE_OTHER)
                    .header(HttpHeaders.LOCATION, root + Sessions.SIGN_IN + "?next=" + URLEncoder.encode(next, UTF_8))
                    .build();
        }
        counter(meters, "credentials").increment();
        String detail = wrongToken ? "the token is not known" : "this needs the header 'Authorization: Bearer TOKEN'";
        return ProblemDetails.of(401, detail)
                .response()
                .header(HttpHeaders.WWW_AUTHENTICATE, wrongToken ? "Bearer error=\"invalid_token\"" : "Bearer")
                .build();
    }

    @ServerExceptionMapper(ForbiddenException.class)
    Response forbidden(ResourceInfo route) {
        counter(meters, "role").increment();
        RolesAllowed allowed = route.getResourceMethod().getAnnotation(RolesAllowed.class);
        allowed = allowed != null ? allowed : route.getResourceClass().getAnnotation(RolesAllowed.class);
        String roles = allowed == null ? AccessRole.ADMIN.key() : String.join(" or ", allowed.value());
        return ProblemDetails.response(
                403,
                "this needs the role " + roles + ", which '"
                        + Caller.of(identity).name() + "' does not have");
    }

    private static boolean asksForAPage(HttpServerRequest request) {
        return request.method().equals(HttpMethod.GET)
                && !request.path().startsWith("/api/")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML);
    }

    private static Counter counter(MeterRegistry meters, String cause) {
        return new Meters(meters)
                .counter(
                        "gham.requests.refused",
                        "Requests refused for their credentials or their role",
                        "cause",
                        cause);
    }
}
