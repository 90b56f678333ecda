package org.pigou.gateway.run;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.catalogue.KnownModels;
import org.pigou.gateway.database.TimeOrderedIds;
import org.pigou.gateway.outbox.OutboxMessage;
import org.pigou.messages.Claim;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.RunScope;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;
import org.pigou.model.ModelException;

/**
 * Every change to a run. Each locks the run's row and commits with the messages that it causes. The first final
 * state stands, which makes repeated and late updates harmless.
 */
@ApplicationScoped
@Transactional
public class RunLifecycle {
    private final QueueQuota quota;
    private final AttemptLog attempts;
    private final KnownModels models;
    private final Chaining chaining;
    private final Shards shards;
    private final MeterRegistry metrics;
    private final Event<RunView> endings;

    RunLifecycle(
            KnownModels models,
            Chaining chaining,
            Shards shards,
            MeterRegistry metrics,
            AttemptLog attempts,
            QueueQuota quota,
            Event<RunView> endings) {
        this.endings = endings;
        this.quota = quota;
        this.attempts = attempts;
        this.models = models;
        this.chaining = chaining;
        this.shards = shards;
        this.metrics = metrics;
    }

    RunView accept(String owner, RunRequest request, @Nullable String idempotencyKey) {
        quota.check(owner);
        Run run = new Run();
        run.id = TimeOrderedIds.next();
        run.owner = owner;
        run.trace = RunScope.currentTrace();
        run.model = request.model();
        run.label = request.label();
        run.state = RunState.QUEUED;
        run.request = Json.write(request);
        run.idempotencyKey = idempotencyKey;
        run.parameters = Json.write(request.parameters());
        Map<String, Object> inputs = run.inputs();
        RunRequest.batches(inputs).forEach(batch -> {
            run.batchKind = batch.kind();
            run.batch = Json.write(batch.settings());
        });
        run.attempts = List.of();
        run.submittedAt = Run.now();
        run.persistAndFlush();
        chaining.link(run, inputs);
        dispatch(run);
        if (run.state.isFinal()) {
            wakeFollowers(run);
        }
        metrics.counter("pigou.runs.submitted", "model", run.model).increment();
        return RunView.of(run, null);
    }

    public void advance(Update.Progress progress) {
        lockUnfinished(progress.run())
                .ifPresentOrElse(
                        run -> {
                            run.state = RunState.RUNNING;
                            if (!run.attempts.contains(progress.attempt())) {
                                attempts.note(run.id, Job.WHOLE, progress.attempt());
                            }
                            run.noteAttempt(progress.attempt(), progress.startedAt());
                            run.progress = Math.max(run.progress, progress.share());
                        },
                        () -> stopWorkers(progress.run()));
    }

    public void split(Update.Split split) {
        lockUnfinished(split.job().run()).ifPresent(run -> {
            run.state = RunState.RUNNING;
            if (!shards.isOpen(run)) {
                run.noteAttempt(split.attempt(), Run.now());
                shards.open(run, split);
            }
        });
    }

    Claim claim(UUID id, int step, UUID attempt, boolean alone) {
        return lockUnfinished(id)
                .filter(run -> shards.isWanted(run, step))
                .map(run -> {
                    Claim claim = attempts.claim(id, step, attempt, alone);
                    if (claim.verdict() == Claim.Verdict.GO
                            && (step == Job.WHOLE || claim.lost() >= run.attempts.size())) {
                        // A batch has had as many attempts as its most tried part.
                        run.state = RunState.RUNNING;
                        run.noteAttempt(attempt, Run.now());
                    }
                    return claim;
                })
                .orElse(new Claim(Claim.Verdict.DROP, 0));
    }

    public void excuse(Update.Excuse excuse) {
        lockUnfinished(excuse.run()).ifPresent(run -> attempts.excuse(excuse));
    }

    /** For a run whose messages are lost, unless another gateway has sent it since. */
    public void resend(UUID id, Instant lostBefore) {
        lockUnfinished(id)
                .filter(run -> run.sentAt == null || run.sentAt.isBefore(lostBefore))
                .ifPresent(run -> {
                    Log.warnf("Kafka has lost run %s, which is sent again", id);
                    metrics.counter("pigou.runs.resent").increment();
                    if (shards.isOpen(run)) {
                        shards.resend(run);
                    } else {
                        dispatch(run);
                    }
                    if (run.state.isFinal()) {
                        wakeFollowers(run);
                    }
                });
    }

