package org.pigou.economy.rice;

import static org.pigou.economy.rice.World.PERIODS;
import static org.pigou.economy.rice.World.REGIONS;

import java.util.Arrays;
import org.pigou.model.Monitor;
import org.pigou.numerics.FixedPoint;
import org.pigou.numerics.QuickMath;

/**
 * Solves a {@link World} by moving its guess part of the way to the prices and saving that each sweep calls for. This is
 * slower than {@link NewtonStep}, but it needs no earlier solution, and reaches those that lie far from any.
 *
 * <p>The unknowns are the carbon prices on the scale of {@link #toLogScale}, by period and bloc; then each period's ln E;
 * then the saving ratios z = K′ / (10 C), by period and region.
 */
final class Relaxation {
    /** The share of the guessed carbon price that a sweep keeps in the new one, which would otherwise overshoot. */
    private static final double PRICE_DAMPING = 0.2;

    // The rough guess: emissions of e² = 7.4 GtC a year, and a fifth of wealth saved.
    private static final double ROUGH_LOG_EMISSIONS = 2;
    private static final double ROUGH_SAVING_RATIO = 0.25;

    private final World world;
    private final int blocs;

    // Places among the unknowns.
    private final int firstEmissions;
    private final int firstSavingRatio;

    Relaxation(World world) {
        this.world = world;
        blocs = world.taxation.blocs;
        firstEmissions = PERIODS * blocs;
        firstSavingRatio = firstEmissions + PERIODS;
    }

    /** Starts from a rough guess, in which carbon is free and the last period saves nothing. Returns whether it arrived. */
    boolean solve(Monitor monitor) {
        double[] start = new double[firstSavingRatio + REGIONS * PERIODS];
        Arrays.fill(start, firstEmissions, firstSavingRatio, ROUGH_LOG_EMISSIONS);
        Arrays.fill(start, firstSavingRatio, start.length - REGIONS, ROUGH_SAVING_RATIO);
        return FixedPoint.solve(this::sweep, start, world.tolerance, FixedPoint.EVER_MORE_CAUTIOUS, monitor)
                .isPresent();
    }

    private double sweep(double[] guess, double[] image) {
        for (int t = 0; t < PERIODS; t++) {
            impose(t, guess);
        }
        double residual = world.sweep(/* clearingMarkets= */ true);
        for (int t = PERIODS - 1; t >= 0 && !Double.isNaN(residual); t--) {
            revise(t, guess, image);
        }
        return residual;
    }

    private void impose(int t, double[] guess) {
        for (int b = 0; b < blocs; b++) {
            world.guessedPrices[t][b] = fromLogScale(guess[t * blocs + b]);
        }
        world.guessedEmissions[t] = QuickMath.exp(guess[firstEmissions + t]);
        for (int r = 0; r < REGIONS; r++) {
            double savingRatio = guess[firstSavingRatio + t * REGIONS + r];
            world.decades[t][r].savedShare = savingRatio / (1 + savingRatio);
        }
    }

    /** Fills in one period of the guess's image, once the later periods are done. */
    private void revise(int t, double[] guess, double[] image) {
        for (int b = 0; b < blocs; b++) {
            int place = t * blocs + b;
            image[place] = PRICE_DAMPING * guess[place] + (1 - PRICE_DAMPING) * toLogScale(world.impliedPrice(t, b));
        }
        image[firstEmissions + t] = QuickMath.log(world.guessedEmissions[t]);
        for (int r = 0; r < REGIONS; r++) {
            int place = firstSavingRatio + t * REGIONS + r;
            image[place] = t + 1 < PERIODS ? world.decades[t + 1][r].savingRatioBefore(image[place + REGIONS]) : 0;
        }
    }

    /** ln(1 + |p|/ξ₁) with the sign of the carbon price p, so that it can hold a subsidy too. */
    private double toLogScale(double carbonPrice) {
        return Math.copySign(QuickMath.log(1 + Math.abs(carbonPrice) / initialCost()), carbonPrice);
    }

    private double fromLogScale(double scaled) {
        return Math.copySign(initialCost() * (QuickMath.exp(Math.abs(scaled)) - 1), scaled);
    }

    private double initialCost() {
        return world.parameters.extraction().extractionCost();
    }
}
