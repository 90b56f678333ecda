package org.pigou.econometrics.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.LazyTable;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.FollowUp;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Given;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** Filters, derives, reshapes, joins and aggregates a dataset, and says what was lost on the way. */
public final class Prepare implements Model<Prepare.Settings> {
    private static final int HEAD_ROWS = 100;

    private static final Output ROWS = new Output("rows", "", "The number of rows");
    private static final Output COLUMNS = new Output("columns", "", "The number of columns");
    private static final Output DATASET = new Output("dataset", "", "The id of the prepared dataset");

    /** The table's size after a step. */
    private record Done(int step, String verb, int rows, int columns) {}

    private static final List<Reading<Done>> STEPS = List.of(
            Reading.whole(new Output("step", "", "The step, from 1"), Done::step),
            Reading.text("verb", "What the step does", Done::verb),
            Reading.whole(ROWS, Done::rows),
            Reading.whole(COLUMNS, Done::columns));

    public record Settings(
            @Parameter(required = true, meaning = "The table to start from")
            DatasetInput dataset,

            @Parameter(
                    required = true,
                    minItems = 0,
                    maxItems = 100,
                    mentions = Mentions.EXPRESSION,
                    meaning = "The steps in order, each with one verb")
            List<Step> steps,

            @Parameter(
                    optional = true,
                    meaning = "The columns of units and times, for lags; by their names at the step that takes a lag")
            @Nullable
            Panel panel) {}

    @Override
    public About about() {
        return new About(
                "prepare",
                "Preparing data",
                "Filters, derives, reshapes, joins and aggregates tables into a dataset for any other model.",
                "The verbs of R's tidyverse.",
                List.of(ROWS, COLUMNS, DATASET),
                Map.of("head", List.of(), "steps", Reading.outputs(STEPS)),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("panel"),
                        List.of(Chart.points("rows", "Rows after each step", "steps", "step", "rows")))
                .under(Display.Question.DAMAGE, 3, "examples/prepare/weather.json")
                .answering(Answer.of("rows", "Rows"), Answer.of("columns", "Columns"))
                .feeding(FollowUp.withSummary("Fit a regression to this table", "regression", "dataset", "dataset"));
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public Settings defaults(Given given) {
        return new Settings(DatasetInput.NONE, List.of(), /* panel= */ null);
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        try (Workspace workspace = new Workspace(monitor)) {
            workspace.advise("Put select and filter first.");
            Worktable table = Worktable.of(settings.dataset.table());
            List<Done> done = new ArrayList<>();
            boolean lagged = false;
            for (Step step : settings.steps) {
                Stage stage = new Stage(done.size(), settings.panel, workspace);
                double need = derivingNeed(table, settings.steps.subList(done.size(), settings.steps.size()));
                workspace.expect(() -> need);
                table = stage.run(step, table);
                lagged |= stage.tookLags();
                done.add(new Done(
                        done.size() + 1,
                        step.verb(),
                        table.rows(),
                        table.names().size()));
                workspace.progress(done.size() / (settings.steps.size() + 1.0));
            }
            if (settings.panel != null && !lagged) {
                workspace.warn("panel has no effect: no step takes a lag, a lead or a difference.");
            }
            LazyTable prepared = table.output(workspace);
            Table head = prepared.first(HEAD_ROWS);
            if (head.rows() < Math.min(HEAD_ROWS, table.rows())) {
                workspace.warn("The table head has only " + Words.count(head.rows(), "row")
                        + ", because the columns are so many. The dataset has them all.");
            }
            return workspace.finish(Result.builder()
                    .summary(ROWS, table.rows())
                    .summary(COLUMNS, table.names().size())
                    .dataset(DATASET, prepared.whole("prepared"))
                    .table("head", head)
                    .table("steps", Table.of(done, STEPS)));
        }
    }

    /** The memory for the columns that the next steps derive. They come one by one, but a refusal must count them all. */
    private static double derivingNeed(Worktable table, List<Step> steps) {
        int derived = steps.stream()
                .takeWhile(step -> step.derive() != null || step.rename() != null)
                .mapToInt(step -> step.derive() == null ? 0 : step.derive().size())
                .sum();
        return derived == 0
                ? 0
                : table.bytesOnceRead() + (Calculation.BYTES_PER_ROW + (double) Double.BYTES * derived) * table.rows();
    }
}
