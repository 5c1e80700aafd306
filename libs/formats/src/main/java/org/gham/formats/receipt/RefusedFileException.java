package org.gham.formats.receipt;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All files of a read are refused. The message names the file, the cause and, if possible, how to fix it. */
public final class RefusedFileException extends IOException {

    private static final long serialVersionUID = 1L;
    private static final int CAUSES_SHOWN = 8;

    private enum Kind {
        FAULTY,
        UNRECOGNISED,
        OVER_LIMIT
    }

    private final Kind kind;
    private final Problem problem;

    private RefusedFileException(Kind kind, String file, int line, String reason) {
        this.kind = kind;
        this.problem = new Problem(file, line, null, reason);
    }

    /** The file is of a known layout, but damaged or ambiguous. */
    public static RefusedFileException faulty(String file, int line, String cause) {
        return new RefusedFileException(Kind.FAULTY, file, line, cause);
    }

    /** The file is of no known layout. Within a folder, zip or workbook such a part is skipped. */
    public static RefusedFileException unrecognised(String file, String cause) {
        return new RefusedFileException(Kind.UNRECOGNISED, file, 0, cause);
    }

    public static RefusedFileException overLimit(String file, int line, String cause) {
        return new RefusedFileException(Kind.OVER_LIMIT, file, line, cause);
    }

    public static RefusedFileException tooMany(String file, int line, int limit, String things) {
        return overLimit(file, line, "there are more than the limit of " + limit + " " + things);
    }

    /** Not one of the things wanted could be read, for these reasons. */
    public static RefusedFileException empty(String file, String wanted, List<Problem> causes) {
        Stream<String> lines = causes.stream().limit(CAUSES_SHOWN).map(cause -> "\n" + cause);
        return faulty(file, 0, "no " + wanted + " could be read" + lines.collect(Collectors.joining()));
    }

    public boolean isOverLimit() {
        return kind == Kind.OVER_LIMIT;
    }

    public boolean isUnrecognised() {
        return kind == Kind.UNRECOGNISED;
    }

    public Problem asProblem() {
        return problem;
    }

    @Override
    public String getMessage() {
        return asProblem().toString();
    }
}
