package org.pigou.worker;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pigou.model.Monitor;

/**
 * Shares this worker's processors among batches. Many shards may be in hand, but only a few compute at a time, and the
 * turn passes to the batch that has waited longest: so a large one never holds up a small one.
 */
@Singleton
class FairScheduler {
    private static final long SLICE = Duration.ofMillis(100).toNanos();

    private final List<Turn> inHand = new ArrayList<>();
    private final int processors;
    private long granted;

    FairScheduler(WorkerConfig config) {
        processors = config.jobsAtOnce();
    }

    /** Returns once the turn has come. */
    Turn take(Attempt attempt) {
        Turn turn = new Turn(attempt);
        synchronized (this) {
            turn.lastServed = inHand.stream()
                    .filter(turn::sameRun)
                    .mapToLong(other -> other.lastServed)
                    .max()
                    .orElse(0);
            inHand.add(turn);
        }
        turn.await();
        return turn;
    }

    /** One shard's claim, and the monitor at whose calls it gives way. */
    final class Turn implements Monitor, AutoCloseable {
        private final Attempt attempt;
        private boolean computing;
        /** When its run last got a turn. */
        private long lastServed;

        private long since;

        private Turn(Attempt attempt) {
            this.attempt = attempt;
        }

        @Override
        public void progress(double share) {
            attempt.progress(share);
            if (System.nanoTime() - since > SLICE) {
                giveWay();
                await();
            }
        }

        @Override
        public void close() {
            synchronized (FairScheduler.this) {
                inHand.remove(this);
                giveWay();
            }
        }

        private boolean sameRun(Turn other) {
            return other.attempt.run.equals(attempt.run);
        }

        private void giveWay() {
            synchronized (FairScheduler.this) {
                computing = false;
                FairScheduler.this.notifyAll();
            }
        }

        /** Within a run the oldest shard goes first, so few are ever half done. */
        private void await() {
            long start = System.nanoTime();
            synchronized (FairScheduler.this) {
                try {
                    while (inHand.stream().filter(turn -> turn.computing).count() == processors
                            || inHand.stream()
                                            .filter(turn -> !turn.computing)
                                            .min(Comparator.comparingLong(turn -> turn.lastServed))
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
                inHand.stream().filter(this::sameRun).forEach(turn -> turn.lastServed = granted);
                FairScheduler.this.notifyAll();
            }
            since = System.nanoTime();
            attempt.excuse(since - start);
        }
    }
}
