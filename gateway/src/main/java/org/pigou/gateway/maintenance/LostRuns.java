package org.pigou.gateway.maintenance;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.database.Sql;
import org.pigou.gateway.work.WorkTracker;
import org.pigou.messages.Topics;

/**
 * Sends again the runs whose messages Kafka has lost, as after a wipe, a power cut or a restored database.
 *
 * <p>It needs no guess of how long a run may take. Once workers have acknowledged all that was queued before some
 * moment, and the gateways all that the workers then reported, a run last sent before that moment must have ended.
 */
@Singleton
class LostRuns {
    /**
     * Allows for uncommitted transactions and for clocks that differ. If it is too short, a run is only computed twice.
     */
    private static final Duration MARGIN = Duration.ofSeconds(5);

    /** The runs that have a job sent before a moment. Those of release 0.1.0 have no rows of jobs. */
    private static final String SENT_BEFORE = """
            from run r join model m on m.id = r.model
            where r.finished_at is null and ? > case
                when exists (select from job where run_id = r.id) then (select min(sent_at) from job where run_id = r.id)
                when r.id not in (select run_id from due_run) and not exists (
                    select from run_input i join run source on source.id = i.source_id where i.run_id = r.id and source.finished_at is null)
                then coalesce(r.sent_at, r.submitted_at) end
            """;

    /**
     * The check of a service's runs that were sent before a moment. It waits first for the workers to consume their
     * queues up to these offsets, and then for the gateways to consume the updates.
     */
    private record Check(Instant before, List<EndOffsets> offsets, boolean workersAreDone) {}

    private final Sql sql;
    private final WorkTracker work;
    private final Map<String, Object> kafka;
    private final Map<String, Check> checks = new HashMap<>();
    private @Nullable Admin admin;
    private boolean closed;

    LostRuns(Sql sql, WorkTracker work, @Identifier("default-kafka-broker") Map<String, Object> kafka) {
        this.sql = sql;
        this.work = work;
        this.kafka = kafka;
    }

    /** Takes the check of each service one step further. It is called again and again, never twice at once. */
    void resend() throws ExecutionException, InterruptedException {
        Instant before = Instant.now().minus(MARGIN);
        List<String> services = sql.column(String.class, "select distinct m.service " + SENT_BEFORE, before);
        checks.keySet().retainAll(services);
        List<String> unsent = sql.column(
                String.class, "select distinct topic from outbox where created_at < ?", before.plusSeconds(1));
        for (String service : services) {
            if (!unsent.contains(Topics.jobs(service)) && !unsent.contains(Topics.shards(service))) {
                advance(service, before, admin());
            }
        }
    }

    /** Ends any call that is waiting for Kafka, since shutdown would wait for its thread. */
    synchronized void close(@Observes ShutdownEvent event) {
        closed = true;
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    /** Made at the first need, to keep it out of start-up. */
    private synchronized Admin admin() {
        if (closed) {
            throw new IllegalStateException("The gateway is shutting down");
        }
        if (admin == null) {
            admin = Admin.create(kafka);
        }
        return admin;
    }

    private void advance(String service, Instant before, Admin client) throws ExecutionException, InterruptedException {
        Check check = checks.get(service);
        if (check == null) {
            List<EndOffsets> offsets = new ArrayList<>();
            for (String queue : List.of(Topics.jobs(service), Topics.shards(service))) {
                offsets.add(EndOffsets.now(client, queue, Topics.groupOf(queue)));
            }
            check = new Check(before, offsets, false);
            checks.put(service, check);
        }
        for (EndOffsets offsets : check.offsets) {
            if (!offsets.areConsumed(client)) {
                return;
            }
        }
        if (check.workersAreDone) {
            checks.remove(service);
            for (UUID run : sql.column(
                    UUID.class,
                    "select r.id " + SENT_BEFORE + "and m.service = ? order by r.id",
                    check.before,
                    service)) {
                work.resend(run, check.before);
            }
        } else {
            checks.put(
                    service,
                    new Check(check.before, List.of(EndOffsets.now(client, Topics.UPDATES, Topics.GATEWAYS)), true));
        }
    }
}