    /** A shard that comes twice counts once. That of a run which has ended is rolled back. */
    void finishShard(UUID id, int shard, int lane, int runs, double milliseconds, String build, byte[] bytes) {
        if (shards.store(id, shard, bytes)) {
            Run run = lockUnfinished(id).orElseThrow(() -> RunQueries.notFound(id));
            run.progress = shards.count(run, lane, runs, milliseconds, build);
        }
    }

    public void finish(Update.Outcome outcome) {
        lockUnfinished(outcome.run()).ifPresent(run -> {
            Optional.ofNullable(outcome.attempt()).ifPresent(attempt -> run.noteAttempt(attempt, outcome.startedAt()));
            run.buildVersion = outcome.build().version();
            run.buildCommit = outcome.build().commit();
            run.computeMilliseconds =
                    outcome.computeMilliseconds() + (run.batch == null ? 0 : shards.milliseconds(run.id));
            if (outcome.parameters() != null) {
                run.parameters = Json.write(outcome.parameters());
            }
            if (outcome.result() == null) {
                fail(run, requireNonNull(outcome.error()));
            } else {
                succeed(run, outcome.result());
            }
            wakeFollowers(run);
        });
    }

    public void fail(UUID id, Problem problem) {
        lockUnfinished(id).ifPresent(run -> {
            fail(run, problem);
            wakeFollowers(run);
        });
    }

    /** Does nothing to a run that has ended. */
    void cancel(UUID id) {
        lockUnfinished(id).ifPresent(run -> {
            end(run, RunState.CANCELLED, null);
            stopWorkers(id);
            wakeFollowers(run);
        });
    }

    /** False if there is no such run. */
    boolean delete(UUID id) {
        Optional<Run> run = Run.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
        RunInput.refuseIfNeeded("run", "sourceId", id);
        cancel(id);
        run.ifPresent(Run::delete);
        return run.isPresent();
    }

    /** Queues a run for its service once the runs that it names have succeeded, or fails it if one has not. */
    private void dispatch(Run run) {
        try {
            chaining.ready(run).ifPresent(job -> run.send(Topics.jobs(models.service(run.model)), run.id, job));
        } catch (ModelException e) {
            fail(run, Problem.of(e));
        }
    }

    /** Lets the runs that waited for this one go on. A loop, not a recursion, since a failure can run down a long chain. */
    private void wakeFollowers(Run ended) {
        Deque<UUID> followers = new ArrayDeque<>(chaining.release(ended));
        while (!followers.isEmpty()) {
            lockUnfinished(followers.remove()).ifPresent(follower -> {
                dispatch(follower);
                if (follower.state.isFinal()) {
                    followers.addAll(chaining.release(follower));
                }
            });
        }
    }

    private void succeed(Run run, String body) {
        RunResult result = new RunResult();
        result.runId = run.id;
        result.body = body;
        result.persist();
        run.progress = 1;
        metrics.timer("pigou.run.compute", "model", run.model)
                .record((long) (1e6 * Objects.requireNonNullElse(run.computeMilliseconds, 0.0)), TimeUnit.NANOSECONDS);
        end(run, RunState.SUCCEEDED, body);
    }

    private void fail(Run run, Problem problem) {
        run.error = Json.write(problem);
        metrics.counter(
                        "pigou.runs.failed",
                        "model",
                        run.model,
                        "type",
                        problem.type().substring(problem.type().lastIndexOf(':') + 1))
                .increment();
        end(run, RunState.FAILED, null);
    }

    private void end(Run run, RunState state, @Nullable String result) {
        if (run.state == RunState.RUNNING) {
            attempts.discard(run.id);
        }
        run.state = state;
        run.finishedAt = Run.now();
        if (run.batch != null) {
            shards.discard(run.id);
        }
        OutboxMessage.publish(
                Topics.RESULTS, run.id, "pigou.run." + state.id(), ResultEvent.payload(run, result), run.trace);
        endings.fire(RunView.of(run, result));
        Log.infof("Run %s of %s %s", run.id, run.model, state.id());
        metrics.counter("pigou.runs.ended", "model", run.model, "state", state.id())
                .increment();
    }

    private static void stopWorkers(UUID id) {
        OutboxMessage.send(Topics.STOPS, id, id.toString(), null);
    }

    private static Optional<Run> lockUnfinished(UUID id) {
        return Run.<Run>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE).filter(run -> !run.state.isFinal());
    }
}
