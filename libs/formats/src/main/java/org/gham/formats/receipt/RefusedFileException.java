package org.gham.formats.receipt;

import java.util.List;

/** Nothing is taken from a delivery. The message names the file and the cause and, where there is one, the cure. */
public final class RefusedFileException extends Exception {

    private static final long serialVersionUID = 1L;
    private static final int CAUSES_SHOWN = 8;

    private enum Kind {
        FAULTY,
        UNRECOGNISED,
        OVER_LIMIT
    }

    private final Kind kind;
    private final String file;
    private final int line;
    private final String reason;

    private RefusedFileException(Kind kind, String file, int line, String reason) {
        this.kind = kind;
        this.file = file;
        this.line = line;
        this.reason = reason;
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

    /** Not one of the things wanted could be read, for these reasons. */
    public static RefusedFileException empty(String file, String wanted, List<Problem> causes) {
        StringBuilder message = new StringBuilder("no " + wanted + " could be read");
        causes.stream()
                .limit(CAUSES_SHOWN)
                .forEach(cause -> message.append('\n').append(cause));
        return faulty(file, 0, message.toString());
    }

    public boolean isOverLimit() {
        return kind == Kind.OVER_LIMIT;
    }

    public boolean isUnrecognised() {
        return kind == Kind.UNRECOGNISED;
    }

    public Problem asProblem() {
        return new Problem(file, line, null, reason);
    }

    /** The notice for a part that is passed over while the rest is read. */
    public Problem asSkipped() {
        return new Problem(file, line, null, "skipped: " + reason);
    }

    @Override
    public String getMessage() {
        return asProblem().toString();
    }
}
