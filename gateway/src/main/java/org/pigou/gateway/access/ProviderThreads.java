package org.pigou.gateway.access;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/** A few threads for calls that may wait for the identity provider. Anyone can cause those, so they take no user's. */
final class ProviderThreads {
    private static final int THREADS = 4;
    private static final int MOST_WAITING = 256;

    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(THREADS, THREADS, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(MOST_WAITING));

    ProviderThreads() {
        threads.allowCoreThreadTimeOut(true);
    }

    <T> CompletableFuture<T> supply(Supplier<T> call) {
        try {
            return CompletableFuture.supplyAsync(call, threads);
        } catch (RejectedExecutionException e) {
            return CompletableFuture.failedFuture(
                    new Refusal(Problem.Type.TOO_MANY, "Too many are signing in at once. Try again shortly."));
        }
    }
}
