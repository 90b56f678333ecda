package org.pigou.worker;

import io.quarkus.logging.Log;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Inputs;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Parameters;

/** One try at one run: the monitor that its model reports to, and through which it is stopped. */
final class Attempt implements Monitor {
    /** Leaves room in a Kafka message for the parameters, and for quoting. */
    private static final int LARGEST_RESULT = Topics.LARGEST_MESSAGE / 4;

    /** Unwinds a model's computation. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped() {
            super(null, null, false, false);
        }
    }

    record ResultJson(
            Map<String, @Nullable Object> summary,
            Map<String, Object> tables,
            Map<String, String> units,
            List<String> warnings) {}

    final UUID run;
    private final UUID id = UUID.randomUUID();
    private final Instant startedAt = Instant.now();
    private final Duration timeLimit;
    private volatile double share;
    private volatile boolean stopped;
    private long computeStart = System.nanoTime();
    private @Nullable Map<String, Object> parameters;

    Attempt(UUID run, Duration timeLimit) {
        this.run = run;
        this.timeLimit = timeLimit;
    }

    @Override
    public void progress(double done) {
        if (stopped || System.nanoTime() - computeStart > timeLimit.toNanos()) {
            throw new Stopped();
        }
        if (done > share) {
            share = Math.min(1, done);
        }
    }

    void stop() {
        stopped = true;
    }

    Update.Progress progressUpdate() {
        return new Update.Progress(run, id, share, startedAt);
    }

    /** Computes the job; empty if it was stopped from outside. */
    Optional<Update.Outcome> compute(Models models, Job job, Inputs inputs) {
        computeStart = System.nanoTime();
        try {
            return Optional.of(succeeded(compute(models.get(job.model()), job, inputs)));
        } catch (ModelException e) {
            return Optional.of(failed(Problem.of(e)));
        } catch (Stopped e) {
            return stopped
                    ? Optional.empty()
                    : Optional.of(failed(Problem.Type.LIMIT_EXCEEDED.because(
                            "The run passed the time limit of " + timeLimit.toSeconds()
                                    + " s. Make it smaller, or raise PIGOU_TIME_LIMIT for " + models.service() + ".")));
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            Log.errorf(e, "Run %s failed", run);
            return Optional.of(failed(Problem.Type.INTERNAL.because(
                    "The model failed with " + e.getClass().getSimpleName() + ". This is a fault in Pigou; the log of "
                            + models.service() + " has the details.")));
        }
    }

    Update.Outcome failed(Problem problem) {
        return new Update.Outcome(run, id, parameters, null, problem, ThisBuild.INFO, startedAt, milliseconds());
    }

    private <P extends Record> Result compute(Model<P> model, Job job, Inputs inputs) {
        P resolved = model.resolve(job.parameters(), inputs);
        computeStart = System.nanoTime();
        parameters = Parameters.of(model.parameterType()).values(resolved);
        return model.run(resolved, this);
    }

    private Update.Outcome succeeded(Result result) {
        double milliseconds = milliseconds();
        Map<String, Object> tables = new LinkedHashMap<>();
        result.tables().forEach((name, table) -> tables.put(name, table.columns()));
        String json = Json.write(new ResultJson(result.summary(), tables, result.units(), result.warnings()));
        if (json.length() > LARGEST_RESULT) {
            return failed(Problem.Type.LIMIT_EXCEEDED.because(
                    "The result is larger than the limit of " + (LARGEST_RESULT >> 20) + " MiB. Ask for fewer rows."));
        }
        return new Update.Outcome(run, id, parameters, json, null, ThisBuild.INFO, startedAt, milliseconds);
    }

    private double milliseconds() {
        return (System.nanoTime() - computeStart) / 1e6;
    }
}
