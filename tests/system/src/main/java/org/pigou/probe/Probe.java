package org.pigou.probe;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.model.About;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.parameter.Choice;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameter;

/** A model for the system tests alone: it takes as long as it is told to, and then ends as it is told to. */
public final class Probe implements Model<Probe.Orders> {
    private static final Output WAITED = new Output("waited", "s", "The time asked for");

    private static final Output OTHERS =
            new Output("othersUnderWay", "", "Runs of the probe that were under way in this worker when it began");
    private static final AtomicInteger UNDER_WAY = new AtomicInteger();

    public enum Ending implements Choice {
        RESULT,
        EXCEPTION,
        NOT_A_NUMBER,
        OUT_OF_MEMORY
    }

    public record Orders(
            @Parameter(min = 0, max = 3600, unit = "s", meaning = "How long to take")
            double seconds,

            @Parameter(meaning = "How to end") Ending ending,

            @Parameter(meaning = "One to load", optional = true) @Nullable
            DatasetInput dataset) {}

    @Override
    public About about() {
        return new About(
                "probe", "Probe", "Tests the worker runtime.", "None", List.of(WAITED, OTHERS), Map.of(), List.of());
    }

    @Override
    public Class<Orders> parameterType() {
        return Orders.class;
    }

    @Override
    public Orders defaults(Given given) {
        return new Orders(0, Ending.RESULT, null);
    }

    @Override
    public Result run(Orders orders, Monitor monitor) {
        int others = UNDER_WAY.getAndIncrement();
        try {
            return obey(orders, others, monitor);
        } finally {
            UNDER_WAY.decrementAndGet();
        }
    }

    private static Result obey(Orders orders, int others, Monitor monitor) {
        long start = System.nanoTime();
        for (double elapsed = 0; elapsed < orders.seconds(); elapsed = (System.nanoTime() - start) / 1e9) {
            monitor.progress(elapsed / orders.seconds());
            LockSupport.parkNanos(10_000_000);
        }
        return switch (orders.ending()) {
            case RESULT ->
                Result.builder()
                        .summary(WAITED, orders.seconds())
                        .summary(OTHERS, others)
                        .build();
            case NOT_A_NUMBER -> Result.builder().summary(WAITED, Double.NaN).build();
            case OUT_OF_MEMORY ->
                Result.builder()
                        .summary(
                                WAITED,
                                Stream.generate(() -> new long[1 << 20])
                                        .limit(1 << 20)
                                        .toList()
                                        .size())
                        .build();
            case EXCEPTION -> throw new IllegalStateException("As ordered");
        };
    }
}
