package org.gham.platform.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets only so many requests do some costly work at once. One that has waited too long for its turn gets a 503. */
public final class ConcurrencyLimit {

    private final Semaphore free;
    private final Duration patience;
    private final String refusal;

    /** {@code refusal} is the detail of the 503. */
    public ConcurrencyLimit(int atOnce, Duration patience, String refusal) {
        this.free = new Semaphore(atOnce, true);
        this.patience = patience;
        this.refusal = refusal;
    }

    public <T> T run(Supplier<T> work) {
        begin();
        try {
            return work.get();
        } finally {
            end();
        }
    }

    /** For work that throws checked exceptions. Call {@link #end} after it, in a {@code finally} block. */
    public void begin() {
        if (!await()) {
            throw ProblemException.unavailable(refusal);
        }
    }

    public void end() {
        free.release();
    }

    private boolean await() {
        try {
            return free.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
