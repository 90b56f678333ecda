package org.pigou.econometrics.reform;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.regression.Covariance;
import org.pigou.econometrics.regression.Design;
import org.pigou.econometrics.regression.Estimate;
import org.pigou.econometrics.regression.Fit;
import org.pigou.econometrics.regression.LeastSquares;
import org.pigou.econometrics.regression.Regressor;
import org.pigou.econometrics.regression.Sample;
import org.pigou.econometrics.regression.Variance;

/**
 * The interaction-weighted estimator of Sun and Abraham (2021), as in fixest's sunab.
 *
 * <pre>
 * y = unit effect + time effect + Σ ATT(g, t) · 1{cohort = g, time = t} + ε
 * </pre>
 *
 * <p>The sum has every treated cohort g and time t, but for each cohort's last untreated time. The never treated are
 * the controls, and the errors are clustered by unit.
 */
final class SunAbraham implements StaggeredDid.Estimator {
    /** A cell's index among the estimates, and its number of rows. */
    private record Dummy(int index, double rows) {}

    private final Map<StaggeredDid.Cell, Dummy> dummies = new LinkedHashMap<>();
    private final Fit fit;
    private final Covariance covariance;
    private final int observations;

    SunAbraham(StaggeredPanel panel) {
        Variance byUnit =
                new Variance(Variance.Kind.CLUSTER, List.of(panel.unit.name()), /* panel= */ null, /* lag= */ null);
        Sample sample = new Sample(
                panel.frame,
                new Sample.Needs(
                        /* filter= */ null,
                        panel.outcome,
                        /* weights= */ null,
                        /* variables= */ List.of(),
                        /* effects= */ List.of(panel.unit, panel.time),
                        /* groupings= */ List.of(),
                        /* dropSingletons= */ true,
                        /* counts= */ false),
                Arrays.stream(panel.rows()).sorted().toArray());
        LeastSquares leastSquares = new LeastSquares(sample);
        observations = sample.size();
        Levels periods = sample.levels(panel.time);
        double[] times = periods.numbers();
        // The never treated have no finite cohort, and so no level.
        Levels pairs = Levels.of(
                        Arrays.stream(sample.rows()).mapToDouble(panel::cohort).toArray())
                .cross(periods);
        if (pairs.count() > Design.MOST_COLUMNS) {
            throw panel.refuse("with method \"sun-abraham\", cohorts × times may be at most " + Design.MOST_COLUMNS
                    + ". Use coarser periods.");
        }
        int[] sizes = new int[pairs.count()];
        Arrays.stream(pairs.codes()).filter(pair -> pair >= 0).forEach(pair -> sizes[pair]++);
        Map<Integer, Regressor> regressorsByRow = new LinkedHashMap<>();
        for (int i : pairs.examples()) {
            StaggeredDid.Cell cell = cell(panel, sample.rows()[i]);
            if (periods.codes()[i] != StaggeredPanel.lastBefore(times, cell.cohort())) {
                regressorsByRow.put(
                        i,
                        Regressor.dummy(
                                "cohort::" + Expression.print(cell.cohort()) + ":time::"
                                        + Expression.print(cell.time()),
                                pairs,
                                pairs.codes()[i]));
            }
        }
        fit = leastSquares.fit(List.copyOf(regressorsByRow.values()));
        covariance = Covariance.of(fit, byUnit);
        regressorsByRow.forEach((i, regressor) ->
                dummies.put(cell(panel, sample.rows()[i]), new Dummy(fit.indexOf(regressor), sizes[pairs.codes()[i]])));
        dummies.values().removeIf(dummy -> dummy.index < 0);
    }

    private static StaggeredDid.Cell cell(StaggeredPanel panel, int row) {
        return new StaggeredDid.Cell(panel.cohort(row), panel.time(row));
    }

    @Override
    public List<StaggeredDid.Cell> cells() {
        return List.copyOf(dummies.keySet());
    }

    /** Each cell's weight is its share of the rows. The weights a are taken as fixed, so the variance is a′Va. */
    @Override
    public Estimate average(List<StaggeredDid.Cell> averaged) {
        List<Dummy> chosen = averaged.stream().map(dummies::get).toList();
        double rows = chosen.stream().mapToDouble(Dummy::rows).sum();
        return covariance.combination(
                fit,
                chosen.stream().mapToInt(Dummy::index).toArray(),
                chosen.stream().mapToDouble(dummy -> dummy.rows / rows).toArray());
    }

    @Override
    public int units() {
        return covariance.clusters().orElseThrow();
    }

    @Override
    public int observations() {
        return observations;
    }
}
