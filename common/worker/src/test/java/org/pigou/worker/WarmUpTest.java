package org.pigou.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.model.About;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameter;

class WarmUpTest {
    private static final JsonNode REQUEST = Json.tree(
            "{\"ensemble\": {\"draws\": 2000000000, \"distributions\": {\"x\": {\"type\": \"normal\", \"mean\": 0, \"sd\": 1}}}}");

    private final Attempts attempts = new Attempts();
    private final WarmUp warmUp = new WarmUp(new Models("test"), attempts);

    public record Setting(@Parameter(meaning = "Any number") double x) {}

    private record Counting(AtomicInteger runs) implements Model<Setting> {
        @Override
        public About about() {
            return new About("counting", "", "", "", List.of(), Map.of(), List.of());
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
            monitor.checkpoint();
            runs.incrementAndGet();
            return Result.builder()
                    .summary(new Output("y", "", ""), setting.x())
                    .build();
        }
    }

    @Test
    void itWaitsForAJobToEndAndStopsWithTheWorker() throws Exception {
        Counting model = new Counting(new AtomicInteger());
        Attempt job = new Attempt(
                new Job(UUID.randomUUID(), "", "", Map.of(), null, null, List.of()), null, Duration.ofHours(1));
        attempts.add(job);

        CompletableFuture<Void> rehearsal = CompletableFuture.runAsync(
                () -> warmUp.rehearse(model, REQUEST, Duration.ofHours(1)), task -> new Thread(task).start());

        assertThatThrownBy(() -> rehearsal.get(300, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        assertThat(model.runs()).hasValue(0);
        attempts.remove(job);
        while (model.runs().get() < 1000 && !rehearsal.isDone()) {
            Thread.sleep(10);
        }
        attempts.drain(Duration.ZERO);
        assertThatThrownBy(() -> rehearsal.get(1, TimeUnit.MINUTES)).hasCauseInstanceOf(Attempt.Stopped.class);
    }

    @Test
    void itEndsByItself() {
        Counting model = new Counting(new AtomicInteger());

        warmUp.rehearse(model, REQUEST, Duration.ofMillis(500));

        assertThat(model.runs()).hasPositiveValue();
    }
}
