package org.pigou.econometrics.regression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pigou.dataset.Column;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.FixedEffect;
import org.pigou.econometrics.formula.Place;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/**
 * The outcome's response to a lasting change in one variable, as in Burke, Hsiang and Miguel (2015).
 *
 * <pre>
 * response         g′β,  with g = x(v) − x(reference)
 * marginal effect  g′β,  with g = dx/dv, from the right
 * variance         g′Vg
 * </pre>
 *
 * <p>x(v) are the regressors that depend on the variable, in the {@link SteadyState} in which it is v. The fixed effects
 * absorb the curve's level, so only its differences from the reference are estimated.
 */
final class ResponseCurve {
    private static final Output VALUE =
            new Output("value", "", "The value of the response's variable, in its own units");

    static final List<Output> COLUMNS = Estimate.after(VALUE);

    private final Fit fit;
    private final Frame frame;
    private final Column variable;

    /** The values of the curve, and after them the reference. */
    private final double[] points;

    private final SteadyState state;

    /** x(v) and dx/dv, by point and coefficient. NaN where a regressor has no value. */
    private final double[][] x;

    private final double[][] slopes;

    ResponseCurve(PostEstimation.Response settings, List<DesignColumn> design, Fit fit) {
        this.fit = fit;
        frame = fit.sample.frame();
        variable = HeldColumns.column(settings.variable(), frame);
        points = DoubleStream.concat(
                        settings.values().values().stream().mapToDouble(v -> v), DoubleStream.of(settings.reference()))
                .toArray();
        requireVariableOnlyInRegressors();
        List<DesignColumn> kept = keptDependents(design);
        state = new SteadyState(variable, points, HeldColumns.of(settings, variable, kept, frame), frame.workspace());
        x = new double[points.length][fit.estimates.length];
        slopes = new double[points.length][fit.estimates.length];
        kept.forEach(this::evaluate);
        if (!Arrays.stream(x[points.length - 1]).allMatch(Double::isFinite)) {
            throw HeldColumns.refuse("a regressor has no value at the reference " + Allowed.quote(settings.reference())
                    + ", as in a bin without data or at the logarithm of 0. Choose another reference.");
        }
        warnOfExtrapolation();
    }

    private boolean dependsOnVariable(Expression expression) {
        return frame.columnsIn(expression).contains(variable);
    }

    private void requireVariableOnlyInRegressors() {
        if (variable.type() != Column.Type.NUMBER) {
            throw HeldColumns.refuse("the variable " + variable.name() + " must be a column of numbers.");
        }
        for (FixedEffect effect : fit.sample.fixedEffects()) {
            if (Stream.concat(effect.grouping().parts().stream(), effect.slopes().stream())
                    .anyMatch(this::dependsOnVariable)) {
                throw HeldColumns.refuse(
                        "the fixed effect " + effect.grouping().name() + ", or a slope on it, depends on "
                                + variable.name()
                                + ", and so holds a part of the response that is not estimated. Write it among the regressors.");
            }
        }
        if (fit.sample.offsets().stream().anyMatch(this::dependsOnVariable)) {
            frame.workspace().warn("The response leaves out the offset, which depends on " + variable.name() + " too.");
        }
    }

    /** The regressors that depend on the variable and have a coefficient. */
    private List<DesignColumn> keptDependents(List<DesignColumn> design) {
        Map<Boolean, List<DesignColumn>> byKept = design.stream()
                .filter(column -> column.reads(frame).contains(variable))
                .collect(Collectors.partitioningBy(column -> fit.indexOf(column.regressor()) >= 0));
        List<DesignColumn> kept = requireNonNull(byKept.get(true));
        List<String> dropped = requireNonNull(byKept.get(false)).stream()
                .map(column -> column.regressor().name())
                .toList();
        if (kept.isEmpty()) {
            throw HeldColumns.refuse("no regressor depends on " + variable.name()
                    + (dropped.isEmpty()
                            ? ". Name a column that the formula's terms use."
                            : ", but for those dropped as collinear: " + Spelling.list(dropped) + "."));
        }
        if (!dropped.isEmpty()) {
            frame.workspace()
                    .warn("The response is only that of the terms that were kept. It lacks any effect of "
                            + variable.name() + " through those dropped: " + Spelling.list(dropped) + ".");
        }
        return kept;
    }

