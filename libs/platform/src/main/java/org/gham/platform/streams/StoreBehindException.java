package org.gham.platform.streams;

/** A global store lacks a record that has been committed, or is ahead of the task. The step is tried again in a moment. */
public final class StoreBehindException extends RuntimeException {

    private static final long serialVersionUID = 1;

    public StoreBehindException(String key) {
        super(key, null, false, false);
    }
}
