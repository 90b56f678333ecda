package org.pigou.gateway.turns;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.catalogue.KnownWorkers;
import org.pigou.gateway.database.Sql;
import org.pigou.gateway.outbox.KafkaTopics;
import org.pigou.gateway.outbox.Outbox;
import org.pigou.messages.Job;
import org.pigou.messages.JobHeader;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;

/**
 * Keeps every unfinished job, and lets only a few of each user's into each partition of a queue. The rest wait here, so
 * Kafka never holds one user's backlog ahead of another's job. The few are more than a worker computes at once, so a
 * user who is alone keeps every worker busy. The workers then choose among the users.
 *
 * <p>Gateways do not lock each other out for this. A race can only send a job too many, or leave one for {@link #sweep}.
 * The other methods run inside the caller's transaction.
 */
@Singleton
public class Turns {
    /** A longer job goes by reference, which bounds the memory of those that wait in a worker. In characters. */
    private static final int LONGEST_SENT = 100_000;

    /** One user's jobs for one topic. */
    private record Line(String queue, String owner) {
        static Line of(ResultSet row) throws SQLException {
            return new Line(row.getString("queue"), row.getString("owner"));
        }
    }

    private record StoredJob(
            UUID run, int step, String payload, @Nullable String trace) {}

    private final Sql sql;
    private final Outbox outbox;
    private final KafkaTopics topics;
    private final KnownWorkers workers;

    Turns(Sql sql, Outbox outbox, KafkaTopics topics, KnownWorkers workers) {
        this.sql = sql;
        this.outbox = outbox;
        this.topics = topics;
        this.workers = workers;
    }

    /** Stores a job, and sends it at once if its user has room in the queue. Does nothing if it is there already. */
    public void add(String queue, Job job, @Nullable String trace) {
        Line line = new Line(queue, job.owner());
        StoredJob stored = new StoredJob(job.run(), job.step(), Json.write(job), trace);
        int[] room = room(line);
        Optional<Integer> lane = roomiest(room);
        int added = sql.change(
                "insert into job (run_id, step, queue, owner, payload, trace, lane, sent_at) values (?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing",
                stored.run(),
                stored.step(),
                queue,
                job.owner(),
                stored.payload(),
                trace,
                lane.orElse(null),
                lane.isPresent() ? Instant.now() : null);
        if (added > 0) {
            lane.ifPresent(free -> send(line, stored, free, room.length));
        }
    }

    /** Forgets a job that is done, and gives its place to the next of the same user. */
    public void finish(UUID run, int step) {
        sendNextAfter("delete from job where run_id = ? and step = ?", run, step);
    }

    /** The same for all the jobs of a run that has ended. */
    public void finishAll(UUID run) {
        sendNextAfter("delete from job where run_id = ?", run);
    }

    public boolean holdsJobsOf(UUID run) {
        return !sql.column(Integer.class, "select 1 from job where run_id = ? limit 1", run)
                .isEmpty();
    }

    /** Queues again a run's jobs that were sent before that moment. False if there are none. */
    public boolean sendAgain(UUID run, Instant before) {
        List<Line> lines = sql.rows(
                Line::of,
                "update job set lane = null, sent_at = null where run_id = ? and sent_at < ? returning queue, owner",
                run,
                before);
        lines.stream().distinct().forEach(this::sendWaiting);
        return !lines.isEmpty();
    }

    /** A job's JSON, for a worker that got only its reference. Empty once it is no longer wanted. */
    public Optional<String> payload(UUID run, int step) {
        return sql.column(String.class, "select payload from job where run_id = ? and step = ?", run, step).stream()
                .findFirst();
    }

    /** Sends what a race or a larger queue has left room for, and forgets what a gateway of release 0.1.0 finished. */
    public void sweep() {
        sql.change("""
                delete from job where (run_id, step) in (
                    select run_id, step from job j where lane is not null and (
                        exists (select from run where id = j.run_id and finished_at is not null)
                        or exists (select from shard where run_id = j.run_id and position = j.step)
                        or step = ? and exists (select from split_run where run_id = j.run_id))
                    for update skip locked)
                """, Job.WHOLE);
        for (Line line : sql.rows(Line::of, "select distinct queue, owner from job where lane is null")) {
            QuarkusTransaction.requiringNew().run(() -> sendWaiting(line));
        }
    }

    private void sendNextAfter(String deletion, Object... values) {
        sql.rows(Line::of, "with done as (" + deletion + """
                 returning queue, owner)
                select distinct queue, owner from done
                where exists (select from job where queue = done.queue and owner = done.owner and lane is null)
                """, values).forEach(this::sendWaiting);
    }

    private void sendWaiting(Line line) {
        int[] room = room(line);
        for (Optional<Integer> lane = roomiest(room); lane.isPresent(); lane = roomiest(room)) {
            List<StoredJob> next = sql.rows(
                    row -> new StoredJob(
                            row.getObject(1, UUID.class), row.getInt(2), row.getString(3), row.getString(4)),
                    """
                    update job set lane = ?, sent_at = ? where (run_id, step) = (
                        select run_id, step from job where queue = ? and owner = ? and lane is null
                        order by place limit 1 for update skip locked)
                    returning run_id, step, payload, trace
                    """,
                    lane.get(),
                    Instant.now(),
                    line.queue(),
                    line.owner());
            if (next.isEmpty()) {
                return;
            }
            send(line, next.get(0), lane.get(), room.length);
            room[lane.get()]--;
        }
    }

    /** How many more of this user's jobs each partition may get. */
    private int[] room(Line line) {
        int[] room = new int[topics.partitions(line.queue())];
        // One more than a worker computes at once, so that it has the next at hand.
        Arrays.fill(room, workers.mostJobsAtOnce() + 1);
        sql.column(
                        Integer.class,
                        "select lane from job where queue = ? and owner = ? and lane is not null",
                        line.queue(),
                        line.owner())
                .forEach(lane -> room[lane % room.length]--);
        return room;
    }

    /** Ties are broken at random, so that different users' first jobs do not all meet one worker. */
    private static Optional<Integer> roomiest(int[] room) {
        int first = ThreadLocalRandom.current().nextInt(room.length);
        return IntStream.range(0, room.length)
                .mapToObj(i -> (first + i) % room.length)
                .filter(lane -> room[lane] > 0)
                .max(Comparator.comparingInt(lane -> room[lane]));
    }

    private void send(Line line, StoredJob job, int lane, int partitions) {
        boolean whole =
                job.payload().length() <= LONGEST_SENT || (!workers.allFetchJobs() && Topics.fits(job.payload()));
        outbox.send(
                line.queue(),
                Topics.key(job.run(), lane, partitions),
                whole ? job.payload() : Json.write(new JobHeader(job.run(), line.owner(), job.step())),
                job.trace());
    }
}
