package org.gham.platform.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * {@code /q/} needs no token, and a proxy keeps it private by passing on other prefixes only. That holds only if a path
 * such as {@code /api/../q/metrics}, which some proxies pass on as it is, does not lead there.
 */
@Singleton
final class ManagementPaths {

    private static final String PREFIX = "/q/";
    private static final int PRIORITY = 400;

    void guard(@Observes Filters filters) {
        filters.register(ManagementPaths::refuseDetours, PRIORITY);
    }

    private static void refuseDetours(RoutingContext context) {
        if (context.normalizedPath().startsWith(PREFIX)
                && !context.request().path().startsWith(PREFIX)) {
            context.response().setStatusCode(404).end();
        } else {
            context.next();
        }
    }
}
