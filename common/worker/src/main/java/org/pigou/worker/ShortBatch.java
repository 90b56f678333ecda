package org.pigou.worker;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.pigou.batch.Batch;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/** Computes a batch on the spot if that is quicker than handing it out. The shards, and so the result, are the same. */
final class ShortBatch implements Monitor {
    /** Handing out shards and collecting them takes about half as long as this. */
    private static final long LONGEST = Duration.ofMillis(300).toNanos();

    /** The first runs are slow, and a collection may pause them. */
    private static final long GRACE = Duration.ofMillis(20).toNanos();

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
        if (nanoseconds.getAsLong() - start > GRACE + done * LONGEST) {
            throw new TooLong();
        }
    }
}
