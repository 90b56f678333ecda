package org.pigou.economy.rice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/**
 * Who gains when regions tax carbon without world agreement, where the untaxed emissions go, and who would sign. Source:
 * Nordhaus and Yang (1996) for the game, and d'Aspremont et al. (1983) for the stability of a coalition.
 *
 * @param world the equilibrium under the policy
 * @param baseline that without taxes
 */
record Incidence(World world, World baseline) {
    /** A gain from switching that is no larger, as a share of consumption, counts as none. */
    private static final double INDIFFERENCE = 1e-9;

    /** In a cut that is no larger, as a share of the world's emissions, the solver's error would show in the leakage. */
    private static final double LEAST_CUT = 1e-7;

    private static final String CONSUMPTION = "share of consumption";

    static final Output LEAKAGE = new Output(
            "leakage",
            "share of the cut",
            "The rise in the emissions of the regions that are never taxed, over the fall in those of the others, against the baseline from 2005 to 2105; prescribed policy only");
    static final Output STABLE = new Output(
            "stable",
            "",
            "1 if no region gains by leaving the coalition or by joining it, else 0; coalition policy only");

    /** A row of the table welfare. */
    private record Row(Region region, double welfare, double gain, boolean member, double gainFromSwitching) {}

    private static final List<Reading<Row>> GAINS = List.of(
            Reading.text("region", "The region's code", row -> row.region.name()),
            Reading.number("welfare", "", "The region's utility, discounted to 2005", Row::welfare),
            Reading.number(
                    "gain",
                    CONSUMPTION,
                    "The lasting change in the baseline's consumption that is worth as much to the region as the policy",
                    Row::gain));

    private static final List<Reading<Row>> GAINS_AND_SWITCHES = Reading.join(
            GAINS,
            List.of(
                    Reading.truth("member", "Whether the region is in the coalition", Row::member),
                    Reading.number(
                            "gainFromSwitching",
                            CONSUMPTION,
                            "The same measure for leaving the coalition, or joining it, while all others stay as they are",
                            Row::gainFromSwitching)));

    static List<Output> welfareColumns() {
        return Reading.outputs(GAINS_AND_SWITCHES);
    }

    /** Adds the table welfare, and the coalition's stability or the prescribed taxes' leakage. */
    void report(Result.Builder result, Monitor monitor) {
        boolean coalition = world.taxation.policy == RiceParameters.Policy.COALITION;
        List<Row> rows = IntStream.range(0, World.REGIONS)
                .mapToObj(r -> new Row(
                        world.trends[r].region,
                        world.welfare(r),
                        gain(r, baseline, world),
                        world.taxation.coalition.contains(world.trends[r].region),
                        coalition ? gainFromSwitching(r, monitor) : 0))
                .toList();
        result.table("welfare", Table.of(rows, coalition ? GAINS_AND_SWITCHES : GAINS));
        if (coalition) {
            result.summary(STABLE, rows.stream().allMatch(row -> row.gainFromSwitching <= INDIFFERENCE) ? 1 : 0);
        } else {
            reportLeakage(result);
        }
    }

    /** exp((W′ − W) / Σ bᵗ L) − 1: the lasting change in a region's consumption that takes its welfare from W to W′. */
    private static double gain(int r, World from, World to) {
        return Math.expm1((to.welfare(r) - from.welfare(r)) / from.trends[r].discountedPopulation());
    }

    private double gainFromSwitching(int r, Monitor monitor) {
        Region region = world.trends[r].region;
        Taxation switched = world.taxation.switching(region);
        if (switched.isNash() && world.taxation.isNash()) {
            return 0;
        }
        String circumstance =
                "if " + region + (switched.coalition.contains(region) ? " joined" : " left") + " the coalition, ";
        return gain(r, world, Equilibrium.under(switched, world, circumstance, monitor));
    }

    private void reportLeakage(Result.Builder result) {
        long taxed = world.parameters.regions().stream()
                .filter(RegionalParameters::isTaxed)
                .count();
        if (taxed == 0) {
            result.warn("No region is taxed, so this is the baseline. Give a tax such as eurCarbonTax.");
        }
        double fall = -riseInEmissions(/* taxed= */ true);
        boolean bothSides = taxed > 0 && taxed < World.REGIONS;
        boolean measurable = Math.abs(fall)
                > LEAST_CUT
                        * Arrays.stream(baseline.emissions, 0, World.PERIOD_OF_2105 + 1)
                                .sum();
        result.summary(LEAKAGE, bothSides && measurable ? riseInEmissions(/* taxed= */ false) / fall : null);
        if (bothSides && !measurable) {
            result.warn(
                    "The taxes change emissions from 2005 to 2105 too little for leakage to be measured, so it is null.");
        } else if (bothSides && fall < 0) {
            result.warn(
                    "The taxed regions emit more from 2005 to 2105 than in the baseline, since the later taxes make fuel cheaper before them. So leakage is no share of a cut.");
        }
    }

    /** Against the baseline, summed over the decades from 2005 to 2105, in the regions that are ever taxed or in the others. */
    private double riseInEmissions(boolean taxed) {
        double rise = 0;
        for (int r = 0; r < World.REGIONS; r++) {
            if (world.trends[r].parameters.isTaxed() == taxed) {
                for (int t = 0; t <= World.PERIOD_OF_2105; t++) {
                    rise += world.decades[t][r].emissions() - baseline.decades[t][r].emissions();
                }
            }
        }
        return rise;
    }
}
