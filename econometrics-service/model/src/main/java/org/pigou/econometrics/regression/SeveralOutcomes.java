package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Formula;
import org.pigou.econometrics.formula.Outcome;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/**
 * Fits one equation to each of several outcomes, such as the horizons of a local projection (Jordà 2005). Each has its own
 * rows: cutting them all to the shortest sample would waste the others' last periods.
 */
final class SeveralOutcomes {
    private static final Output OUTCOME =
            new Output("outcome", "", "The outcome, with its value in place of a range of leads");
    private static final Output HORIZON =
            new Output("horizon", "", "The outcome's value of the range of leads, if it has one");

    static final List<Output> COLUMNS = Stream.concat(
                    Estimate.after(OUTCOME, HORIZON, Estimate.TERM).stream(), Stream.of(RegressionReport.OBSERVATIONS))
            .toList();

    /** One coefficient of one outcome. */
    private record Row(Outcome outcome, String term, Estimate estimate, int observations) {}

    private SeveralOutcomes() {}

    /** The result of the first outcome, with the table outcomes and the warnings of all. */
    static Result regress(Regression.Settings settings, Formula formula, List<Outcome> outcomes, Monitor monitor) {
        Result.Builder first = Result.builder();
        List<Row> rows = new ArrayList<>();
        Map<String, List<String>> outcomesByWarning = new LinkedHashMap<>();
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            String name = outcome.expression().text();
            try (Workspace workspace =
                    new Workspace(monitor.part((double) i / outcomes.size(), (i + 1.0) / outcomes.size()))) {
                Estimation estimation = new Estimation(settings, formula.withOutcome(outcome.expression()), workspace);
                if (i == 0) {
                    new RegressionReport(settings, estimation).addTo(first);
                }
                List<String> terms = estimation.fit.terms();
                for (int j = 0; j < terms.size(); j++) {
                    rows.add(new Row(
                            outcome,
                            terms.get(j),
                            estimation.covariance.estimate(estimation.fit, j),
                            estimation.sample.size()));
                }
                workspace
                        .finish(Result.builder())
                        .warnings()
                        .forEach(warning -> outcomesByWarning
                                .computeIfAbsent(warning, key -> new ArrayList<>())
                                .add(name));
            } catch (ModelException refusal) {
                throw i == 0 || refusal.faults().isEmpty()
                        ? refusal
                        : ModelException.invalid(refusal.faults().stream()
                                .map(fault ->
                                        new Fault(fault.pointer(), "For the outcome " + name + ": " + fault.detail()))
                                .toList());
            }
        }
        outcomesByWarning.forEach((warning, names) -> first.warn(
                names.size() == outcomes.size() ? warning : "For " + String.join(", ", names) + ": " + warning));
        if (outcomes.size() > 1
                && (settings.bootstrap() != null || !settings.postEstimation().equals(PostEstimation.NONE))) {
            first.warn(
                    "Combinations, tests, the response, fitted values and the bootstrap are those of the first outcome alone, "
                            + outcomes.get(0).expression().text() + ".");
        }
        return first.table("outcomes", table(rows, settings.selection().confidenceLevel()))
                .build();
    }

    private static Table table(List<Row> rows, double confidence) {
        Table table = Table.of(
                rows,
                List.of(
                        Reading.text(
                                OUTCOME.name(),
                                OUTCOME.meaning(),
                                row -> row.outcome.expression().text()),
                        Reading.wholeIfAny(HORIZON, row -> row.outcome.horizon()),
                        Reading.text(Estimate.TERM.name(), Estimate.TERM.meaning(), Row::term)));
        return Estimate.addTo(table, rows.stream().map(Row::estimate).toList(), confidence)
                .add(
                        RegressionReport.OBSERVATIONS,
                        rows.stream().mapToInt(Row::observations).toArray());
    }
}
