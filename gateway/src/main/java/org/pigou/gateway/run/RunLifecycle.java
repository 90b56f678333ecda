package org.pigou.gateway.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.outbox.OutboxMessage;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/**
 * Every change to a run. Each locks the run's row and commits with the messages that it causes. The first final
 * state stands, which makes repeated and late updates harmless.
 */
@ApplicationScoped
@Transactional
public class RunLifecycle {
    private final NoArgGenerator ids = Generators.timeBasedEpochGenerator();
    private final MeterRegistry metrics;

    RunLifecycle(MeterRegistry metrics) {
        this.metrics = metrics;
    }

    RunView accept(RunRequest request, String service, @Nullable String idempotencyKey) {
        Run run = new Run();
        run.id = ids.generate();
        run.model = request.model();
        run.label = request.label();
        run.state = RunState.QUEUED;
        run.request = Json.write(request);
        run.idempotencyKey = idempotencyKey;
        run.parameters = Json.write(request.parameters());
        run.attempts = List.of();
        run.submittedAt = Run.now();
        run.persistAndFlush();
        OutboxMessage.send(
                Topics.jobs(service), run.id, Json.write(new Job(run.id, request.model(), request.parameters())));
        metrics.counter("pigou.runs.submitted", "model", run.model).increment();
        return RunView.of(run, null);
    }

    public void advance(Update.Progress progress) {
        lockUnfinished(progress.run())
                .ifPresentOrElse(
                        run -> {
                            run.state = RunState.RUNNING;
                            run.noteAttempt(progress.attempt(), progress.startedAt());
                            run.progress = Math.max(run.progress, progress.share());
                        },
                        () -> stopWorkers(progress.run()));
    }

    public void finish(Update.Outcome outcome) {
        lockUnfinished(outcome.run()).ifPresent(run -> {
            run.noteAttempt(outcome.attempt(), outcome.startedAt());
            run.buildVersion = outcome.build().version();
            run.buildCommit = outcome.build().commit();
            run.computeMilliseconds = outcome.computeMilliseconds();
            if (outcome.parameters() != null) {
                run.parameters = Json.write(outcome.parameters());
            }
            if (outcome.result() == null) {
                fail(run, requireNonNull(outcome.error()));
            } else {
                succeed(run, outcome.result());
            }
        });
    }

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
        cancel(id);
        return Run.deleteById(id);
    }

    private void succeed(Run run, String body) {
        RunResult result = new RunResult();
        result.runId = run.id;
        result.body = body;
        result.persist();
        run.progress = 1;
        end(run, RunState.SUCCEEDED, body);
    }

    private void fail(Run run, Problem problem) {
        run.error = Json.write(problem);
        end(run, RunState.FAILED, null);
    }

    private void end(Run run, RunState state, @Nullable String result) {
        run.state = state;
        run.finishedAt = Run.now();
        OutboxMessage.publish(Topics.RESULTS, run.id, "pigou.run." + state.id(), ResultEvent.payload(run, result));
        metrics.counter("pigou.runs.ended", "model", run.model, "state", state.id())
                .increment();
    }

    private static void stopWorkers(UUID id) {
        OutboxMessage.send(Topics.STOPS, id, id.toString());
    }

    private static Optional<Run> lockUnfinished(UUID id) {
        return Run.<Run>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE).filter(run -> !run.state.isFinal());
    }
}
