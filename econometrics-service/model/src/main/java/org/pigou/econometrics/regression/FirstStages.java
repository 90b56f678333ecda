package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** The table firstStage: how strongly the instruments explain each endogenous regressor. */
final class FirstStages {
    /** The usual rule of thumb: instruments with a lower first-stage F are weak. */
    private static final double WEAK_INSTRUMENTS_F = 10;

    private record FirstStageF(String endogenous, double f) {}

    private static final List<Reading<FirstStageF>> READINGS = List.of(
            Reading.text("endogenous", "The regressor", FirstStageF::endogenous),
            Reading.numberIfAny(
                    "fStatistic", "", "The Wald statistic of the instruments, over their number", FirstStageF::f));

    static final List<Output> COLUMNS = Reading.outputs(READINGS);

    private final Variance variance;
    private final Workspace workspace;
    private final List<FirstStageF> rows = new ArrayList<>();

    FirstStages(Variance variance, Workspace workspace) {
        this.variance = variance;
        this.workspace = workspace;
    }

    /** Tests a first stage's instruments jointly, under the regression's own vcov, and warns if they are weak. */
    void add(TwoStageLeastSquares.FirstStage stage) {
        int k = stage.fit().qr.size();
        Covariance covariance = CovarianceEstimators.estimate(stage.fit(), variance);
        double f = covariance.wald(
                stage.fit(), IntStream.range(k - stage.instruments(), k).toArray());
        rows.add(new FirstStageF(stage.endogenous(), f));
        String instruments = "instruments of " + stage.endogenous();
        if (Double.isNaN(f)) {
            String scarce = covariance.clusters().isPresent()
                    ? "clusters"
                    : variance.conley() != null
                            ? "distant places"
                            : covariance.lag().isPresent() ? "times" : "residuals that differ from 0";
            workspace.warn("There are too few " + scarce + " to judge the " + instruments
                    + ": it has no first-stage F, and they may be weak. Use fewer instruments.");
        } else if (covariance.unrepaired().isPresent()) {
            workspace.warn(
                    "The " + instruments
                            + " may be weak: its first-stage F rests on a variance that was not positive definite, and so depends on the regressors' units.");
        } else if (f < WEAK_INSTRUMENTS_F) {
            workspace.warn(String.format(
                    Locale.ROOT, "The %s are weak: its first-stage F is %.3g, below 10.", instruments, f));
        }
    }

    void addTo(Result.Builder result) {
        if (!rows.isEmpty()) {
            result.table("firstStage", Table.of(rows, READINGS));
        }
    }
}
