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

/**
 * Callaway and Sant'Anna (2021) without covariates, on a balanced panel of N units.
 *
 * <pre>
 * ATT(g, t) = Δ̄_g − Δ̄_C,  Δᵢ = yᵢ(t) − yᵢ(b)
 * ψᵢ        =  (N/N_g)(Δᵢ − Δ̄_g)    for the N_g units of cohort g
 *             −(N/N_C)(Δᵢ − Δ̄_C)    for the N_C controls
 * </pre>
 *
 * <p>Δᵢ is unit i's change in the outcome since the base period b, and a bar marks a mean. ψ is the influence function,
 * which is 0 for any other unit. Each standard error is √(Σψᵢ²)/N, and inference is normal.
 */
final class CallawaySantAnna implements StaggeredDid.Estimator {
    private static final int MOST_CELLS = 20_000;

    private final StaggeredDid.Settings settings;
    private final Workspace workspace;
    private final double[] times;

    /** The outcome, by time and unit. */
    private final double[][] y;

    /** Each unit's cohort. */
    private final double[] cohorts;

    private final Map<Double, Long> cohortSizes;
    private final List<StaggeredDid.Cell> cells = new ArrayList<>();

    CallawaySantAnna(StaggeredPanel panel, StaggeredDid.Settings settings) {
        this.settings = settings;
        workspace = panel.frame.workspace();
        int[] rows = panel.rows();
        double[] outcome = panel.frame.numbers(panel.outcome);
        int periods = panel.frame.levels(panel.time).take(rows).count();
        int units = rows.length / periods;
        times = Arrays.stream(rows, 0, periods).mapToDouble(panel::time).toArray();
        y = IntStream.range(0, periods)
                .mapToObj(t -> IntStream.range(0, units)
                        .mapToDouble(u -> outcome[rows[u * periods + t]])
                        .toArray())
                .toArray(double[][]::new);
        cohorts = IntStream.range(0, units)
                .mapToDouble(u -> panel.cohort(rows[u * periods]))
                .toArray();
        cohortSizes = Arrays.stream(cohorts)
                .boxed()
                .collect(Collectors.groupingBy(cohort -> cohort, TreeMap::new, Collectors.counting()));
        if ((cohortSizes.size() - 1L) * (periods - 1) > MOST_CELLS) {
            throw panel.refuse("cohorts × times may be at most " + MOST_CELLS + ". Use coarser periods.");
        }
        for (double cohort : cohortSizes.keySet()) {
            IntStream.range(0, periods)
                    .filter(t ->
                            cohort != StaggeredPanel.NEVER && basePeriod(cohort, t) >= 0 && basePeriod(cohort, t) != t)
                    .forEach(t -> cells.add(new StaggeredDid.Cell(cohort, times[t])));
        }
    }

    /**
     * The index b of the base period: the cohort's last untreated time or, for a varying base before treatment, the
     * time before t. It is −1 if there is none.
     */
    private int basePeriod(double cohort, int t) {
        return settings.basePeriod() == StaggeredDid.Base.VARYING && times[t] < cohort
                ? t - 1
                : StaggeredPanel.lastBefore(times, cohort);
    }

    /**
     * The average θ = Σ p ATT / Σ p over cells, where p = N_g/N is the share of a cell's cohort. The shares are
     * estimates too, so they add to the influence function:
     *
     * <pre>
     * ψᵢ(θ) = Σ [p ψᵢ + (ATT − θ)(1{i is in the cell's cohort} − p)] / Σ p
     * </pre>
     */
    @Override
    public Estimate average(List<StaggeredDid.Cell> averaged) {
        double total = averaged.stream().mapToDouble(this::share).sum();
        double[] influence = new double[units()];
        double[] effects = averaged.stream()
                .mapToDouble(cell -> effect(cell, share(cell) / total, influence))
                .toArray();
        double average = IntStream.range(0, effects.length)
                .mapToDouble(c -> effects[c] * share(averaged.get(c)) / total)
                .sum();
        // By the definition of θ, Σ (ATT − θ) p = 0, so only the indicator's part of the shares' influence is left.
        Map<Double, Double> shareInfluence = new HashMap<>();
        IntStream.range(0, effects.length)
                .forEach(c ->
                        shareInfluence.merge(averaged.get(c).cohort(), (effects[c] - average) / total, Double::sum));
        Arrays.setAll(influence, u -> influence[u] + shareInfluence.getOrDefault(cohorts[u], 0.0));
        return new Estimate(
                average,
                Math.sqrt(StatUtils.sumSq(influence)) / units(),
                /* degreesOfFreedom= */ Double.POSITIVE_INFINITY);
    }

    /** Returns ATT(g, t), and adds its influence function, times the weight, to the one given. */
    private double effect(StaggeredDid.Cell cell, double weight, double[] influence) {
        workspace.checkpoint();
        int t = Arrays.binarySearch(times, cell.time());
        int b = basePeriod(cell.cohort(), t);
        double untreatedUntil = settings.controlGroup() == StaggeredDid.Controls.NOT_YET_TREATED
                ? times[Math.max(t, b)]
                : Double.MAX_VALUE;
        return meanChange(t, b, cohort -> cohort == cell.cohort(), weight, influence)
                - meanChange(t, b, cohort -> cohort != cell.cohort() && cohort > untreatedUntil, -weight, influence);
    }

    /** Returns the mean change from b to t in the member cohorts, and adds its influence function, times the weight. */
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
        return (double) cohortSizes.getOrDefault(cell.cohort(), 0L) / units();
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
