package org.gham.report.site;

import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.gham.platform.http.ProblemException;
import org.gham.report.api.QueryValues;
import org.gham.solar.station.Place;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A route's {@code @BeanParam} that names a place. A faulty value is a 400 that names the parameter. */
public record PointParameters(
        @RestQuery @Nullable String latitude,
        @RestQuery @Nullable String longitude,
        @RestQuery @Nullable String elevation,
        @RestQuery @Nullable String simulated) {

    /** For a route that names a station instead. */
    public static final PointParameters NONE = new PointParameters(null, null, null, null);

    /** @param ground the elevation at a latitude and longitude, for when none is given */
    Place place(BiFunction<Double, Double, OptionalDouble> ground) {
        double north = QueryValues.required("latitude", latitude, -90, 90, "degrees");
        double east = QueryValues.required("longitude", longitude, -180, 180, "degrees");
        OptionalDouble given = QueryValues.number("elevation", elevation, -500, 9000, "metres");
        double height = given.orElseGet(() -> ground.apply(north, east)
                .orElseThrow(() -> ProblemException.badRequest(
                        "elevation is needed, in metres above sea level: no elevation grid covers this place")));
        return new Place(north, east, height);
    }
}
