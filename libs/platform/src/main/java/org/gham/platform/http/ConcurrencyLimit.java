package org.gham.platform.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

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

    /** Work that may throw a checked exception. */
    public interface Work<T, E extends Exception> {
        T get() throws E;
    }

    public <T, E extends Exception> T run(Work<T, E> work) throws E {
        if (!await()) {
            throw ProblemException.unavailable(refusal);
        }
        try {
            return work.get();
        } finally {
            free.release();
        }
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
