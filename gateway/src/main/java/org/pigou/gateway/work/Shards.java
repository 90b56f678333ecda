package org.pigou.gateway.work;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.catalogue.KnownModels;
import org.pigou.gateway.outbox.KafkaTopics;
import org.pigou.gateway.run.Run;
import org.pigou.gateway.turns.Turns;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/**
 * Queues a batch's shards, as many at a time as the queue has partitions, and stores their results. The next shard
 * takes the place of one that has finished, so faster workers get more. Every method runs inside the caller's
 * transaction.
 */
@Singleton
class Shards {
    private final KnownModels models;
    private final Turns turns;
    private final KafkaTopics topics;

    Shards(KnownModels models, Turns turns, KafkaTopics topics) {
        this.turns = turns;
        this.topics = topics;
        this.models = models;
    }

    void open(Run run, Update.Split split) {
        SplitRun batch = new SplitRun();
        batch.runId = split.job().run();
        batch.job = Json.write(split.job());
        batch.attempt = split.attempt();
        batch.partitionKeys = split.partitionKeys();
        batch.builds = List.of();
        batch.shards = split.shards();
        batch.runs = split.runs();
        turns.finish(run.id(), Job.WHOLE);
        int atOnce = Math.min(batch.shards, topics.partitions(queue(split.job())));
        while (batch.shardsReleased < atOnce) {
            release(run, batch, batch.shardsReleased++);
        }
        batch.persist();
    }

    /** Whether the run is a batch that has been split into shards. */
    boolean isOpen(Run run) {
        return run.isBatch() && SplitRun.findByIdOptional(run.id()).isPresent();
    }

    /** Whether a step of the run is still to be done. */
    boolean isWanted(Run run, int step) {
        return step == Job.WHOLE
                ? !isOpen(run)
                : query("select 1 from shard where run_id = :run and position = :shard", run.id(), step)
                        .getResultList()
                        .isEmpty();
    }

    /** Sends again the shards that were released and have not come back, or the merge if all have. */
    void resend(Run run) {
        SplitRun batch = SplitRun.<SplitRun>findByIdOptional(run.id()).orElseThrow();
        List<?> missing = query(
                        "select generate_series(0, :shard - 1) except select position from shard where run_id = :run",
                        run.id(),
                        batch.shardsReleased)
                .getResultList();
        missing.forEach(shard -> release(run, batch, (Integer) shard));
        if (missing.isEmpty()) {
            release(run, batch, null);
        }
    }

    /** False if the shard was there before. */
    boolean store(UUID run, int shard, byte[] bytes) {
        return query("insert into shard values (:run, :shard, :bytes) on conflict do nothing", run, shard)
                        .setParameter("bytes", bytes)
                        .executeUpdate()
                == 1;
    }

    /** Counts a shard that was just stored, and returns the share of the work that is done. */
    double count(Run run, int shard, int runs, double milliseconds, String build) {
        turns.finish(run.id(), shard);
        SplitRun batch = SplitRun.<SplitRun>findByIdOptional(run.id()).orElseThrow();
        batch.builds = Stream.concat(batch.builds.stream(), Stream.of(build))
                .distinct()
                .toList();
        batch.runsDone += runs;
        batch.milliseconds += milliseconds;
        if (batch.shardsReleased < batch.shards) {
            release(run, batch, batch.shardsReleased++);
        } else if (batch.runsDone == batch.runs) {
            release(run, batch, null);
        }
        return (double) batch.runsDone / batch.runs;
    }

    /** The computing time of the shards so far. */
    double milliseconds(UUID run) {
        return SplitRun.<SplitRun>findByIdOptional(run)
                .map(batch -> batch.milliseconds)
                .orElse(0.0);
    }

    void discard(UUID run) {
        SplitRun.deleteById(run);
        SplitRun.getEntityManager()
                .createNativeQuery("delete from shard where run_id = :run")
                .setParameter("run", run)
                .executeUpdate();
    }

    /** Queues a shard, or the merge if the shard is null. */
    private void release(Run run, SplitRun batch, @Nullable Integer shard) {
        int keyIndex = shard == null ? 0 : shard % batch.partitionKeys.size();
        Job job = Json.read(batch.job, Job.class).with(new Job.Part(batch.attempt, keyIndex, shard, batch.builds));
        turns.add(queue(job), job, run.trace());
    }

    private String queue(Job job) {
        return Topics.shards(models.service(job.model()));
    }

    private static jakarta.persistence.Query query(String sql, UUID run, int shard) {
        return SplitRun.getEntityManager()
                .createNativeQuery(sql)
                .setParameter("run", run)
                .setParameter("shard", shard);
    }
}
