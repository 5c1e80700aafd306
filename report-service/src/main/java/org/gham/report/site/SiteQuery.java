package org.gham.report.site;

import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Set;
import org.gham.planning.PlanParameter;
import org.gham.planning.PlanParameters;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * A route's {@code @BeanParam} that holds a place, or a station by the {@code id} in its path, and any other {@link
 * PlanParameter}s. {@code PlanApiFilter} documents them.
 */
public record SiteQuery(
        @Context UriInfo address, @RestQuery @Nullable String simulated) {

    /** A list may also be given by repeating its parameter. */
    private static final Set<String> LISTS =
            Set.of(PlanParameter.KWP.key, PlanParameter.HORIZON.key, PlanParameter.PROFILE.key);

    /** Null for a place. */
    @Nullable
    String station() {
        return address.getPathParameters().getFirst("id");
    }

    public PlanParameters given() {
        MultivaluedMap<String, String> query = address.getQueryParameters();
        return new PlanParameters(key ->
                LISTS.contains(key) ? String.join(",", query.getOrDefault(key, List.of())) : query.getFirst(key));
    }
}
