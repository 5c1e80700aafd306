package org.gham.ingest;

import java.nio.file.Path;
import org.gham.platform.hop.TestHop;

/** Reaches the topology, which is private to its package. */
public final class IngestHop {

    private IngestHop() {}

    public static TestHop in(Path folder) {
        return TestHop.inMemory(folder, new IngestTopology()::topology);
    }
}
