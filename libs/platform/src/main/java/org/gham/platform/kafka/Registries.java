package org.gham.platform.kafka;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.gham.schemas.BuiltInRegistry;
import org.gham.schemas.Registry;

/** Chooses where schema ids come from. */
@Singleton
final class Registries {

    @Produces
    @Singleton
    Registry registry() {
        return new BuiltInRegistry();
    }
}
