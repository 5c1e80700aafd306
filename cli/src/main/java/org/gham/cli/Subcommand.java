package org.gham.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command of {@code gham}. It returns the exit status. */
public abstract class Subcommand implements Callable<Integer> {

    @Spec
    protected CommandSpec spec;

    /** For its results. */
    protected final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** For progress and problems. */
    protected final PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
