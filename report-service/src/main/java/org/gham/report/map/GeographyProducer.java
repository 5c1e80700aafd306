package org.gham.report.map;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.terrain.Geography;

/** Reads the operator's elevation grid and boundary. The service does not start on a faulty file. */
@Singleton
final class GeographyProducer {

    @Produces
    @Singleton
    @Startup
    Geography geography(
            @ConfigProperty(name = "gham.map.elevation") Optional<Path> elevation,
            @ConfigProperty(name = "gham.map.boundary") Optional<Path> boundary) {
        return Geography.read(elevation.orElse(null), boundary.orElse(null));
    }
}
