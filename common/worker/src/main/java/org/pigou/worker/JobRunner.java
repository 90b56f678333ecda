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

/**
 * Tells the gateway of each attempt before computing it, so that a job which crashes its worker runs out of attempts. A
 * job that has done so repeatedly runs alone.
 */
@Singleton
class JobRunner {
    /** Jobs share the read lock. One that must run alone takes the write lock. */
    private final ReadWriteLock isolationLock = new ReentrantReadWriteLock(true);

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

    /**
     * Returns the update to send, if any. A job that may have been tried or cancelled before needs a claim: the
     * gateway's permission to compute it.
     */
    Optional<Update> run(Job job, Attempt attempt, boolean needsClaim) {
        return attempt.perform(
                () -> {
                    try {
                        return needsClaim ? runIfClaimed(job, attempt, false) : runFirstDelivery(job, attempt);
                    } catch (GatewayClient.NotFound ended) {
                        // The run has ended, and its shards are gone.

                        return Optional.empty();
                    }
                },
                service);
    }

    private Optional<Update> runFirstDelivery(Job job, Attempt attempt) {
        isolationLock.readLock().lock();
        try {
            attempt.requireWanted();
            return reporter.deliver(Topics.UPDATES, job.run(), attempt.progressUpdate())
                    ? compute(job, attempt)
                    : Optional.empty();
        } finally {
            isolationLock.readLock().unlock();
        }
    }

    private Optional<Update> runIfClaimed(Job job, Attempt attempt, boolean alone) {
        Lock lock = alone ? isolationLock.writeLock() : isolationLock.readLock();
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
                // The failure goes through Kafka, so the outcome of an earlier attempt that did finish comes first.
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
