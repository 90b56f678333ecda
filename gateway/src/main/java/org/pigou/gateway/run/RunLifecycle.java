package org.pigou.gateway.run;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.catalogue.KnownModels;
import org.pigou.gateway.outbox.Outbox;
import org.pigou.gateway.outbox.ResultEvent;
import org.pigou.gateway.turns.Turns;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;
import org.pigou.model.ModelException;

/**
 * Accepts runs, queues them, and ends them. Each change locks the one run's row and commits with the messages that it
 * causes. The first final state stands, which makes repeated and late updates harmless.
 */
@ApplicationScoped
@Transactional
public class RunLifecycle {
    /** A CDI event, fired in the transaction that ends a run, just before its state changes. */
    public record Ending(Run run) {}

    /** A CDI event, fired when a run is locked in order to change it. */
    record Changing(Run run) {}

    private final Outbox outbox;
    private final Turns turns;
    private final Event<Changing> changing;
    private final QueueQuota quota;
    private final KnownModels models;
    private final Chaining chaining;
    private final MeterRegistry metrics;
    private final Event<Ending> ending;
    private final Event<RunView> ended;

    RunLifecycle(
            Outbox outbox,
            Turns turns,
            Event<Changing> changing,
            QueueQuota quota,
            KnownModels models,
            Chaining chaining,
            MeterRegistry metrics,
            Event<Ending> ending,
            Event<RunView> ended) {
        this.outbox = outbox;
        this.turns = turns;
        this.changing = changing;
        this.quota = quota;
        this.models = models;
        this.chaining = chaining;
        this.metrics = metrics;
        this.ending = ending;
        this.ended = ended;
    }

    RunView accept(String owner, RunRequest request, @Nullable String idempotencyKey) {
        quota.check(owner);
        Run run = Run.submitted(owner, request, idempotencyKey);
        Map<String, Object> inputs = run.inputs();
        RunRequest.batches(inputs).forEach(batch -> {
            run.batchKind = batch.kind();
            run.batch = Json.write(batch.settings());
        });
        run.persistAndFlush();
        chaining.link(run, inputs);
        dispatch(run);
        metrics.counter("pigou.runs.submitted", "model", run.model).increment();
        return RunView.of(run, null);
    }

    /** Locks the run's row until the transaction ends. Empty if the run has ended or was deleted. */
    public Optional<Run> lockUnfinished(UUID id) {
        Optional<Run> run =
                Run.<Run>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE).filter(found -> !found.state.isFinal());
        run.map(Changing::new).ifPresent(changing::fire);
        return run;
    }

    /** Ends a locked run with a worker's outcome. A batch's shards took {@code shardMilliseconds} besides. */
    public void finish(Run run, Update.Outcome outcome, double shardMilliseconds) {
        Optional.ofNullable(outcome.attempt()).ifPresent(attempt -> run.noteAttempt(attempt, outcome.startedAt()));
        run.buildVersion = outcome.build().version();
        run.buildCommit = outcome.build().commit();
        run.computeMilliseconds = outcome.computeMilliseconds() + shardMilliseconds;
        if (outcome.parameters() != null) {
            run.parameters = Json.write(outcome.parameters());
        }
        if (outcome.result() == null) {
            fail(run, requireNonNull(outcome.error()));
        } else {
            succeed(run, outcome.result());
        }
    }

    /** Does nothing to a run that has ended. */
    public void fail(UUID id, Problem problem) {
        lockUnfinished(id).ifPresent(run -> fail(run, problem));
    }

    /** Does nothing to a run that has ended. */
    void cancel(UUID id) {
        lockUnfinished(id).ifPresent(run -> {
            end(run, RunState.CANCELLED, null);
            stopWorkers(id);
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

    /** Queues a locked run for its service once the runs that it names have succeeded, or fails it if one has not. */
    public void dispatch(Run run) {
        try {
            chaining.ready(run).ifPresent(job -> turns.add(Topics.jobs(models.service(run.model)), job, run.trace));
        } catch (ModelException e) {
            fail(run, Problem.of(e));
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
        ending.fire(new Ending(run));
        turns.finishAll(run.id);
        chaining.release(run);
        run.state = state;
        run.finishedAt = Run.now();

        RunView view = RunView.of(run, result);
        outbox.publish(
                Topics.RESULTS, run.id, "pigou.run." + state.id(), ResultEvent.fitted(Json.write(view)), run.trace);
        ended.fire(view);
        Log.infof("Run %s of %s %s", run.id, run.model, state.id());
        metrics.counter("pigou.runs.ended", "model", run.model, "state", state.id())
                .increment();
    }

    /** Tells every worker to stop computing the run. */
    public void stopWorkers(UUID id) {
        outbox.send(Topics.STOPS, id, id.toString(), null);
    }
}
