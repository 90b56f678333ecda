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

/** Sun and Abraham (2021): a dummy for each treated cohort and time but its last untreated one, with unit and time effects. */
final class SunAbraham implements StaggeredDid.Estimator {
    private record Dummy(int place, double rows) {}

    private final Map<StaggeredDid.Cell, Dummy> dummies = new LinkedHashMap<>();
    private final Fit fit;
    private final Covariance covariance;
    private final int observations;

    SunAbraham(StaggeredPanel adoption) {
        Variance byUnit = new Variance(Variance.Kind.CLUSTER, List.of(adoption.unit.name()), null, null);
        Sample sample = new Sample(
                adoption.frame,
                new Sample.Needs(
                        null,
                        adoption.outcome,
                        null,
                        List.of(),
                        List.of(adoption.unit, adoption.time),
                        List.of(),
                        true,
                        false),
                Arrays.stream(adoption.rows()).sorted().toArray());
        LeastSquares squares = new LeastSquares(sample);
        observations = sample.size();
        Levels periods = sample.levels(adoption.time);
        double[] times = periods.numbers();
        // The never treated have no finite cohort, and so no level.
        Levels pairs = Levels.of(Arrays.stream(sample.rows())
                        .mapToDouble(adoption::cohort)
                        .toArray())
                .cross(periods);
        if (pairs.count() > Design.MOST_COLUMNS) {
            throw adoption.refuse("with method \"sun-abraham\", cohorts × times may be at most " + Design.MOST_COLUMNS
                    + ". Use coarser periods.");
        }
        int[] sizes = new int[pairs.count()];
        Arrays.stream(pairs.codes()).filter(pair -> pair >= 0).forEach(pair -> sizes[pair]++);
        Map<Integer, Regressor> byExample = new LinkedHashMap<>();
        for (int i : pairs.examples()) {
            StaggeredDid.Cell cell = cell(adoption, sample.rows()[i]);
            if (periods.codes()[i] != StaggeredPanel.lastBefore(times, cell.cohort())) {
                byExample.put(
                        i,
                        Regressor.dummy(
                                "cohort::" + Expression.print(cell.cohort()) + ":time::"
                                        + Expression.print(cell.time()),
                                pairs,
                                pairs.codes()[i]));
            }
        }
        fit = squares.fit(List.copyOf(byExample.values()));
        covariance = Covariance.of(fit, byUnit);
        byExample.forEach((i, regressor) -> dummies.put(
                cell(adoption, sample.rows()[i]), new Dummy(fit.indexOf(regressor), sizes[pairs.codes()[i]])));
        dummies.values().removeIf(dummy -> dummy.place < 0);
    }

    private static StaggeredDid.Cell cell(StaggeredPanel adoption, int row) {
        return new StaggeredDid.Cell(adoption.cohort(row), adoption.time(row));
    }

    @Override
    public List<StaggeredDid.Cell> cells() {
        return List.copyOf(dummies.keySet());
    }

    /** Cells weigh as their numbers of rows, taken as fixed. */
    @Override
    public Estimate average(List<StaggeredDid.Cell> some) {
        List<Dummy> chosen = some.stream().map(dummies::get).toList();
        double rows = chosen.stream().mapToDouble(Dummy::rows).sum();
        return covariance.combination(
                fit,
                chosen.stream().mapToInt(Dummy::place).toArray(),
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