    /** Fills in one regressor at every point, with its derivative by the product rule. */
    private void evaluate(DesignColumn column) {
        frame.workspace().checkpoint();
        double[] product = Vectors.filled(points.length, 1);
        Dual[] fromTheRight = new Dual[points.length];
        Arrays.fill(fromTheRight, Dual.constant(1, 1));
        for (DesignColumn.Multiplicand multiplicand : column.multiplicands()) {
            if (multiplicand instanceof DesignColumn.Continuous number) {
                Basis basis = number.basis();
                int j = number.function();
                double[] inner = state.numbers(number.source());
                List<Dual> limit = state.fromTheRight(number.source());
                for (int p = 0; p < points.length; p++) {
                    double u = limit.get(p).value();
                    product[p] *= Double.isFinite(inner[p]) ? basis.value(j, inner[p]) : Double.NaN;
                    fromTheRight[p] = fromTheRight[p].apply(
                            "*",
                            Double.isFinite(u)
                                    ? limit.get(p).chain(basis.value(j, u), basis.derivative(j, u))
                                    : limit.get(p));
                }
            } else if (multiplicand instanceof DesignColumn.Dummy dummy) {
                double[] own = indicator(dummy, state.levels(dummy.source()));
                double[] right = indicator(dummy, state.levelsJustRight(dummy.source()));
                requireHeldLevel(dummy, own);
                for (int p = 0; p < points.length; p++) {
                    product[p] *= own[p];
                    fromTheRight[p] = fromTheRight[p].times(right[p]);
                }
            }
        }
        int index = fit.indexOf(column.regressor());
        for (int p = 0; p < points.length; p++) {
            x[p][index] = product[p];
            slopes[p][index] = Double.isFinite(product[p]) ? fromTheRight[p].gradient()[0] : Double.NaN;
        }
    }

    /** A dummy at each point. It is NaN at a level that the sample lacks, which would otherwise pass for the reference level. */
    private static double[] indicator(DesignColumn.Dummy dummy, Levels atPoints) {
        Set<String> known = new HashSet<>(dummy.levels().labels());
        String own = dummy.levels().label(dummy.level());
        return atPoints.spread(atPoints.labels().stream()
                .mapToDouble(label -> label.equals(own) ? 1 : known.contains(label) ? 0 : Double.NaN)
                .toArray());
    }

    private void requireHeldLevel(DesignColumn.Dummy dummy, double[] indicator) {
        if (Double.isNaN(indicator[0]) && !dependsOnVariable(dummy.source())) {
            throw HeldColumns.refuse(
                    "hold gives " + dummy.source().text() + " no level that it has in the sample. Choose from "
                            + Spelling.list(dummy.levels().labels()) + ".");
        }
    }

    private void warnOfExtrapolation() {
        DoubleSummaryStatistics seen = Arrays.stream(
                        fit.sample.numbers(new Expression.Name(variable.name(), new Place("response", 1))))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (Arrays.stream(points).anyMatch(v -> v < seen.getMin() || v > seen.getMax())) {
            frame.workspace()
                    .warn(
                            "The response is extrapolated: some of its values, or its reference, lie outside the sample's range of "
                                    + variable.name() + ", from " + Allowed.rounded(seen.getMin()) + " to "
                                    + Allowed.rounded(seen.getMax()) + ".");
        }
    }

    /** Adds the tables response and marginalEffects. */
    void addTo(Result.Builder result, Covariance covariance, double confidence) {
        int count = points.length - 1;
        double[][] differences = Arrays.stream(x, 0, count).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(differences).forEach(g -> Vectors.add(g, -1, x[count]));
        if (Stream.of(x, slopes)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> value == 0)) {
            frame.workspace()
                    .warn(
                            "The response is 0 throughout. It is that to a lasting change, which moves no difference d(), and no product with a column held at 0.");
        }
        addTable(result, "response", differences, covariance, confidence);
        addTable(result, "marginalEffects", Arrays.copyOf(slopes, count), covariance, confidence);
    }

    private void addTable(
            Result.Builder result, String name, double[][] gradients, Covariance covariance, double confidence) {
        List<Estimate> estimates = new ArrayList<>();
        List<Double> undefined = new ArrayList<>();
        for (double[] g : gradients) {
            frame.workspace().checkpoint();
            Estimate estimate = covariance.deltaMethod(fit, new Dual(Vectors.dot(g, fit.estimates), g));
            if (Double.isNaN(estimate.standardError())) {
                undefined.add(points[estimates.size()]);
            }
            estimates.add(estimate);
        }
        if (!undefined.isEmpty()) {
            frame.workspace()
                    .warn(
                            "The table " + name + " lacks an estimate or its error at " + Spelling.list(undefined)
                                    + ". A regressor has no value there, as in a bin without data, or the variance is not positive.");
        }
        result.table(
                name,
                Estimate.addTo(
                        new Table(gradients.length).add(VALUE, Arrays.copyOf(points, gradients.length)),
                        estimates,
                        confidence));
    }
}
