package org.pigou.econometrics.flows;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.pigou.econometrics.data.LazyTable;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.FollowUp;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Given;
import org.pigou.parameter.NoEffect;

/** Hires, separations, entry and exit, from a register of employment spells. */
public final class WorkerFlows implements Model<FlowRules> {
    private static final Output WORKER_YEARS = new Output("workerYearsDataset", "", "Every worker-year");
    private static final Output FIRM_YEARS = new Output("firmYearsDataset", "", "Every firm-year");

    /** The sample of von Below (2011), section 5.4. */
    private static final FlowRules DEFAULTS = new FlowRules(
            DatasetInput.NONE,
            FlowRules.Years.CHAPTER,
            /* minSize= */ 2,
            /* maxSmallSize= */ 10,
            /* maxSize= */ 15,
            /* minAge= */ 18,
            /* maxAge= */ 64,
            /* longTenureMonths= */ 60,
            /* registerStart= */ null,
            /* registerEnd= */ null,
            /* firmColumns= */ null);

    private static final List<Reading<Flows>> COUNTS = List.of(
            Reading.whole(new Output("spells", "", "Employees' spells, after merging"), flows -> flows.spellCount),
            Reading.whole(
                    new Output("workerYears", "", "The number of worker-years kept"),
                    flows -> flows.workerYears.size()),
            total("firmYears", firm -> 1),
            total("hires", firm -> firm.hires),
            total("separations", firm -> firm.separations),
            total("entries", firm -> firm.entry ? 1 : 0),
            total("exits", firm -> firm.exit ? 1 : 0));

    private static Reading<Flows> total(String name, ToIntFunction<Flows.FirmYear> count) {
        return Reading.whole(
                new Output(name, "", "The total over the years and sizes kept"),
                flows -> flows.firmYears.stream().mapToInt(count).sum());
    }

    @Override
    public About about() {
        return new About(
                "worker-flows",
                "Worker flows",
                "Turns employment spells into panels of worker-years and firm-years.",
                "Von Below (2011), Essays in Climate and Labour Economics, section 5.4.",
                Stream.concat(Stream.of(WORKER_YEARS, FIRM_YEARS), Reading.outputs(COUNTS).stream())
                        .toList(),
                new FlowTables(DEFAULTS, worker -> Double.NaN).outputs(),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("reformYear", "maxSmallSize", "firmColumns"),
                        List.of(
                                Chart.lines(
                                                "hires",
                                                "Hires before and after the reform",
                                                "descriptives",
                                                "post",
                                                "hireRate")
                                        .linesBy("small"),
                                Chart.lines("yearly-hires", "Hires by year", "yearly", "year", "hireRate")
                                        .linesBy("small"),
                                Chart.lines(
                                                "yearly-separations",
                                                "Separations by year",
                                                "yearly",
                                                "year",
                                                "separationRate")
                                        .linesBy("small")))
                .under(Display.Question.REFORM, 4, "examples/reform/flows.json")
                .answering(
                        Answer.of("workerYears", "Worker-years"),
                        Answer.of("hires", "Hires"),
                        Answer.of("separations", "Separations"))
                .feeding(FollowUp.withSummary(
                        "Estimate the effect of the reform", "donald-lang", "dataset", "workerYearsDataset"));
    }

    @Override
    public Class<FlowRules> parameterType() {
        return FlowRules.class;
    }

    @Override
    public FlowRules defaults(Given given) {
        return DEFAULTS;
    }

    @Override
    public Result run(FlowRules rules, Monitor monitor) {
        if (rules.minSize() > rules.maxSize()) {
            throw ModelException.invalid("minSize", "minSize must not exceed maxSize.");
        }
        if (rules.minAge() > rules.maxAge()) {
            throw ModelException.invalid("minAge", "minAge must not exceed maxAge.");
        }
        try (Workspace workspace = new Workspace(monitor)) {
            Spells spells = new Spells(rules.dataset().table(), workspace);
            Flows flows = new Flows(rules, spells, workspace);
            if (flows.firmYears.isEmpty()) {
                workspace.warn("No firm has a size from minSize to maxSize in any year from firstYear to lastYear.");
            } else {
                flows.explainUnused(new NoEffect(this, rules, workspace::warn));
                if (flows.firmYears.stream()
                                .map(firm -> rules.isSmall(firm.size))
                                .distinct()
                                .count()
                        == 1) {
                    workspace.warn("maxSmallSize does not part the firms: those kept are all small, or all large.");
                }
            }
            rules.years().warnIfOneSided(workspace);
            ToDoubleFunction<Flows.WorkerYear> age = worker -> spells.age(worker.row(), worker.firm().year);
            FlowTables tables = new FlowTables(rules, age);
            LazyTable workers = tables.workerYears(flows, spells, workspace);
            LazyTable firms = tables.firmYears(flows, spells, workspace);
            return workspace.finish(Result.builder()
                    .dataset(WORKER_YEARS, workers.whole("worker-years"))
                    .dataset(FIRM_YEARS, firms.whole("firm-years"))
                    .summary(flows, COUNTS)
                    .table("descriptives", Descriptives.aroundReform(rules, age).table(flows))
                    .table("yearly", Descriptives.byYear(rules, age).table(flows))
                    .table("workerYears", workers.head("workerYears", workspace))
                    .table("firmYears", firms.head("firmYears", workspace)));
        }
    }
}
