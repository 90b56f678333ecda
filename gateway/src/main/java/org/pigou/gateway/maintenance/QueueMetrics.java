package org.pigou.gateway.maintenance;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import org.pigou.gateway.database.Sql;

/** Gauges of the unfinished runs and of the outbox. They come from the database, so every gateway reports the same. */
@Singleton
class QueueMetrics {
    private record Queue(Tags model, long unfinished, double oldestSeconds) {}

    private final Sql sql;
    private final MultiGauge unfinished;
    private final MultiGauge age;
    private volatile double outboxAge;

    QueueMetrics(Sql sql, MeterRegistry metrics) {
        this.sql = sql;
        unfinished = MultiGauge.builder("pigou.runs.unfinished").register(metrics);
        age = MultiGauge.builder("pigou.queue.age.seconds").register(metrics);
        metrics.gauge("pigou.outbox.age.seconds", this, self -> self.outboxAge);
    }

    void refresh() {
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
