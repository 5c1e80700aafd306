package org.gham.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;

/** Finds out who sent a request. */
@Singleton
final class Credentials {

    private final Tokens tokens;
    private final Sessions sessions;
    private final OpenId openId;

    Credentials(Tokens tokens, Sessions sessions, OpenId openId) {
        this.tokens = tokens;
        this.sessions = sessions;
        this.openId = openId;
    }

    /** {@link Caller#NOBODY} if it has no credentials, or wrong ones. */
    Uni<Caller> caller(RoutingContext request) {
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null) {
            return secret(header)
                    .flatMap(tokens::withSecret)
                    .map(token -> Uni.createFrom().item(token.caller))
                    .orElseGet(() -> openId.caller(request));
        }
        return Optional.ofNullable(request.request().getCookie(Sessions.COOKIE))
                .map(Cookie::getValue)
                .flatMap(cookie -> sessions.caller(cookie, Instant.now()))
                .map(caller -> Uni.createFrom().item(caller))
                .orElseGet(() -> openId.caller(request).map(Caller::reading));
    }

    /** Schema registry clients know only Basic: the password is then the token, and the user's name is not looked at. */
    static Optional<String> secret(String header) {
        String[] words = header.strip().split(" +", 2);
        if (words.length < 2) {
            return Optional.empty();
        }
        return switch (words[0].toLowerCase(Locale.ROOT)) {
            case "bearer" -> Optional.of(words[1]);
            case "basic" -> password(words[1]);
            default -> Optional.empty();
        };
    }

    private static Optional<String> password(String encoded) {
        try {
            String pair = new String(Base64.getDecoder().decode(encoded), UTF_8);
            return Optional.of(pair.substring(pair.indexOf(':') + 1));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
