package org.gham.report;

import java.nio.file.Path;
import org.gham.platform.hop.TestHop;

/** Reaches the topology, which is private to its package. */
public final class ReportHop {

    private ReportHop() {}

    public static TestHop in(Path folder) {
        return TestHop.inMemory(folder, new ReportTopology()::topology);
    }
}
