package org.pigou.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pigou.dataset.Inputs;
import org.pigou.model.About;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameter;

class WeightsTest {
    private static final Output W = new Output("w", "", "");
    private static final Output X = new Output("x", "", "").weightedBy(W);
    private static final Map<String, Object> DRAWS = Map.of(
            "draws",
            4,
            "sampling",
            "latin-hypercube",
            "distributions",
            Map.of("value", Map.of("type", "empirical", "values", List.of(1, 2, 5, 99))));

    public record Point(
            @Parameter(meaning = "") double value,
            @Parameter(meaning = "") int rows) {}

    /** x is the value, and w is 1 over it; in row t, over its power t + 1. It fails at 99. */
    private static final class Weighted implements Model<Point> {
        @Override
        public About about() {
            return new About("weighted", "", "", "", List.of(X, W), Map.of("path", List.of(X, W)), List.of());
        }

        @Override
        public Class<Point> parameterType() {
            return Point.class;
        }

        @Override
        public Point defaults(Given given) {
            return new Point(1, 2);
        }

        @Override
        public Result run(Point p, Monitor monitor) {
            if (p.value == 99) {
                throw ModelException.infeasible("99");
            }
            double[] x = new double[p.rows];
            double[] w = new double[p.rows];
            Arrays.fill(x, p.value);
            Arrays.setAll(w, t -> Math.pow(p.value, -Math.min(2, t + 1)));
            return Result.builder()
                    .summary(X, p.value)
                    .summary(W, w[0])
                    .table("path", new Table(p.rows).add(X, x).add(W, w))
                    .build();
        }
    }

    private static Result run(BatchRequest.Kind kind, Map<String, Object> parameters, Map<String, Object> settings) {
        return new Batch(new Weighted(), parameters, new BatchRequest(kind, settings), Inputs.NONE, Monitor.NONE)
                .run(Monitor.NONE);
    }

    @Test
    void theMeanIsWeightedRowByRowOverTheDrawsThatSucceeded() {
        Map<String, Object> settings = new HashMap<>(DRAWS);
        settings.put("outputs", Map.of("path", List.of("x")));
        Result result = run(BatchRequest.Kind.ENSEMBLE, Map.of(), settings);
        Table quantiles = result.table("quantiles");
        assertThat((String[]) quantiles.columns().get("variable"))
                .as("the path's weight is kept, but not reported")
                .containsExactly("x", "w", "x", "x");
        assertThat(quantiles.numbers("mean"))
                .containsExactly(new double[] {3 / 1.7, 1.7 / 3, 3 / 1.7, 1.7 / 1.29}, within(1e-12));
        assertThat(quantiles.numbers("p50")[3]).isCloseTo(0.5 / (1.29 / 3), within(1e-12));
        assertThat(Arrays.stream(
                                result.datasets().get("dataset").chunks().get(0).numbers("x"))
                        .filter(Double::isFinite)
                        .toArray())
                .containsExactly(new double[] {3 / 1.7, 3 / 1.7, 3 / 1.7}, within(1e-12));
    }

    @Test
    void theMeanStaysExactWherePercentilesAreThinned() {
        Result result = run(
                BatchRequest.Kind.ENSEMBLE,
                Map.of("rows", 1000),
                Map.of(
                        "draws",
                        21_000,
                        "sampling",
                        "latin-hypercube",
                        "distributions",
                        Map.of("value", Map.of("type", "empirical", "values", List.of(1, 2, 5)))));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("approximate"));
        assertThat(result.table("quantiles").numbers("mean")[3]).isCloseTo(1.7 / 1.29, within(1e-10));
    }

    @Test
    void aSweepIgnoresWeights() {
        assertThat(run(BatchRequest.Kind.SWEEP, Map.of(), Map.of("value", List.of(2, 5)))
                        .table("sweep")
                        .numbers("x"))
                .containsExactly(2, 5);
    }
}
