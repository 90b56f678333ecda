package org.pigou.economy.rice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.draw.Prior;
import org.pigou.economy.rice.RiceParameters.Policy;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.FollowUp;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.parameter.Given;

/** RICE-99 as von Below and Persson modify it: eight regions that share a climate and a market for carbon. */
public final class Rice implements Model<RiceParameters> {
    private static final Map<Policy, RiceParameters> DEFAULTS = Arrays.stream(Policy.values())
            .collect(Collectors.toUnmodifiableMap(policy -> policy, RiceParameters::central));

    @Override
    public About about() {
        return new About(
                "rice",
                "RICE: eight regions",
                "Regions grow, burn carbon that gets dearer to extract, and suffer damages. They pay for its scarcity, and any tax that the world agrees on, or that a region or a coalition sets for itself.",
                "David von Below and Torsten Persson, in von Below, Essays in Climate and Labour Economics (2011), chapter 4; after Nordhaus and Boyer's RICE-99.",
                Stream.concat(
                                Reading.outputs(RiceReport.SUMMARY).stream(),
                                Stream.of(RiceReport.EMISSIONS_IN_YEAR, Incidence.LEAKAGE, Incidence.STABLE))
                        .toList(),
                RiceReport.tables(),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("policy", "coalition", "climateSensitivity", "timePreference", "carbonResource"),
                        List.of(
                                Chart.ranking("gain", "Gain against the baseline", "welfare", "gain"),
                                Chart.ranking(
                                        "gain-from-switching",
                                        "Gain from leaving or joining the coalition",
                                        "welfare",
                                        "gainFromSwitching"),
                                Chart.path("temperature", "Warming"),
                                Chart.path("emissions", "Industrial emissions"),
                                Chart.path("concentration", "CO₂ in the air"),
                                Chart.path("output", "World output"),
                                Chart.path("socialCostOfCarbon", "Social cost of carbon"),
                                Chart.lines("regional-output", "Output by region", "regions", "year", "output")
                                        .panelsBy("region"),
                                Chart.lines("regional-emissions", "Emissions by region", "regions", "year", "emissions")
                                        .panelsBy("region"),
                                Chart.lines(
                                                "regional-population",
                                                "Population by region",
                                                "regions",
                                                "year",
                                                "population")
                                        .panelsBy("region")))
                .under(Display.Question.PRICE, 3, "examples/rice/optimal.json")
                .answering(
                        Answer.of("socialCostOfCarbon", "Social cost of carbon in 2005"),
                        Answer.of("warming2105", "Warming in 2105"),
                        Answer.of("leakage", "Leakage").inPercent())
                .feeding(FollowUp.withRun("Try these emissions in another climate model", "projection", "emissions"));
    }

    @Override
    public Class<RiceParameters> parameterType() {
        return RiceParameters.class;
    }

    @Override
    public RiceParameters defaults(Given given) {
        return requireNonNull(DEFAULTS.get(given.choice("policy", Policy.BASELINE)));
    }

    @Override
    public String fullUnit(String name, String declared, RiceParameters parameters) {
        return declared.equals("US$/tC") ? "2005 US$/tC" : declared;
    }

    @Override
    public List<Prior> priors(RiceParameters parameters) {
        return List.of(ThesisPrior.build());
    }

    @Override
    public Result run(RiceParameters parameters, Monitor monitor) {
        check(parameters);
        Result.Builder result = Result.builder();
        World world;
        if (parameters.policy() == Policy.BASELINE || parameters.policy() == Policy.OPTIMAL) {
            world = Equilibrium.of(parameters, monitor);
        } else {
            World baseline = Equilibrium.baseline(parameters, monitor);
            world = Equilibrium.under(Taxation.of(parameters), baseline, "", monitor);
            new Incidence(world, baseline).report(result, monitor);
        }
        RiceReport.add(world, result);
        return result.build();
    }

    private static void check(RiceParameters parameters) {
        checkYear("reportUntil", parameters.reportUntil());
        checkYear("emissionsYear", parameters.emissionsYear());
        List<Region> coalition = requireNonNullElse(parameters.coalition(), List.of());
        for (Region member : coalition) {
            if (Collections.frequency(coalition, member) > 1) {
                throw ModelException.invalid(
                        "coalition", "coalition names " + member + " more than once: name each region once.");
            }
        }
    }

    private static void checkYear(String name, @Nullable Integer year) {
        if (year != null && (year - RiceClimate.FIRST_YEAR) % RiceClimate.YEARS != 0) {
            throw ModelException.invalid(name, name + " must be one of the model's years: 2005, 2015, … 2395.");
        }
    }
}
