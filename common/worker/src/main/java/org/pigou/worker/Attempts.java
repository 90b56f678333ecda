package org.pigou.worker;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** The attempts under way on this worker, and the runs that it has been told to stop. */
@Singleton
class Attempts {
    /** A stop that is forgotten does little harm: the gateway repeats it as soon as the run reports progress. */
    private static final int STOPS_REMEMBERED = 50_000;

    private final Set<Attempt> running = new HashSet<>();
    private final Cache<String, Boolean> stopped = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(STOPS_REMEMBERED)
            .build();
    private boolean closed;
    private boolean hasHadAny;
    private long lastEnd;

    synchronized void add(Attempt attempt) {
        requireOpen();
        running.add(attempt);
        hasHadAny = true;
    }

    /** Throws if this worker is shutting down. */
    synchronized void requireOpen() {
        if (closed) {
            throw new Attempt.Stopped();
        }
    }

    synchronized void remove(Attempt attempt) {
        running.remove(attempt);
        lastEnd = System.nanoTime();
        notifyAll();
    }

    /** Whether this worker has ever begun a job. */
    synchronized boolean hasHadAny() {
        return hasHadAny;
    }

    /** Returns once no attempt has been under way for so long. Throws if this worker is shutting down. */
    synchronized void awaitIdle(Duration pause) {
        try {
            while (!running.isEmpty() || (hasHadAny && System.nanoTime() - lastEnd < pause.toNanos())) {
                TimeUnit.NANOSECONDS.timedWait(this, pause.toNanos());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Attempt.Stopped();
        }
        requireOpen();
    }

    synchronized List<Attempt> running() {
        return List.copyOf(running);
    }

    synchronized void stop(String run) {
        stopped.put(run, true);
        running.stream().filter(attempt -> attempt.run.toString().equals(run)).forEach(Attempt::stop);
    }

    /**
     * Whether a stop of this run was ever heard. The run may be wanted all the same, if the database has since been
     * restored.
     */
    synchronized boolean wasStopped(UUID run) {
        return stopped.getIfPresent(run.toString()) != null;
    }

    /** Takes no more attempts, and gives those under way this long to end. Returns those that it then had to stop. */
    synchronized List<Attempt> drain(Duration timeout) throws InterruptedException {
        closed = true;
        long deadline = System.nanoTime() + timeout.toNanos();
        while (!running.isEmpty() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        running.forEach(Attempt::stop);
        return List.copyOf(running);
    }

    synchronized boolean isClosed() {
        return closed;
    }
}
