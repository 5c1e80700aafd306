package org.gham.schemas;

import org.apache.kafka.common.errors.SerializationException;

/** Bytes that are no value of their topic, however often they are tried. */
public final class UndecodableException extends SerializationException {

    private static final long serialVersionUID = 1;

    UndecodableException(String message) {
        super(message);
    }

    UndecodableException(String message, Throwable cause) {
        super(message, cause);
    }
}
