package org.gham.formats.receipt;

import java.util.ArrayList;
import java.util.List;

/** Gathers problems, keeping so few of them that a hopeless file cannot fill the memory. */
public final class Problems {

    private static final int KEPT = 1000;

    private final List<Problem> ofFiles = new ArrayList<>();
    private final List<Problem> ofRows = new ArrayList<>();
    private long dropped;
    private final List<Problem> refusals = new ArrayList<>();
    private int refused;
    private String lastFile = "";

    public void add(Problem problem) {
        List<Problem> kind = problem.line() == 0 ? ofFiles : ofRows;
        if (kind.size() < KEPT) {
            kind.add(problem);
        } else {
            dropped++;
            lastFile = problem.file();
        }
    }

    /** Adds the reason why a row, a cell or a column is not taken. */
    public void refuse(Problem problem) {
        if (refused++ < KEPT) {
            refusals.add(problem);
        }
        add(problem);
    }

    public int refused() {
        return refused;
    }

    /** The first of the problems by which something was refused. */
    public List<Problem> refusals() {
        return List.copyOf(refusals);
    }

    /** Those of whole files first, since they often explain the rest. */
    public List<Problem> list() {
        List<Problem> all = new ArrayList<>(ofFiles);
        all.addAll(ofRows);
        if (dropped > 0) {
            all.add(new Problem(lastFile, 0, null, dropped + " more problems are not listed"));
        }
        return List.copyOf(all);
    }
}
