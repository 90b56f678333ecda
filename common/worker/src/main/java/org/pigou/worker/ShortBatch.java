package org.pigou.worker;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.pigou.batch.Batch;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/**
 * Computes a whole batch on this worker if that is quicker than distributing its shards. The shards, and so the result,
 * are the same.
 */
final class ShortBatch implements Monitor {
    /** The longest that a short batch may take. Distributing shards and collecting them takes about half as long. */
    private static final long LONGEST_NANOS = Duration.ofMillis(300).toNanos();

    /** Extra time at the start, since the first runs are slow and the garbage collector may pause them. */
    private static final long GRACE_NANOS = Duration.ofMillis(20).toNanos();

    private static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final LongSupplier nanoseconds;
    private final long start;
    private final Monitor attempt;
    private double done;

    private ShortBatch(Monitor attempt, LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
        start = nanoseconds.getAsLong();
        this.attempt = attempt;
    }

    /** Empty as soon as the pace shows that the batch is not short. */
    static Optional<Result> run(Batch batch, Monitor attempt, LongSupplier nanoseconds) {
        try {
            return Optional.of(batch.run(new ShortBatch(attempt, nanoseconds)));
        } catch (TooLong e) {
            return Optional.empty();
        }
    }

    @Override
    public void progress(double share) {
        attempt.checkpoint();
        done = Math.max(done, share);
        if (nanoseconds.getAsLong() - start > GRACE_NANOS + done * LONGEST_NANOS) {
            throw new TooLong();
        }
    }
}
