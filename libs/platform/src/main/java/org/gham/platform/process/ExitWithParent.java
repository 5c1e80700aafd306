package org.gham.platform.process;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Under {@code gham up}, which sets {@code gham.parent}, leaves no service behind if that command is killed. */
@Singleton
final class ExitWithParent {

    private final Optional<Long> parent;

    ExitWithParent(@ConfigProperty(name = "gham.parent") Optional<Long> parent) {
        this.parent = parent;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows the exit.
    void watch(@Observes StartupEvent started) {
        parent.ifPresent(pid -> ProcessHandle.of(pid)
                .ifPresentOrElse(process -> process.onExit().thenRun(Quarkus::asyncExit), Quarkus::asyncExit));
    }
}
