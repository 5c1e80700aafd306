package org.gham.stats;

import java.nio.file.Path;
import org.gham.platform.hop.TestHop;
import org.gham.solar.drift.Watch;

/** Reaches the topology, which is private to its package. */
public final class StatsHop {

    private StatsHop() {}

    public static TestHop in(Path folder) {
        return TestHop.inMemory(folder, new StatsTopology(new Watch())::topology);
    }
}
