package org.pigou.worker;

import io.quarkus.logging.Log;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Disks;
import org.pigou.messages.Job;
import org.pigou.messages.Problem;
import org.pigou.messages.Update;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;

/** One try at one job: the monitor that its model reports to, and through which it is stopped. */
final class Attempt implements Monitor {
    /** Unwinds a model's computation. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped() {
            super(null, null, false, false);
        }
    }

    final UUID run;
    final String owner;
    final int step;
    final TopicPartition partition;
    final UUID id = UUID.randomUUID();
    /**
     * Whether it is a shard or a merge. The gateway counts their progress itself, and their time limit starts afresh
     * whenever they advance.
     */
    final boolean isPart;
    /** All the parts of a batch report under the attempt that split it. */
    private final UUID reportedAs;

    private volatile boolean computing;
    private final Instant startedAt = Instant.now();
    private final Duration timeLimit;
    private volatile double share;
    private volatile boolean stopped;
    private long computeStart = System.nanoTime();
    private long stepStart = computeStart;
    private @Nullable Map<String, Object> parameters;

    Attempt(Job job, TopicPartition partition, Duration timeLimit) {
        Job.Part part = job.part();
        run = job.run();
        owner = job.owner();
        step = job.step();
        this.partition = partition;
        this.timeLimit = timeLimit;
        isPart = part != null;
        reportedAs = part == null ? id : part.attempt();
    }

    /** Starts the clock of the time limit, once the attempt has been reported to the gateway. */
    void begin() {
        computeStart = System.nanoTime();
        stepStart = computeStart;
        computing = true;
    }

    void end() {
        computing = false;
    }

    boolean isComputing() {
        return computing;
    }

    boolean isStopped() {
        return stopped;
    }

    @Override
    public void progress(double done) {
        long now = System.nanoTime();
        requireWanted();
        if (now - stepStart > timeLimit.toNanos()) {
            throw new Stopped();
        }
        if (done > share) {
            share = Math.min(1, done);
            stepStart = isPart ? now : stepStart;
        }
    }

    /**
     * Throws if the attempt was stopped. Unlike a checkpoint it ignores the time limit, so it suits inputs that later
     * shards share.
     */
    void requireWanted() {
        if (stopped) {
            throw new Stopped();
        }
    }

    void stop() {
        stopped = true;
    }

    /** Restarts the clock once the inputs are in memory, and keeps the parameters for the outcome. */
    void startComputing(Map<String, Object> used) {
        parameters = used;
        computeStart = System.nanoTime();
        stepStart = computeStart;
    }

    /** Takes time spent waiting for a processor out of the computing time and the time limit. */
    void discountWait(long nanoseconds) {
        computeStart += nanoseconds;
        stepStart += nanoseconds;
    }

    double milliseconds() {
        return (System.nanoTime() - computeStart) / 1e6;
    }

    Update.Progress progressUpdate() {
        return new Update.Progress(run, id, share, startedAt);
    }

    /**
     * Does the work, and turns any failure into an outcome. Empty if there is nothing to report, as after a
     * cancellation.
     */
    Optional<Update> perform(Supplier<Optional<Update>> work, String service) {
        try {
            return work.get();
        } catch (ModelException e) {
            return Optional.of(failed(Problem.of(e)));
        } catch (Stopped e) {
            return stopped
                    ? Optional.empty()
                    : Optional.of(failed(Problem.Type.LIMIT_EXCEEDED.because(
                            "The run passed the time limit of " + timeLimit.toSeconds()
                                    + " s. Make it smaller, or raise PIGOU_TIME_LIMIT for " + service + ".")));
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            Log.errorf(e, "Run %s failed", run);
            if (Disks.isFull(e)) {
                return Optional.of(
                        failed(
                                Problem.Type.DISK_FULL.because(
                                        "The disk of " + service
                                                + "'s temporary folder is full. Make room there, or lower PIGOU_DATASET_CACHE, and submit the run again.")));
            }
            return Optional.of(failed(Problem.Type.INTERNAL.because(
                    "The model failed with " + e.getClass().getSimpleName() + ". This is a fault in Pigou; the log of "
                            + service + " has the details.")));
        }
    }

    Update.Outcome failed(Problem problem) {
        return new Update.Outcome(
                run, reportedAs, parameters, null, problem, ThisBuild.INFO, startedAt, milliseconds());
    }

    /** The failure of a run that was given up without computing, and so adds no attempt to its count. */
    Update.Outcome abandoned(Problem problem) {
        return new Update.Outcome(run, null, null, null, problem, ThisBuild.INFO, startedAt, 0);
    }

    Update.Outcome succeeded(String result, double milliseconds) {
        return new Update.Outcome(run, reportedAs, parameters, result, null, ThisBuild.INFO, startedAt, milliseconds);
    }
}
