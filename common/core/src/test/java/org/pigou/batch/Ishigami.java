package org.pigou.batch;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pigou.model.About;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameter;

/**
 * The Ishigami function, y = sin x₁ + a sin² x₂ + b x₃⁴ sin x₁, whose Sobol indices are known; a and b are the weights.
 * To test batches it also has a table of any length, and fails where x₃ exceeds 4.
 */
public final class Ishigami implements Model<Ishigami.Point> {
    private static final Output Y = new Output("y", "m", "");

    public record Point(
            @Parameter(meaning = "", min = -10, max = 10) double x1,
            @Parameter(meaning = "") double x2,
            @Parameter(meaning = "") double x3,
            @Parameter(meaning = "", min = 1, max = 100_000) int rows,
            @Parameter(meaning = "") List<Double> weights) {}

    @Override
    public About about() {
        return new About("ishigami", "", "", "", List.of(Y), Map.of(), List.of());
    }

    @Override
    public Class<Point> parameterType() {
        return Point.class;
    }

    @Override
    public Point defaults(Given given) {
        return new Point(0, 0, 0, 2, List.of(7.0, 0.1));
    }

    @Override
    public Result run(Point p, Monitor monitor) {
        if (p.x3 > 4) {
            throw ModelException.infeasible("x3 is " + p.x3);
        }
        double[] lines = new double[p.rows];
        Arrays.setAll(lines, t -> p.x1 + t);
        return Result.builder()
                .summary(
                        Y,
                        Math.sin(p.x1) * (1 + p.weights.get(1) * Math.pow(p.x3, 4))
                                + p.weights.get(0) * Math.pow(Math.sin(p.x2), 2))
                .table(
                        "path",
                        new Table(p.rows)
                                .add(
                                        Output.YEAR,
                                        IntStream.range(2000, 2000 + p.rows).toArray())
                                .add(new Output("line", "", ""), lines))
                .build();
    }
}
