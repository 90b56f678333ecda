package org.pigou.gateway.run;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.outbox.OutboxMessage;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/**
 * Releases a batch's shards a window at a time, and keeps what they gave. A finished shard frees its lane for the next,
 * so faster workers get more. Every method runs inside the caller's transaction.
 */
@Singleton
class Shards {
    private final Catalogue catalogue;

    Shards(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Does nothing if the run is split already. */
    void open(Update.Split split) {
        if (SplitRun.findByIdOptional(split.job().run()).isPresent()) {
            return;
        }
        SplitRun batch = new SplitRun();
        batch.runId = split.job().run();
        batch.job = Json.write(split.job());
        batch.attempt = split.attempt();
        batch.lanes = split.lanes();
        batch.shards = split.shards();
        batch.runs = split.runs();
        for (int lane = 0; lane < Math.min(batch.shards, batch.lanes.size()); lane++) {
            release(batch, lane, batch.shardsReleased++);
        }
        batch.persist();
    }

    boolean isWanted(UUID run, int shard) {
        return !query(
                        "select 1 from split_run where run_id = :run and not exists (select from shard where run_id = :run and position = :shard)",
                        run,
                        shard)
                .getResultList()
                .isEmpty();
    }

    /** False if the shard was there before. */
    boolean store(UUID run, int shard, byte[] bytes) {
        return query("insert into shard values (:run, :shard, :bytes) on conflict do nothing", run, shard)
                        .setParameter("bytes", bytes)
                        .executeUpdate()
                == 1;
    }

    /** Counts a shard that was just stored, and returns the share of the work that is done. */
    double count(UUID run, int lane, int runs, double milliseconds) {
        SplitRun batch = SplitRun.<SplitRun>findByIdOptional(run).orElseThrow();
        batch.runsDone += runs;
        batch.milliseconds += milliseconds;
        if (batch.shardsReleased < batch.shards) {
            release(batch, lane, batch.shardsReleased++);
        } else if (batch.runsDone == batch.runs) {
            release(batch, lane, null);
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

    private void release(SplitRun batch, int lane, @Nullable Integer shard) {
        Job job = Json.read(batch.job, Job.class).with(new Job.Part(batch.attempt, lane, shard));
        OutboxMessage.send(Topics.shards(catalogue.service(job.model())), batch.lanes.get(lane), Json.write(job));
    }

    private static jakarta.persistence.Query query(String sql, UUID run, int shard) {
        return SplitRun.getEntityManager()
                .createNativeQuery(sql)
                .setParameter("run", run)
                .setParameter("shard", shard);
    }
}
