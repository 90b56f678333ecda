package org.pigou.econometrics.reform;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Cells;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.regression.Estimate;
import org.pigou.econometrics.regression.RegressionReport;
import org.pigou.econometrics.regression.Selection;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/**
 * Difference in differences for units that are treated from different dates, where a single two-way fixed-effects
 * coefficient can even have the wrong sign. {@code CallawaySantAnna} or {@code SunAbraham} estimates the average effect
 * on the treated, ATT(g, t), for each cohort g and time t. This class picks the cells of each reported average.
 */
public final class StaggeredDid implements Model<StaggeredDid.Settings> {
    private static final Output ATT = new Output(
            "att",
            "",
            "The average effect on the treated, relative to each cohort's last untreated time, in the outcome's units");
    private static final Output UNITS = new Output("units", "", "Units in the fit");
    private static final Output COHORT = new Output("cohort", "", "The first treated time");

    public enum Method implements Choice {
        CALLAWAY_SANTANNA,
        SUN_ABRAHAM
    }

    public enum Controls implements Choice {
        NEVER_TREATED,
        NOT_YET_TREATED
    }

    public enum Base implements Choice {
        VARYING,
        UNIVERSAL
    }

    public record Settings(
            @Group("Data") Selection selection,

            @Parameter(
                    required = true,
                    symbol = "y",
                    sourceNames = {"yname"},
                    mentions = Mentions.EXPRESSION,
                    meaning = "The outcome: a column, or an expression such as log(wage)")
            String outcome,

            @Parameter(
                    required = true,
                    sourceNames = {"idname"},
                    mentions = Mentions.COLUMN,
                    meaning = "The column of units, such as firms or states")
            String unit,

            @Parameter(
                    required = true,
                    symbol = "t",
                    sourceNames = {"tname", "period"},
                    mentions = Mentions.COLUMN,
                    meaning = "The numeric column of periods")
            String time,

            @Parameter(
                    optional = true,
                    symbol = "g",
                    sourceNames = {"gname"},
                    mentions = Mentions.COLUMN,
                    meaning =
                            "The column of each unit's first treated time; missing, 0 or after the last time means never")
            @Nullable
            String cohort,

            @Parameter(
                    optional = true,
                    mentions = Mentions.EXPRESSION,
                    meaning = "In place of cohort: an expression that is 1 once the unit is treated")
            @Nullable
            String treatment,

            @Parameter(
                    meaning =
                            "The estimator: Callaway and Sant'Anna's differences of means, or Sun and Abraham's regression")
            Method method,

            @Parameter(
                    sourceNames = {"control_group"},
                    meaning =
                            "For callaway-santanna, the units that a cohort is compared with: the never treated, or also those not yet treated")
            @Nullable
            Controls controlGroup,

            @Parameter(
                    symbol = "b",
                    sourceNames = {"base_period"},
                    meaning =
                            "For callaway-santanna, what a time before treatment is compared with: the time before it (varying), or the cohort's last untreated time (universal)")
            @Nullable
            Base basePeriod) {}

    /** A group-time cell: one cohort at one time, whose effect is ATT(g, t). */
    record Cell(double cohort, double time) {
        boolean isTreated() {
            return time >= cohort;
        }
    }

    /** A method of estimating the effects in the cells. */
    interface Estimator {
        /** The cells that have an estimate, by cohort and then time. */
        List<Cell> cells();

        /** The weighted average of these cells' effects, with its standard error. */
        Estimate average(List<Cell> averaged);

        int units();

        int observations();
    }

