package org.gham.platform.streams;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A key's stored value before and after a record. Null stands for none, and at most one of the two is null. */
public record Change<V>(
        String key, @Nullable V before, @Nullable V now) {

    /** The new value, or else the one that is gone. */
    public V either() {
        return Objects.requireNonNull(now == null ? before : now);
    }
}
