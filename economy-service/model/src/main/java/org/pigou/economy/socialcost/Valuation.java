package org.pigou.economy.socialcost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/**
 * Discounts a pulse's damages to the year τ of its emission. Source: National Academies (2017), chapter 6; the equity
 * weights are those of Anthoff, Hepburn and Tol (2009).
 *
 * <pre>
 * socialCost = Δ Σₜ Σᵢ (1 + ρ)^−(t − τ) (u′(sufferer's income in t) / u′(reference income in τ)) Mᵢₜ      u′(c) = c^−η
 *
 *            sufferer's income   reference income
 * world      cₜ                  c_τ
 * national   yᵢₜ                 yᵢτ
 * equity     yᵢₜ                 c_τ, or that of the reference region
 * </pre>
 */
final class Valuation {
    /** Marginal utility is that of an income in thousands, as in GIVE. */
    private static final double DOLLARS_PER_UNIT = 1000;

    private final Timeline timeline;
    private final double elasticity;
    private final CountryWeights.Weighting weighting;

    /** The discount factor of utility, (1 + ρ)^−(t − τ), by the rows from the emission in τ to t. */
    private final double[] discountFactors;

    /** u′(c), the marginal utility of the world's consumption a head, by row. */
    private final double[] ofWorld;

    /** u′ of whoever bears each country's damages, by country and then by row. */
    private final double[][] ofSufferers;

    /** u′ of the reference income, by row. Under national weights, each country has its own instead. */
    private final double[] ofReference;

    /** @param weights null for a world without countries */
    Valuation(World world, DiscountParameters discounting, @Nullable CountryWeights weights) {
        timeline = world.baseline().timeline();
        elasticity = discounting.elasticity();
        weighting = weights == null ? CountryWeights.Weighting.WORLD : weights.weighting();
        double logRate = Math.log1p(discounting.rate());
        discountFactors = timeline.byRow(rows -> Math.exp(-logRate * timeline.step() * rows));
        ofWorld = marginalUtility(world.baseline().consumptionPerCapita());
        ofSufferers = new double[Math.max(1, world.countries().size())][];
        Arrays.setAll(
                ofSufferers,
                i -> weighting == CountryWeights.Weighting.WORLD ? ofWorld : marginalUtility(world.income(i)));
        String reference = weights == null ? null : weights.referenceRegion();
        ofReference = reference == null ? ofWorld : ofSufferers[position(reference, world)];
    }

    Cost of(int year, World.Harm harm) {
        int emitted = timeline.row(year);
        double[] presentValues = new double[timeline.rows()];
        List<Cost.Part> parts = new ArrayList<>();
        for (int i = 0; i < ofSufferers.length; i++) {
            double reference = (weighting == CountryWeights.Weighting.NATIONAL ? ofSufferers[i] : ofReference)[emitted];
            double sum = 0;
            for (int t = emitted; t < presentValues.length; t++) {
                double presentValue =
                        timeline.step() * factor(t - emitted, ofSufferers[i][t], reference) * harm.damages()[i][t];
                presentValues[t] += presentValue;
                sum += presentValue;
            }
            parts.add(new Cost.Part(sum, reference));
        }
        return new Cost(
                year,
                new Cost.Part(Arrays.stream(presentValues).sum(), ofReference[emitted]),
                parts,
                harm,
                timeline.byRow(t -> t < emitted ? 0 : factor(t - emitted, ofWorld[t], ofWorld[emitted])),
                presentValues,
                timeline);
    }

    private double factor(int rowsLater, double marginalUtility, double reference) {
        return discountFactors[rowsLater] * marginalUtility / reference;
    }

    private double[] marginalUtility(double[] incomes) {
        return timeline.byRow(t -> Math.pow(incomes[t] / DOLLARS_PER_UNIT, -elasticity));
    }

    private int position(String reference, World world) {
        if (weighting != CountryWeights.Weighting.EQUITY) {
            throw ModelException.invalid(
                    "referenceRegion",
                    "referenceRegion does not apply with weighting " + Allowed.quote(weighting.id())
                            + ". Choose \"equity\", or leave it out.");
        }
        return world.find(reference)
                .orElseThrow(() -> ModelException.invalid(
                        "referenceRegion",
                        "referenceRegion " + Allowed.quote(reference) + " is none of the countries."
                                + Spelling.choices(reference, world.countries())));
    }
}
