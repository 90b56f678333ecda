package org.pigou.gateway.work;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.UUID;
import org.pigou.gateway.run.OwnRuns;
import org.pigou.gateway.run.Run;
import org.pigou.gateway.run.RunLifecycle;
import org.pigou.gateway.turns.Turns;
import org.pigou.messages.Claim;
import org.pigou.messages.Job;
import org.pigou.messages.Update;

/**
 * Applies what workers report and ask about a run: its progress, attempts, shards and outcome. Each method locks the
 * run's row, and is harmless if it is called twice or after the run has ended.
 */
@ApplicationScoped
@Transactional
public class WorkTracker {
    private final RunLifecycle lifecycle;
    private final AttemptLog attempts;
    private final Shards shards;
    private final Turns turns;
    private final MeterRegistry metrics;

    WorkTracker(RunLifecycle lifecycle, AttemptLog attempts, Shards shards, Turns turns, MeterRegistry metrics) {
        this.turns = turns;
        this.lifecycle = lifecycle;
        this.attempts = attempts;
        this.shards = shards;
        this.metrics = metrics;
    }

    /** Progress of a run that has ended means that its worker missed the stop, so the stop is sent again. */
    public void advance(Update.Progress progress) {
        lifecycle
                .lockUnfinished(progress.run())
                .ifPresentOrElse(
                        run -> {
                            run.markRunning();
                            if (!run.attempts().contains(progress.attempt())) {
                                attempts.record(run.id(), Job.WHOLE, progress.attempt());
                            }
                            run.noteAttempt(progress.attempt(), progress.startedAt());
                            run.advanceTo(progress.share());
                        },
                        () -> lifecycle.stopWorkers(progress.run()));
    }

    /** Starts to release a batch's shards, unless another attempt has split it already. */
    public void split(Update.Split split) {
        lifecycle.lockUnfinished(split.job().run()).ifPresent(run -> {
            run.markRunning();
            if (!shards.isOpen(run)) {
                run.noteAttempt(split.attempt());
                shards.open(run, split);
            }
        });
    }

    /** Decides whether a worker may compute a step of a run, and if so stores its attempt. */
    Claim claim(UUID id, int step, UUID attempt, boolean alone) {
        return lifecycle
                .lockUnfinished(id)
                .filter(run -> shards.isWanted(run, step))
                .map(run -> {
                    Claim claim = attempts.claim(id, step, attempt, alone);
                    if (claim.verdict() == Claim.Verdict.GO
                            && (step == Job.WHOLE
                                    || claim.lost() >= run.attempts().size())) {
                        // A batch's provenance shows as many attempts as its most often tried shard has had.
                        run.markRunning();
                        run.noteAttempt(attempt);
                    }
                    return claim;
                })
                .orElse(new Claim(Claim.Verdict.DROP, 0));
    }

    public void markUncounted(Update.UncountedAttempt uncounted) {
        lifecycle.lockUnfinished(uncounted.run()).ifPresent(run -> attempts.markUncounted(uncounted));
    }

    /** Sends again a run whose messages Kafka has lost, unless another gateway has sent it since that moment. */
    public void resend(UUID id, Instant lostBefore) {
        lifecycle.lockUnfinished(id).ifPresent(run -> {
            if (turns.holdsJobsOf(id)) {
                if (!turns.sendAgain(id, lostBefore)) {
                    return;
                }
            } else if (shards.isOpen(run)) {
                // Release 0.1.0 sent its jobs without keeping them.
                shards.resend(run);
            } else {
                lifecycle.dispatch(run);
            }
            Log.warnf("Kafka has lost run %s, which is sent again", id);
            metrics.counter("pigou.runs.resent").increment();
        });
    }

    /**
     * Stores a shard and releases the next. One that comes twice counts once; one whose run has ended is rolled back.
     */
    void finishShard(UUID id, int shard, int runs, double milliseconds, String build, byte[] bytes) {
        if (shards.store(id, shard, bytes)) {
            Run run = lifecycle.lockUnfinished(id).orElseThrow(() -> OwnRuns.notFound(id));
            run.countShards(shards.count(run, shard, runs, milliseconds, build));
        }
    }

    public void finish(Update.Outcome outcome) {
        lifecycle
                .lockUnfinished(outcome.run())
                .ifPresent(run -> lifecycle.finish(run, outcome, run.isBatch() ? shards.milliseconds(run.id()) : 0));
    }

    /** Deletes a run's attempts and shards in the transaction that ends it. */
    void discard(@Observes RunLifecycle.Ending ending) {
        Run run = ending.run();
        if (run.isRunning()) {
            attempts.discard(run.id());
        }
        if (run.isBatch()) {
            shards.discard(run.id());
        }
    }
}
