package org.pigou.economy.socialcost;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.series.Samples;
import org.pigou.draw.Prior;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Memo;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.parameter.Given;
import org.pigou.parameter.NoEffect;

/** A pulse of one gas in; the present value of all the damage that it does, for each tonne, out. */
public final class SocialCost implements Model<CostParameters> {
    private final @Nullable Memo shared;
    private final Set<String> varied;

    public SocialCost() {
        this(null, Set.of());
    }

    private SocialCost(@Nullable Memo shared, Set<String> varied) {
        this.shared = shared;
        this.varied = varied;
    }

    @Override
    public About about() {
        return new About(
                "social-cost",
                "Social cost of a gas",
                "Prices a tonne of CO₂, CH₄ or N₂O by the damage that it does. One run is one possible world: for the figure that policy uses, run an ensemble.",
                "National Academies (2017); Rennert et al. (2022); US EPA (2023).",
                CostReport.SUMMARY,
                CostReport.TABLES,
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("gas", "years", "discounting", "damageFunction", "climate"),
                        List.of(
                                Chart.path("presentValue", "Each year's part of the cost"),
                                Chart.ranking("countries", "Social cost by country", "regions", "socialCost"),
                                Chart.path("marginalDamage", "Damage from a tonne"),
                                Chart.path("pulseWarming", "Warming from the pulse"),
                                Chart.path("warming", "Warming"),
                                Chart.path("discountFactor", "Discount factor"),
                                Chart.lines(
                                        "costs",
                                        "Social cost by year of emission",
                                        "costs",
                                        Output.YEAR.name(),
                                        "certaintyEquivalent")))
                .under(Display.Question.PRICE, 2, "examples/social-cost/ensemble.json")
                .answering(
                        Answer.of("socialCost", "Social cost").inYear("emissionYear"),
                        Answer.of("certaintyEquivalent", "Certainty equivalent, the figure for policy"));
    }

    @Override
    public Class<CostParameters> parameterType() {
        return CostParameters.class;
    }

    @Override
    public CostParameters defaults(Given given) {
        return CostParameters.defaults(given);
    }

    @Override
    public List<Prior> priors(CostParameters parameters) {
        return List.of(EpaOutline.of(parameters));
    }

    @Override
    public Model<CostParameters> forBatch(Set<String> varied) {
        return new SocialCost(new Memo(), Set.copyOf(varied));
    }

    @Override
    public Result run(CostParameters parameters, Monitor monitor) {
        parameters.requireYearsInOrder();
        Result.Builder result = Result.builder();
        Memo memo = shared == null ? new Memo() : shared;
        Sources sources = new Sources(
                parameters,
                memo,
                new Samples(parameters.sample(), memo, result::warn),
                new NoEffect(this, parameters, result::warn),
                result::warn);
        World world = World.of(sources, monitor);
        sources.samples().requireUse();
        Valuation valuation = new Valuation(world, parameters.discounting(), parameters.weights());
        CostReport report = new CostReport(parameters, world, new CostUnits(parameters, world, varied));
        for (int i = 0; i < parameters.years().size(); i++) {
            monitor.progress((double) i / parameters.years().size());
            int year = parameters.years().get(i);
            report.add(valuation.of(year, world.pulse(year)));
        }
        report.write(result);
        Caveats.warn(sources, world, report.first());
        return result.build();
    }
}
