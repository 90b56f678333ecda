package org.pigou.econometrics.reform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.regression.Estimate;

/** Callaway and Sant'Anna (2021) without covariates: each effect is a difference of two mean changes. */
final class CallawaySantAnna implements StaggeredDid.Estimator {
    private static final int MOST_CELLS = 20_000;

    private final StaggeredDid.Settings settings;
    private final Workspace workspace;
    private final double[] times;

    /** The outcome, by time and unit. */
    private final double[][] y;

    private final double[] cohorts;
    private final Map<Double, Long> sizes;
    private final List<StaggeredDid.Cell> cells = new ArrayList<>();

    CallawaySantAnna(StaggeredPanel adoption, StaggeredDid.Settings settings) {
        this.settings = settings;
        workspace = adoption.frame.workspace();

        int[] rows = adoption.rows();
        double[] outcome = adoption.frame.numbers(adoption.outcome);
        int periods = adoption.frame.levels(adoption.time).take(rows).count();
        int units = rows.length / periods;
        times = Arrays.stream(rows, 0, periods).mapToDouble(adoption::time).toArray();
        y = IntStream.range(0, periods)
                .mapToObj(t -> IntStream.range(0, units)
                        .mapToDouble(u -> outcome[rows[u * periods + t]])
                        .toArray())
                .toArray(double[][]::new);
        cohorts = IntStream.range(0, units)
                .mapToDouble(u -> adoption.cohort(rows[u * periods]))
                .toArray();
        sizes = Arrays.stream(cohorts)
                .boxed()
                .collect(Collectors.groupingBy(cohort -> cohort, TreeMap::new, Collectors.counting()));
        if ((sizes.size() - 1L) * (periods - 1) > MOST_CELLS) {
            throw adoption.refuse("cohorts × times may be at most " + MOST_CELLS + ". Use coarser periods.");
        }
        for (double cohort : sizes.keySet()) {
            IntStream.range(0, periods)
                    .filter(t -> cohort != StaggeredPanel.NEVER && base(cohort, t) >= 0 && base(cohort, t) != t)
                    .forEach(t -> cells.add(new StaggeredDid.Cell(cohort, times[t])));
        }
    }

    private int base(double cohort, int t) {
        return settings.basePeriod() == StaggeredDid.Base.VARYING && times[t] < cohort
                ? t - 1
                : StaggeredPanel.lastBefore(times, cohort);
    }

    /** Cells weigh as their cohorts' shares p, which are estimates too and so add to the influence ψ. */
    @Override
    public Estimate average(List<StaggeredDid.Cell> some) {
        double total = some.stream().mapToDouble(this::share).sum();
        double[] influence = new double[units()];
        double[] effects = some.stream()
                .mapToDouble(cell -> effect(cell, share(cell) / total, influence))
                .toArray();
        double average = IntStream.range(0, effects.length)
                .mapToDouble(c -> effects[c] * share(some.get(c)) / total)
                .sum();
        // The terms in −p sum to zero over the cells.
        Map<Double, Double> excess = new HashMap<>();
        IntStream.range(0, effects.length)
                .forEach(c -> excess.merge(some.get(c).cohort(), (effects[c] - average) / total, Double::sum));
        Arrays.setAll(influence, u -> influence[u] + excess.getOrDefault(cohorts[u], 0.0));
        return new Estimate(average, Math.sqrt(StatUtils.sumSq(influence)) / units(), Double.POSITIVE_INFINITY);
    }

    /** Returns ATT(g, t), and adds its influence with this weight. */
    private double effect(StaggeredDid.Cell cell, double weight, double[] influence) {
        workspace.checkpoint();
        int t = Arrays.binarySearch(times, cell.time());
        int b = base(cell.cohort(), t);
        double untreatedUntil = settings.controlGroup() == StaggeredDid.Controls.NOT_YET_TREATED
                ? times[Math.max(t, b)]
                : Double.MAX_VALUE;
        return meanChange(t, b, cohort -> cohort == cell.cohort(), weight, influence)
                - meanChange(t, b, cohort -> cohort != cell.cohort() && cohort > untreatedUntil, -weight, influence);
    }

    private double meanChange(int t, int b, DoublePredicate member, double weight, double[] influence) {
        int[] members =
                IntStream.range(0, units()).filter(u -> member.test(cohorts[u])).toArray();
        double mean = Arrays.stream(members)
                .mapToDouble(u -> y[t][u] - y[b][u])
                .average()
                .orElseThrow();
        for (int u : members) {
            influence[u] += weight * units() / members.length * (y[t][u] - y[b][u] - mean);
        }
        return mean;
    }

    private double share(StaggeredDid.Cell cell) {
        return (double) sizes.getOrDefault(cell.cohort(), 0L) / units();
    }

    @Override
    public List<StaggeredDid.Cell> cells() {
        return cells;
    }

    @Override
    public int units() {
        return cohorts.length;
    }

    @Override
    public int observations() {
        return units() * times.length;
    }
}
