package org.pigou.econometrics.flows;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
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
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** Invented spells with a planted reform effect, in place of the Swedish registers, which are not public. */
public final class SyntheticPanel implements Model<SyntheticPanel.Settings> {
    private static final int MOST_YEARS = 40;

    /** The hire rate when every post changes hands every year. */
    private static final double HIGHEST_RATE = 0.5;

    private static final Output DATASET = new Output("dataset", "", "The spells, ready for worker-flows");
    private static final Output SPELLS = new Output("spells", "", "The number of spells");
    private static final Output EFFECT = new Output("effect", "", "The effect δ that was planted in the spells");
    private static final Output RATE =
            new Output("rate", "", "p: the expected share of worker-years that are hires, and equally separations");

    public record Settings(
            @Parameter(min = 1, max = 1_000_000, meaning = "The number of firms in each year")
            int firms,

            @Parameter(
                    min = Integer.MIN_VALUE,
                    max = Integer.MAX_VALUE,
                    meaning = "The seed of the random draws; the same seed gives the same spells")
            int seed,

            @Group("Years") FlowRules.Years years,

            @Parameter(
                    min = 0,
                    max = 0.5,
                    symbol = "p₀",
                    meaning =
                            "The hire rate in small firms before the reform: the share of worker-years that have a hire")
            double baselineRate,

            @Parameter(
                    symbol = "δ",
                    min = -0.5,
                    max = 0.5,
                    meaning = "What the reform adds to the hire rate in small firms")
            double effect,

            @Parameter(
                    min = -0.5,
                    max = 0.5,
                    symbol = "γ",
                    meaning = "The hire rate in large firms less that in small firms, before the reform")
            double largeFirmGap,

            @Parameter(
                    min = -0.5,
                    max = 0.5,
                    symbol = "λ",
                    meaning = "The change in the hire rate of all firms from reformYear on")
            double commonShift,

            @Parameter(
                    symbol = "η",
                    min = 0,
                    max = 0.5,
                    meaning =
                            "The standard deviation of a shock to the hire rate, drawn for each size class in each year")
            double groupYearShock,

            @Parameter(
                    symbol = "x",
                    min = 0,
                    max = 0.99,
                    meaning = "The yearly chance that a firm closes, and is replaced by a new one")
            double firmTurnover) {}

    @Override
    public About about() {
        return new About(
                "synthetic-panel",
                "Synthetic employment spells",
                "Invented spells with a known effect of a reform on small firms, for trying the methods.",
                "Ours, with the rates of von Below (2011), table 5.1.",
                List.of(DATASET, SPELLS, EFFECT),
                Map.of("rates", List.of(Output.YEAR, FlowTables.SMALL, RATE)),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("firms", "effect", "seed"),
                        List.of(Chart.lines("rates", "The planted share of hires", "rates", "year", "rate")
                                .linesBy("small")))
                .under(Display.Question.REFORM, 5, "examples/reform/spells.json")
                .answering(Answer.of("spells", "Spells"), Answer.of("effect", "Planted effect"))
                .feeding(FollowUp.withSummary("Count the hires and separations", "worker-flows", "dataset", "dataset"));
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    /**
     * The effect is that of table 5.3 in von Below (2011), and the other rates follow from the hires of its table 5.1.
     */
    @Override
    public Settings defaults(Given given) {
        return new Settings(
                /* firms= */ 14_000,
                /* seed= */ 1,
                FlowRules.Years.CHAPTER,
                /* baselineRate= */ 0.343,
                /* effect= */ 0.017,
                /* largeFirmGap= */ 0.030,
                /* commonShift= */ -0.032,
                /* groupYearShock= */ 0,
                /* firmTurnover= */ 0.05);
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        RandomGenerator random = new MersenneTwister(settings.seed);
        int[] years = IntStream.range(0, 2 * settings.years.count(MOST_YEARS))
                .map(i -> settings.years.firstYear() + i / 2)
                .toArray();
        int[] small = IntStream.range(0, years.length).map(i -> i % 2).toArray();
        double[] rates = IntStream.range(0, years.length)
                .mapToDouble(i -> rate(settings, years[i], small[i], random.nextGaussian()))
                .toArray();
        try (Workspace workspace = new Workspace(monitor)) {
            SpellSimulator simulator = new SpellSimulator(settings, rates, random, workspace);
            workspace.warn("These spells are synthetic: they describe no real worker or firm.");
            settings.years.warnIfOneSided(workspace);
            return workspace.finish(Result.builder()
                    .dataset(DATASET, simulator.table().whole("synthetic spells"))
                    .summary(SPELLS, simulator.count())
                    .summary(EFFECT, settings.effect)
                    .table(
                            "rates",
                            new Table(rates.length)
                                    .add(Output.YEAR, years)
                                    .add(FlowTables.SMALL, small)
                                    .add(RATE, rates)));
        }
    }

    /** The planted hire rate p of a size class in a year. The shock is a standard normal draw. */
    private static double rate(Settings settings, int year, int small, double shock) {
        int post = settings.years.isPost(year) ? 1 : 0;
        double rate = settings.baselineRate
                + settings.largeFirmGap * (1 - small)
                + settings.commonShift * post
                + settings.effect * small * post
                + settings.groupYearShock * shock;
        double least = settings.firmTurnover / (1 + settings.firmTurnover);
        if (rate < least || rate > HIGHEST_RATE) {
            throw ModelException.invalid(
                    "baselineRate",
                    String.format(
                            Locale.ROOT,
                            "The rate of %s firms in %d would be %.3f, and must lie from %.3f, which firmTurnover alone brings, to 0.5. Change baselineRate, or lessen effect, largeFirmGap, commonShift or groupYearShock.",
                            small == 1 ? "small" : "large",
                            year,
                            rate,
                            least));
        }
        return rate;
    }
}
