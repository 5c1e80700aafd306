package org.gham.cli.read;

import org.gham.cli.Failure;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a station is. */
public final class PlaceOptions {

    @Option(names = "--latitude", paramLabel = "DEGREES", description = "North is positive.")
    private @Nullable Double latitude;

    @Option(names = "--longitude", paramLabel = "DEGREES", description = "East is positive.")
    private @Nullable Double longitude;

    @Option(names = "--elevation", paramLabel = "METRES", description = "Above sea level.")
    private @Nullable Double elevation;

    /** Null if none of the three is given. */
    public @Nullable Place place() {
        if (latitude == null && longitude == null && elevation == null) {
            return null;
        } else if (latitude == null || longitude == null || elevation == null) {
            throw Failure.refused("a place needs all three of --latitude, --longitude and --elevation");
        }
        double[] given = {latitude, longitude, elevation};
        return Failure.refusingBadInput(() -> new Place(given[0], given[1], given[2]));
    }
}
