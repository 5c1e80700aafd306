package org.gham.report.map;

import org.gham.platform.http.ProblemException;
import org.gham.terrain.Extent;
import org.gham.terrain.MapLayer;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A route's {@code @BeanParam} that chooses a map. A faulty value is a 400 that names the parameter. */
public record MapParameters(
        @RestQuery @Nullable String month,
        @RestQuery @Nullable String bbox,
        @RestQuery @Nullable String simulated) {

    MapLayer layer() {
        String text = month;
        return text == null || text.isBlank() ? MapLayer.YEAR : ProblemException.checking(() -> MapLayer.parse(text));
    }

    /** Null for the whole network. */
    @Nullable
    Extent extent() {
        try {
            return bbox == null || bbox.isBlank() ? null : Extent.parse(bbox);
        } catch (IllegalArgumentException e) {
            throw ProblemException.badRequest("bbox cannot be '" + bbox + "': " + e.getMessage());
        }
    }
}
