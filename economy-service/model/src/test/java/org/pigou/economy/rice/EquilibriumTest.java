package org.pigou.economy.rice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.batch.Batch;
import org.pigou.batch.BatchRequest;
import org.pigou.dataset.Inputs;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

class EquilibriumTest {
    private static final Rice RICE = new Rice();

    @ParameterizedTest
    @ValueSource(strings = {"baseline", "optimal"})
    void aFewNewtonStepsFindWhatRelaxationFinds(String policy) {
        RiceParameters parameters = RICE.resolve(
                Map.of("policy", policy, "worldProductivityShock", 2, "climateSensitivity", 5, "timePreference", 0.01));
        AtomicInteger sweeps = new AtomicInteger();
        World byNewton = Equilibrium.of(parameters, share -> sweeps.incrementAndGet());
        World relaxed = new World(parameters, Taxation.of(parameters), 1e-10);

        assertThat(new Relaxation(relaxed).solve(Monitor.NONE)).isTrue();
        assertThat(sweeps).hasValueLessThan(12);
        for (int t = 0; t < World.PERIODS; t++) {
            assertThat(byNewton.emissions[t]).isCloseTo(relaxed.emissions[t], withinPercentage(1e-5));
        }
    }

    @Test
    void aDrawIsTheSameAloneInAnyOrderAndOnAnyThread() {
        Batch inOrder = new Batch(
                RICE, Map.of(), thesis("outputs", Map.of("regions", List.of("output"))), Inputs.NONE, Monitor.NONE);
        Batch atOnce = new Batch(
                RICE, Map.of(), thesis("outputs", Map.of("regions", List.of("output"))), Inputs.NONE, Monitor.NONE);
        List<ByteBuffer> shards = IntStream.range(0, inOrder.shards())
                .mapToObj(shard -> ByteBuffer.wrap(inOrder.compute(shard, Monitor.NONE)))
                .toList();

        IntStream.range(0, shards.size())
                .map(i -> shards.size() - 1 - i)
                .parallel()
                .forEach(shard -> assertThat(ByteBuffer.wrap(atOnce.compute(shard, Monitor.NONE)))
                        .isEqualTo(shards.get(shard)));
        Result alone = RICE.run(Batch.resolveDraw(RICE, Map.of(), thesis("draw", 2), Inputs.NONE), Monitor.NONE);
        assertThat(inOrder.merge(shards, Monitor.NONE)
                        .datasets()
                        .get("dataset")
                        .chunks()
                        .get(0)
                        .numbers("welfare")[2])
                .isEqualTo(alone.number("welfare"));
    }

    private static BatchRequest thesis(String setting, Object value) {
        return new BatchRequest(
                BatchRequest.Kind.ENSEMBLE, Map.of("preset", "thesis", "draws", 24, "seed", 1, setting, value));
    }
}
