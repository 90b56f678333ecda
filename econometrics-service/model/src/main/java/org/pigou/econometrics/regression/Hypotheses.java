package org.pigou.econometrics.regression;

import java.util.List;
import org.pigou.model.ModelException;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Table;
import org.pigou.parameter.Allowed;

/** The tables combinations and tests: inference on functions of the coefficients. */
final class Hypotheses {
    private static final Output NAME = new Output("name", "", "The name that the request gave it");

    private record Tested(String name, double statistic, int restrictions, double pValue) {}

    private static final List<Reading<Tested>> TESTS = List.of(
            Reading.text(NAME.name(), NAME.meaning(), Tested::name),
            Reading.numberIfAny(
                    "statistic", "", "The Wald statistic, over the number of restrictions", Tested::statistic),
            Reading.whole(new Output("restrictions", "", "How many values are tested to be 0"), Tested::restrictions),
            Reading.numberIfAny("pValue", "", "The p-value of the test that all are 0", Tested::pValue));

    static final List<Output> COMBINATION_COLUMNS = Estimate.after(NAME);
    static final List<Output> TEST_COLUMNS = Reading.outputs(TESTS);

    private final CoefficientFunctions functions;
    private final Fit fit;
    private final Covariance covariance;

    Hypotheses(CoefficientFunctions functions, Fit fit, Covariance covariance) {
        this.functions = functions;
        this.fit = fit;
        this.covariance = covariance;
    }

    Table combinations(List<PostEstimation.Combination> combinations, double confidence) {
        return Estimate.addTo(
                new Table(combinations.size())
                        .add(
                                NAME,
                                combinations.stream()
                                        .map(PostEstimation.Combination::name)
                                        .toArray(String[]::new)),
                combinations.stream().map(this::estimate).toList(),
                confidence);
    }

    Table tests(List<PostEstimation.JointTest> tests) {
        return Table.of(tests.stream().map(this::test).toList(), TESTS);
    }

    private Estimate estimate(PostEstimation.Combination combination) {
        Dual function = functions.expression("combinations", combination.expression());
        Estimate estimate = covariance.deltaMethod(fit, function);
        String subject = "The combination " + Allowed.quote(combination.name());
        if (!function.isFinite()) {
            fit.sample
                    .workspace()
                    .warn(
                            subject
                                    + " has no finite value or gradient at the estimates, as with the logarithm of a negative number.");
        } else if (Double.isNaN(estimate.standardError())) {
            fit.sample
                    .workspace()
                    .warn(subject + " has no standard error, since its estimated variance is not positive.");
        }
        return estimate;
    }

    private Tested test(PostEstimation.JointTest test) {
        List<Dual> restrictions;
        if (test.terms() != null && test.expressions() == null) {
            restrictions = functions.keptCoefficients("tests", test.terms());
        } else if (test.terms() == null && test.expressions() != null) {
            restrictions = test.expressions().stream()
                    .map(text -> functions.expression("tests", text))
                    .toList();
        } else {
            throw ModelException.invalid(
                    "tests", "In tests: give " + Allowed.quote(test.name()) + " either terms or expressions.");
        }
        double statistic = WaldTest.statistic(covariance, fit, restrictions);
        if (Double.isNaN(statistic)) {
            fit.sample
                    .workspace()
                    .warn(
                            "The test " + Allowed.quote(test.name())
                                    + " has no statistic: the variance of its restrictions is singular, or not positive definite. There may be too few clusters for them, or one may follow from the others.");
        }
        return new Tested(
                test.name(),
                statistic,
                restrictions.size(),
                WaldTest.pValue(statistic, restrictions.size(), covariance.degreesOfFreedom()));
    }
}
