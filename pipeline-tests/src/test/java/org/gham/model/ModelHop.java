package org.gham.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.gham.platform.hop.TestHop;

/** Reaches the topology, which is private to its package. */
public final class ModelHop {

    private ModelHop() {}

    public static TestHop in(Path folder) throws IOException {
        return TestHop.inMemory(folder, new ModelTopology(Optional.empty())::topology);
    }
}
