package org.gham.report.plan;

import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Set;
import org.gham.planning.PlanParameter;
import org.gham.planning.PlanParameters;

/** A route's {@code @BeanParam} that holds the {@link PlanParameter}s. {@link PlanApiFilter} documents them. */
public record PlanQuery(@Context UriInfo address) {

    /** A list may also be given by repeating its parameter. */
    private static final Set<String> LISTS =
            Set.of(PlanParameter.KWP.key, PlanParameter.HORIZON.key, PlanParameter.PROFILE.key);

    PlanParameters given() {
        MultivaluedMap<String, String> query = address.getQueryParameters();
        return new PlanParameters(key ->
                LISTS.contains(key) ? String.join(",", query.getOrDefault(key, List.of())) : query.getFirst(key));
    }
}