    @Override
    public About about() {
        return new About(
                "staggered-did",
                "Staggered difference in differences",
                "The effects of a treatment that units take up at different times.",
                "Callaway and Sant'Anna (2021), as in R's did 2.1; Sun and Abraham (2021), as in fixest.",
                List.of(ATT, Estimate.STANDARD_ERROR, Estimate.P_VALUE, UNITS, RegressionReport.OBSERVATIONS),
                Map.of(
                        "groupTime",
                        Estimate.after(COHORT, Reform.TIME),
                        "dynamic",
                        Estimate.after(EventStudy.RELATIVE_TIME),
                        "cohorts",
                        Estimate.after(COHORT)),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("cohort", "treatment", "method"),
                        List.of(
                                Chart.intervals("Effect by time since treatment", "dynamic", "relativeTime"),
                                Chart.intervals("Effect by cohort", "cohorts", "cohort"),
                                Chart.intervals("Effect by cohort and time", "groupTime", "time")
                                        .panelsBy("cohort")))
                .under(Display.Question.REFORM, 1, "examples/staggered-did/adoption.json")
                .answering(Answer.of("att", "Average effect on the treated").withError("standardError"));
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public Settings defaults(Given given) {
        Method method = given.choice("method", Method.CALLAWAY_SANTANNA);
        boolean callawaySantAnna = method == Method.CALLAWAY_SANTANNA;
        return new Settings(
                Selection.DEFAULTS,
                /* outcome= */ "",
                /* unit= */ "",
                /* time= */ "",
                /* cohort= */ null,
                /* treatment= */ null,
                method,
                callawaySantAnna ? Controls.NEVER_TREATED : null,
                callawaySantAnna ? Base.VARYING : null);
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        try (Workspace workspace = new Workspace(monitor)) {
            StaggeredPanel panel = new StaggeredPanel(settings, workspace);
            Estimator estimator = settings.method == Method.SUN_ABRAHAM
                    ? new SunAbraham(panel)
                    : new CallawaySantAnna(panel, settings);
            List<Cell> cells = estimator.cells();
            List<Cell> treated = cells.stream().filter(Cell::isTreated).toList();
            if (treated.isEmpty()) {
                throw panel.refuse("no unit is seen both before and after its treatment begins.");
            }
            double confidence = settings.selection.confidenceLevel();
            Table groupTime = Cells.add(
                    new Table(cells.size()),
                    COHORT,
                    cells.stream().mapToDouble(Cell::cohort).toArray());
            Cells.add(
                    groupTime,
                    Reform.TIME,
                    cells.stream().mapToDouble(Cell::time).toArray());
            Estimate att = estimator.average(treated);
            return workspace.finish(Result.builder()
                    .summary(ATT, att.value())
                    .summary(Estimate.STANDARD_ERROR, Estimate.orNull(att.standardError()))
                    .summary(Estimate.P_VALUE, Estimate.orNull(att.pValue()))
                    .summary(UNITS, estimator.units())
                    .summary(RegressionReport.OBSERVATIONS, estimator.observations())
                    .table(
                            "groupTime",
                            Estimate.addTo(
                                    groupTime,
                                    cells.stream()
                                            .map(cell -> estimator.average(List.of(cell)))
                                            .toList(),
                                    confidence))
                    .table(
                            "dynamic",
                            averages(
                                    estimator, cells, EventStudy.RELATIVE_TIME, StaggeredDid::relativeTime, confidence))
                    .table("cohorts", averages(estimator, treated, COHORT, Cell::cohort, confidence)));
        }
    }

    /**
     * The event time t − g. It is taken in decimals, so that equal distances between times such as 2001.1 stay equal.
     */
    private static double relativeTime(Cell cell) {
        return BigDecimal.valueOf(cell.time)
                .subtract(BigDecimal.valueOf(cell.cohort))
                .doubleValue();
    }

    private static Table averages(
            Estimator estimator, List<Cell> cells, Output key, Function<Cell, Double> by, double confidence) {
        Map<Double, List<Cell>> groups =
                cells.stream().collect(Collectors.groupingBy(by, TreeMap::new, Collectors.toList()));
        Table table = Cells.add(
                new Table(groups.size()),
                key,
                groups.keySet().stream().mapToDouble(Double::doubleValue).toArray());
        return Estimate.addTo(
                table, groups.values().stream().map(estimator::average).toList(), confidence);
    }
}
