package org.pigou.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.pigou.batch.Batch;
import org.pigou.batch.BatchRequest;
import org.pigou.dataset.Inputs;
import org.pigou.messages.Job;
import org.pigou.model.About;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameter;

class ComputationsTest {
    private final WorkerConfig config = TestConfig.with(Map.of("pigou.jobs-at-once", "1"));
    private final FairScheduler scheduler = new FairScheduler(config);
    private final List<Integer> stored = new ArrayList<>();

    public record Setting(@Parameter(meaning = "Any number") double x) {}

    private static Attempt attempt(Job job) {
        return new Attempt(job, null, Duration.ofHours(1));
    }

    /** Doubles x, after doing something else. */
    private record Doubling(Runnable first) implements Model<Setting> {
        @Override
        public About about() {
            return new About("doubling", "", "", "", List.of(), Map.of(), List.of());
        }

        @Override
        public Class<Setting> parameterType() {
            return Setting.class;
        }

        @Override
        public Setting defaults(Given given) {
            return new Setting(0);
        }

        @Override
        public Result run(Setting setting, Monitor monitor) {
            first.run();
            return Result.builder()
                    .summary(new Output("y", "", ""), 2 * setting.x())
                    .build();
        }
    }

    @Test
    void aPilotRunHoldsNoPermit() {
        Models models = new Models("test") {
            @Override
            Model<?> get(String id) {
                // Its first run cannot go on until another batch has had a permit, as when that one holds the heap.
                AtomicBoolean waited = new AtomicBoolean();
                return new Doubling(() -> {
                    if (!waited.getAndSet(true)) {
                        scheduler
                                .acquire(attempt(new Job(UUID.randomUUID(), "", "", Map.of(), null, null, List.of())))
                                .close();
                    }
                });
            }
        };
        GatewayStore store = new GatewayStore(null) {
            @Override
            void storeShard(
                    UUID run, int shard, int keyIndex, int runs, double milliseconds, byte[] bytes, Monitor monitor) {
                stored.add(runs);
            }
        };
        Computations computations = new Computations(models, new GatewayInputs(null, config), store, scheduler, config);
        Job.Part part = new Job.Part(UUID.randomUUID(), 0, 0, List.of());
        Job job = new Job(
                UUID.randomUUID(),
                "",
                "doubling",
                Map.of(),
                new BatchRequest(BatchRequest.Kind.SWEEP, Map.of("x", List.of(1, 2))),
                part,
                List.of());

        assertTimeoutPreemptively(Duration.ofSeconds(20), () -> computations.of(job, attempt(job)));
        assertThat(stored).containsExactly(2);
    }

    @Test
    void onlyAShortBatchIsComputedWithoutDistributingIt() {
        BatchRequest sweep = new BatchRequest(BatchRequest.Kind.SWEEP, Map.of("x", List.of(1, 2, 3, 4, 5)));
        Batch batch = new Batch(new Doubling(() -> {}), Map.of(), sweep, Inputs.NONE, Monitor.NONE);
        AtomicLong clock = new AtomicLong();

        assertThat(ShortBatch.run(batch, Monitor.NONE, () -> clock.addAndGet(1_000_000))
                        .orElseThrow()
                        .table("sweep")
                        .numbers("y"))
                .containsExactly(2, 4, 6, 8, 10);
        assertThat(ShortBatch.run(batch, Monitor.NONE, () -> clock.addAndGet(100_000_000)))
                .isEmpty();
    }
}
