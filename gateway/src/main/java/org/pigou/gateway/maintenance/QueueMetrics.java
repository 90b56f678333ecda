package org.pigou.gateway.maintenance;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.util.List;

/** Gauges of the unfinished runs and of the outbox. They come from the database, so every gateway reports the same. */
@Singleton
class QueueMetrics {
    private final MultiGauge unfinished;
    private final MultiGauge age;
    private volatile double outboxAge;

    QueueMetrics(MeterRegistry metrics) {
        unfinished = MultiGauge.builder("pigou.runs.unfinished").register(metrics);
        age = MultiGauge.builder("pigou.queue.age.seconds").register(metrics);
        metrics.gauge("pigou.outbox.age.seconds", this, self -> self.outboxAge);
    }

    void refresh() {
        List<Object[]> models = Sql.select(Object[].class, """
                select m.id, count(r.id), coalesce(extract(epoch from now() - min(r.submitted_at) filter (where r.state = 'QUEUED')), 0)
                from model m left join run r on r.model = m.id and r.finished_at is null group by m.id
                """);
        unfinished.register(rows(models, 1), true);
        age.register(rows(models, 2), true);
        outboxAge = Sql.select(
                        Number.class, "select coalesce(extract(epoch from now() - min(created_at)), 0) from outbox")
                .get(0)
                .doubleValue();
    }

    private static List<MultiGauge.Row<?>> rows(List<Object[]> models, int column) {
        return models.stream()
                .<MultiGauge.Row<?>>map(
                        model -> MultiGauge.Row.of(Tags.of("model", (String) model[0]), (Number) model[column]))
                .toList();
    }
}
