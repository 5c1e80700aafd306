package org.gham.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.platform.http.Problem;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a write that does not carry {@code gham.token}. */
public final class WriteToken {

    private static final Set<String> READS = Set.of("GET", "HEAD");

    private final Optional<String> token;

    WriteToken(@ConfigProperty(name = "gham.token") Optional<String> token) {
        this.token = token;
    }

    @ServerRequestFilter
    Optional<Response> check(ContainerRequestContext request) {
        String given = String.valueOf(request.getHeaderString(HttpHeaders.AUTHORIZATION));
        if (READS.contains(request.getMethod())
                || request.getUriInfo().getPath().startsWith("/registry/")
                || token.filter(secret ->
                                MessageDigest.isEqual(("Bearer " + secret).getBytes(UTF_8), given.getBytes(UTF_8)))
                        .isPresent()) {
            return Optional.empty();
        }
        return Optional.of(Problem.of(401, "a write needs the header 'Authorization: Bearer TOKEN'")
                .response()
                .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
                .build());
    }
}
