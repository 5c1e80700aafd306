package org.gham.platform.kafka;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.schemas.BuiltInRegistry;
import org.gham.schemas.OutsideRegistry;
import org.gham.schemas.Registry;

/** Chooses where schema ids come from. */
@Singleton
final class Registries {

    @Produces
    @Singleton
    Registry registry(
            @ConfigProperty(name = "gham.schema-registry.url") Optional<String> url,
            @ConfigProperty(name = "gham.schema-registry.user-info") Optional<String> userInfo) {
        return url.isPresent() ? new OutsideRegistry(url.get(), userInfo.orElse(null)) : new BuiltInRegistry();
    }
}
