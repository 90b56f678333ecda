package org.pigou.economy.dice;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** A robust policy's result: the means of the worlds' own reports, and what knowing the world would be worth. */
final class RobustReport {
    static final Output INFORMATION = new Output(
            "valueOfPerfectInformation",
            "trillion US$",
            "Robust policy: the consumption in the vintage's first year that is worth as much as knowing the world from the start; in 2019 US$ for DICE-2023, 2010 US$ for 2016R, and 2005 US$ for the others");
    static final Output INFORMED_WELFARE =
            new Output("informedWelfare", "", "Robust policy: the mean of W if each world had its own optimum");

    private static final String SOCIAL_COST = "socialCostOfCarbon";

    private record Outcome(PossibleWorld world, Result adapted, Result informed) {
        double marginalWelfare(int t) {
            return world.adapted.path().stage(t).marginalWelfare;
        }
    }

    private static final List<Reading<Outcome>> COLUMNS = List.of(
            Reading.number("welfare", "", "W under the robust policy", outcome -> outcome.adapted.number("welfare")),
            Reading.number(
                    INFORMED_WELFARE.name(),
                    "",
                    "W under the world's own optimum",
                    outcome -> outcome.informed.number("welfare")),
            Reading.number(
                    "peakTemperature",
                    "",
                    "The highest temperature under the robust policy",
                    outcome -> outcome.adapted.number("peakTemperature")),
            Reading.number(
                    SOCIAL_COST,
                    "",
                    "That of the first period under the robust policy",
                    outcome -> outcome.adapted.number(SOCIAL_COST)));

    /** The columns of the table worlds that follow those of the parameters drawn. */
    static final List<Output> WORLDS = Reading.outputs(COLUMNS);

    private RobustReport() {}

    static Result of(List<PossibleWorld> worlds, List<String> drawn, double residual, List<String> warnings) {
        List<Outcome> outcomes = worlds.stream()
                .map(world -> new Outcome(
                        world, Report.of(world.parameters, world.adapted), Report.of(world.parameters, world.informed)))
                .toList();
        Result first = outcomes.get(0).adapted;
        Table path = meanPath(outcomes);
        Table table = new Table(outcomes.size());
        IntStream.range(0, drawn.size())
                .forEach(i -> table.add(
                        new Output(drawn.get(i), "", ""),
                        worlds.stream().mapToDouble(world -> world.drawn.get(i)).toArray()));
        COLUMNS.forEach(column -> column.addTo(table, outcomes));

        ToDoubleFunction<String> mean = name -> StatUtils.mean(table.numbers(name));
        double gain = mean.applyAsDouble(INFORMED_WELFARE.name()) - mean.applyAsDouble("welfare");
        double welfarePerTrillion = outcomes.stream()
                        .mapToDouble(outcome -> outcome.marginalWelfare(0))
                        .average()
                        .orElseThrow()
                / worlds.get(0).parameters.vintage().yearsPerPeriod();
        Result.Builder result = Result.builder()
                .summary(first.output(SOCIAL_COST), path.numbers(SOCIAL_COST)[0])
                .summary(first.output("peakTemperature"), mean.applyAsDouble("peakTemperature"))
                .summary(first.output("welfare"), mean.applyAsDouble("welfare"))
                .summary(INFORMED_WELFARE, mean.applyAsDouble(INFORMED_WELFARE.name()))
                .summary(INFORMATION.withUnit(first.output("capital").unit()), gain / welfarePerTrillion)
                .summary(first.output("optimalityResidual"), residual)
                .table("path", path)
                .table("worlds", table);
        warnings.forEach(result::warn);
        // Warnings that differ only in their numbers are given once, with a count.
        outcomes.stream()
                .flatMap(outcome -> outcome.adapted.warnings().stream())
                .collect(Collectors.groupingBy(
                        warning -> warning.replaceAll("\\d+", ""), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike ->
                        result.warn("In " + alike.size() + " of " + worlds.size() + " worlds: " + alike.get(0)));
        return result.build();
    }

    /** The mean of each column over the worlds. The social cost's is weighted by marginal utility, as the policy weighs it. */
    private static Table meanPath(List<Outcome> outcomes) {
        Table first = outcomes.get(0).adapted.table("path");
        Table path = new Table(first.rows())
                .add(
                        Output.YEAR,
                        Arrays.stream(first.numbers(Output.YEAR.name()))
                                .mapToInt(year -> (int) year)
                                .toArray());
        for (Output column : first.outputs().subList(1, first.outputs().size())) {
            List<double[]> values = outcomes.stream()
                    .map(outcome -> outcome.adapted.table("path").numbers(column.name()))
                    .toList();
            path.add(
                    column,
                    IntStream.range(0, first.rows())
                            .mapToDouble(t -> new Mean()
                                    .evaluate(
                                            values.stream()
                                                    .mapToDouble(own -> own[t])
                                                    .toArray(),
                                            outcomes.stream()
                                                    .mapToDouble(outcome ->
                                                            column.name().equals(SOCIAL_COST)
                                                                    ? outcome.marginalWelfare(t)
                                                                    : 1)
                                                    .toArray()))
                            .toArray());
        }
        return path;
    }
}
