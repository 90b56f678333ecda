package org.pigou.worker;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pigou.model.Monitor;

/**
 * Shares this worker's processors among batches. Many shards may be under way, but only a few compute at a time.
 * After each time slice the processor goes to the user who has waited longest, and then to that user's batch that
 * has. So neither a large batch nor many hold up a small one.
 */
@Singleton
class FairScheduler {
    private static final long SLICE_NANOS = Duration.ofMillis(100).toNanos();

    private final List<Permit> permits = new ArrayList<>();
    private final int processors;
    private long granted;

    FairScheduler(WorkerConfig config) {
        processors = config.jobsAtOnce();
    }

    /** Returns once the attempt may compute. */
    Permit acquire(Attempt attempt) {
        Permit permit = new Permit(attempt);
        synchronized (this) {
            permit.lastServed = permits.stream()
                    .filter(permit::sameRun)
                    .mapToLong(other -> other.lastServed)
                    .max()
                    .orElse(0);
            permit.ownerLastServed = permits.stream()
                    .filter(permit::sameOwner)
                    .mapToLong(other -> other.ownerLastServed)
                    .max()
                    .orElse(0);
            permits.add(permit);
        }
        permit.awaitProcessor();
        return permit;
    }

    /** One shard's right to a processor. As the shard's monitor, it gives the processor up at the end of each slice. */
    final class Permit implements Monitor, AutoCloseable {
        private final Attempt attempt;
        private boolean computing;
        /** When its run was last given a processor, as a count of all grants. */
        private long lastServed;

        private long ownerLastServed;
        private long sliceStart;

        private Permit(Attempt attempt) {
            this.attempt = attempt;
        }

        @Override
        public void progress(double share) {
            attempt.progress(share);
            if (System.nanoTime() - sliceStart > SLICE_NANOS) {
                releaseProcessor();
                awaitProcessor();
            }
        }

        @Override
        public void close() {
            synchronized (FairScheduler.this) {
                permits.remove(this);
                releaseProcessor();
            }
        }

        private boolean sameRun(Permit other) {
            return other.attempt.run.equals(attempt.run);
        }

        private boolean sameOwner(Permit other) {
            return other.attempt.owner.equals(attempt.owner);
        }

        private void releaseProcessor() {
            synchronized (FairScheduler.this) {
                computing = false;
                FairScheduler.this.notifyAll();
            }
        }

        /** Within a run the oldest shard goes first, so few are ever half done. */
        private void awaitProcessor() {
            long start = System.nanoTime();
            synchronized (FairScheduler.this) {
                try {
                    while (permits.stream().filter(permit -> permit.computing).count() == processors
                            || permits.stream()
                                            .filter(permit -> !permit.computing)
                                            .min(Comparator.<Permit>comparingLong(permit -> permit.ownerLastServed)
                                                    .thenComparingLong(permit -> permit.lastServed))
                                            .orElseThrow()
                                    != this) {
                        FairScheduler.this.wait();
                    }
                } catch (InterruptedException e) {
                    close();
                    Thread.currentThread().interrupt();
                    throw new IllegalStateException(e);
                }

                computing = true;
                granted++;
                permits.stream().filter(this::sameRun).forEach(permit -> permit.lastServed = granted);
                permits.stream().filter(this::sameOwner).forEach(permit -> permit.ownerLastServed = granted);
                FairScheduler.this.notifyAll();
            }
            sliceStart = System.nanoTime();
            attempt.discountWait(sliceStart - start);
        }
    }
}
