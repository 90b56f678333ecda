package org.pigou.worker;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.pigou.messages.Claim;
import org.pigou.messages.Job;
import org.pigou.messages.Problem;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/** Puts an attempt on record before it computes, in case it takes the worker down; and runs a suspect job alone. */
@Singleton
class JobRunner {
    private final ReadWriteLock company = new ReentrantReadWriteLock(true);
    private final String service;
    private final Computations computations;
    private final GatewayStore gateway;
    private final Reporter reporter;

    JobRunner(Models models, Computations computations, GatewayStore gateway, Reporter reporter) {
        service = models.service();
        this.computations = computations;
        this.gateway = gateway;
        this.reporter = reporter;
    }

    /** What to tell the gateway, if anything. Only a job that may have been tried or ended need ask it first. */
    Optional<Update> run(Job job, Attempt attempt, boolean doubtful) {
        return attempt.perform(
                () -> {
                    try {
                        return doubtful ? runIfClaimed(job, attempt, false) : runFresh(job, attempt);
                    } catch (GatewayClient.Unknown ended) {
                        // The run has ended, and its shards are gone.

                        return Optional.empty();
                    }
                },
                service);
    }

    private Optional<Update> runFresh(Job job, Attempt attempt) {
        company.readLock().lock();
        try {
            attempt.requireWanted();
            return reporter.deliver(Topics.UPDATES, job.run(), attempt.progressUpdate())
                    ? compute(job, attempt)
                    : Optional.empty();
        } finally {
            company.readLock().unlock();
        }
    }

    private Optional<Update> runIfClaimed(Job job, Attempt attempt, boolean alone) {
        Lock lock = alone ? company.writeLock() : company.readLock();
        lock.lock();
        try {
            Claim claim = gateway.claim(attempt, alone);
            if (claim.verdict() == Claim.Verdict.GO) {
                return compute(job, attempt);
            }
            if (claim.verdict() == Claim.Verdict.DROP) {
                return Optional.empty();
            }
            if (claim.verdict() == Claim.Verdict.GIVE_UP) {
                // Through Kafka, and so behind the outcome of any earlier attempt that was not lost after all.
                return Optional.of(attempt.abandoned(Problem.Type.LIMIT_EXCEEDED.because("Its worker died in each of "
                        + claim.lost() + " attempts, most likely for lack of memory. Make the run smaller, or give "
                        + service + " a larger heap.")));
            }
        } finally {
            lock.unlock();
        }
        return runIfClaimed(job, attempt, true);
    }

    private Optional<Update> compute(Job job, Attempt attempt) {
        attempt.begin();
        if (!attempt.isPart) {
            Log.infof("Computing run %s of %s", job.run(), job.model());
        }
        return computations.of(job, attempt);
    }
}
