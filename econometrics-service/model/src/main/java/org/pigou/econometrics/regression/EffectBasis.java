package org.pigou.econometrics.regression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.FixedEffect;
import org.pigou.parameter.Allowed;

/**
 * One fixed effect's constants and slopes, made orthogonal within each level by Gram–Schmidt. Each can then be swept out
 * alone, and the origin of a variable such as the calendar year changes nothing.
 *
 * @param centred whether the slopes' variables have their mean in each level taken out
 * @param slopes in the order written, each orthogonal to those before
 */
record EffectBasis(EffectBlock constants, boolean hasConstant, boolean centred, List<EffectBlock> slopes) {
    /** Under other weights, a slope that was kept is only skipped if rounding error is all that is left of it. */
    private static final double NOTHING_LEFT = 1e-24;

    static EffectBasis of(FixedEffect effect, Sample sample, double[] w) {
        Levels levels = sample.levels(effect.grouping());
        // In county + state[[year]] the counties span the states' constants, so centring changes no fitted value.
        boolean centred = effect.constant() || sample.effects().stream().anyMatch(other -> other.isNestedIn(levels));
        EffectBasis basis =
                new EffectBasis(EffectBlock.constants(levels, w), effect.constant(), centred, new ArrayList<>());
        for (Expression slope : effect.slopes()) {
            double[] z = sample.numbers(slope);
            if (!Double.isFinite(Vectors.dot(w, z, z))) {
                throw slope.place().refuse(Allowed.quote(slope.text()) + " is too large to square. Rescale it.");
            }
            int nearlyCollinear = basis.addSlope(z, DemeanedColumn.COLLINEAR);
            String subject =
                    "The slope on " + slope.text() + " for " + effect.grouping().name();
            if (nearlyCollinear > 0) {
                sample.workspace()
                        .warn(
                                subject + " is left out in " + nearlyCollinear
                                        + " of its levels, as nearly collinear with the earlier slopes. A power of a large number is kept if you centre it, as in (year - 2000)^3.");
            } else if (Arrays.stream(z).allMatch(value -> value == 0)) {
                sample.workspace()
                        .warn(
                                subject
                                        + " has no effect but to count among the parameters: in every level it is collinear with the constant or the earlier slopes.");
            }
        }
        return basis;
    }

    /** The same effect, made orthogonal under other weights. */
    EffectBasis reweighted(double[] w) {
        EffectBasis basis =
                new EffectBasis(EffectBlock.constants(constants.levels(), w), hasConstant, centred, new ArrayList<>());
        slopes.forEach(slope -> basis.addSlope(requireNonNull(slope.z()).clone(), NOTHING_LEFT));
        return basis;
    }

    List<EffectBlock> blocks() {
        return hasConstant
                ? Stream.concat(Stream.of(constants), slopes.stream()).toList()
                : slopes;
    }

    /** The number of its coefficients. */
    int size() {
        return constants.size() * blocks().size();
    }

    /**
     * Overwrites z with what the earlier blocks leave of it, and sets it to 0 in a level where that is under the least
     * share. Returns the number of those levels in which it was no exact combination of them.
     */
    private int addSlope(double[] z, double leastShare) {
        Levels levels = constants.levels();
        int[] codes = levels.codes();
        double[] squares = sumsOfSquares(z);
        if (centred) {
            // Differences from one of the level's own values keep the digits of a variable far from zero.
            double[] origins =
                    Arrays.stream(levels.examples()).mapToDouble(row -> -z[row]).toArray();
            constants.addTo(z, origins, 0);
            constants.projectOut(z);
        }
        double[] variation = sumsOfSquares(z);
        slopes.forEach(earlier -> earlier.projectOut(z));
        double[] left = slopes.isEmpty() ? variation : sumsOfSquares(z);

        double[] scales = new double[left.length];
        int nearlyCollinear = 0;
        for (int level = 0; level < left.length; level++) {
            double rounding = DemeanedColumn.ROUNDING * squares[level];
            if (left[level] > Math.max(leastShare * variation[level], rounding)) {
                scales[level] = Math.sqrt(constants.levelWeights()[level]) / Math.sqrt(left[level]);
            } else if (left[level] > Math.max(DemeanedColumn.EXACT * variation[level], rounding)) {
                nearlyCollinear++;
            }
        }
        Arrays.setAll(z, i -> z[i] * scales[codes[i]]);
        slopes.add(new EffectBlock(levels, z, constants.w(), constants.levelWeights()));
        return nearlyCollinear;
    }

    /** Σwz² in each level. */
    private double[] sumsOfSquares(double[] z) {
        double[] sums = new double[constants.size()];
        new EffectBlock(constants.levels(), z, constants.w(), constants.levelWeights()).addSums(z, sums, 0);
        return sums;
    }
}
