package org.pigou.gateway.maintenance;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pigou.gateway.database.Sql;

/** Gauges of the unfinished runs and of the outbox. They come from the database, so every gateway reports the same. */
@Singleton
class QueueMetrics {
    private record Queue(Tags model, long unfinished, double oldestSeconds) {}

    private final Sql sql;
    private final MultiGauge unfinished;
    private final MultiGauge age;
    private final MultiGauge backlog;
    private volatile double outboxAge;
    private volatile Map<String, Long> jobsByService = Map.of();

    QueueMetrics(Sql sql, MeterRegistry metrics) {
        this.sql = sql;
        backlog = MultiGauge.builder("pigou.jobs.unfinished").register(metrics);
        unfinished = MultiGauge.builder("pigou.runs.unfinished").register(metrics);
        age = MultiGauge.builder("pigou.queue.age.seconds").register(metrics);
        metrics.gauge("pigou.outbox.age.seconds", this, self -> self.outboxAge);
    }

    /** A service's runs and shards that a worker could compute now, or is computing. Empty for an unknown service. */
    Optional<Long> unfinishedJobs(String service) {
        return Optional.ofNullable(jobsByService.get(service));
    }

    void refresh() {
        jobsByService = sql.rows(row -> Map.entry(row.getString(1), row.getLong(2)), """
                select m.service, sum(w.jobs) from model m left join (
                    (select run_id, 1 as jobs from job union all select run_id, shards - shards_released from split_run) w
                    join run r on r.id = w.run_id) on r.model = m.id
                group by m.service
                """).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        backlog.register(
                jobsByService.entrySet().stream()
                        .<MultiGauge.Row<?>>map(
                                service -> MultiGauge.Row.of(Tags.of("service", service.getKey()), service.getValue()))
                        .toList(),
                true);
        List<Queue> queues =
                sql.rows(row -> new Queue(Tags.of("model", row.getString(1)), row.getLong(2), row.getDouble(3)), """
                select m.id, count(r.id), extract(epoch from now() - min(r.submitted_at) filter (where r.state = 'QUEUED'))
                from model m left join run r on r.model = m.id and r.finished_at is null group by m.id
                """);
        unfinished.register(rows(queues, Queue::unfinished), true);
        age.register(rows(queues, Queue::oldestSeconds), true);
        outboxAge = sql.rows(row -> row.getDouble(1), "select extract(epoch from now() - min(created_at)) from outbox")
                .get(0);
    }

    private static List<MultiGauge.Row<?>> rows(List<Queue> queues, Function<Queue, Number> value) {
        return queues.stream()
                .<MultiGauge.Row<?>>map(queue -> MultiGauge.Row.of(queue.model(), value.apply(queue)))
                .toList();
    }
}
