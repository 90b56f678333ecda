package org.pigou.gateway.shares;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/** Heap for the requests in progress, of which each user may have half. Requests wait for it in order of arrival. */
final class Memory {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final int KIB = 1 << 10;

    private final int kibibytes;
    private final Semaphore all;
    private final LoadingCache<String, Semaphore> byUser;

    Memory(long bytes) {
        kibibytes = (int) Math.min(Integer.MAX_VALUE, bytes / KIB);
        all = new Semaphore(kibibytes, true);
        byUser = Caffeine.newBuilder()
                .weakValues()
                .executor(Runnable::run)
                .build(user -> new Semaphore(kibibytes / 2, true));
    }

    /**
     * Waits for the memory, or refuses. No request is charged more than a user's half, so that even the largest gets its
     * turn. Run what it returns in order to give the memory back.
     */
    Runnable take(String user, long bytes) {
        int wanted = (int) Math.min(bytes / KIB, kibibytes / 2);
        Semaphore own = byUser.get(user);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        if (acquire(own, wanted, deadline)) {
            if (acquire(all, wanted, deadline)) {
                return () -> {
                    all.release(wanted);
                    own.release(wanted);
                };
            }
            own.release(wanted);
        }
        throw new Refusal(
                Problem.Type.TOO_MANY,
                "Other large requests hold the memory that this one needs (PIGOU_REQUEST_MEMORY). Try again shortly.");
    }

    double shareInUse() {
        return 1 - (double) all.availablePermits() / kibibytes;
    }

    private static boolean acquire(Semaphore memory, int wanted, long deadline) {
        try {
            return memory.tryAcquire(wanted, deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
