package org.pigou.economy.rice;

import static org.pigou.climate.rice.RiceClimate.YEARS;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.rice.RiceClimate;

/**
 * The regions, their carbon market and their climate. A sweep goes forward through time from a guess of the carbon
 * prices, the emissions and the regions' saving, and then back to find better ones. It allocates nothing.
 */
final class World {
    static final int PERIODS = 40;

    // The parts of a guess: the carbon prices on a logarithmic scale, ln E, and each region's ratios z.
    private static final int PRICES = 0;
    private static final int EMISSIONS = PERIODS;
    private static final int THRIFT = 2 * PERIODS;

    final RiceParameters parameters;
    final RiceClimate climate;
    final RegionalEconomy[] regions = new RegionalEconomy[Region.values().length];
    final double[][] state = new double[PERIODS + 1][RiceClimate.STATES];
    final double[] forcing = new double[PERIODS];
    final double[] emissions = new double[PERIODS];
    final double[] otherEmissions = new double[PERIODS];
    final double[] extracted = new double[PERIODS];
    final double[] extractionCost = new double[PERIODS];
    final double[] extractionSlope = new double[PERIODS];
    final double[] rent = new double[PERIODS];
    final double[] socialCost = new double[PERIODS];
    double residual;
    /** Why the last sweep that had no meaning had none. */
    @Nullable
    String obstacle;

    World(RiceParameters parameters) {
        this.parameters = parameters;
        climate = new RiceClimate(parameters.climateSensitivity());
        climate.start(state[0]);
        List<RegionalParameters> own = parameters.regions();
        List<Region> names = List.of(Region.values());
        Arrays.setAll(regions, r -> new RegionalEconomy(names.get(r), own.get(r), parameters));
        double landUse =
                own.stream().mapToDouble(RegionalParameters::landUseEmissions).sum();
        for (int t = 0; t < PERIODS; t++) {
            otherEmissions[t] = landUse + parameters.biosphereEmissions();
            landUse *= 1 - parameters.landUseDecline();
        }
    }

    static int year(int period) {
        return RiceClimate.FIRST_YEAR + YEARS * period;
    }

    double temperature(int t) {
        return state[t][RiceClimate.SURFACE];
    }

    double carbonTax(int t) {
        return parameters.policy() == RiceParameters.Policy.OPTIMAL ? socialCost[t] : 0;
    }

    /** Free carbon, and a fifth of wealth saved. */
    double[] roughGuess() {
        double[] guess = new double[THRIFT + regions.length * PERIODS];
        Arrays.setAll(guess, i -> i < EMISSIONS ? 0 : i < THRIFT ? 2 : (i + 1) % PERIODS == 0 ? 0 : 0.25);
        return guess;
    }

    /** With one step towards clearing each period's market: quick, if the guess is near. */
    double sweep(double[] guess, double[] image) {
        return sweep(guess, image, 1);
    }

    /** Clears each period's market before going on. */
    double sweepCarefully(double[] guess, double[] image) {
        return sweep(guess, image, 100);
    }

    private double sweep(double[] guess, double[] image, int marketSteps) {
        for (int t = 0; t < PERIODS; t++) {
            image[EMISSIONS + t] = clearMarket(t, price(guess[PRICES + t]), guess[EMISSIONS + t], marketSteps);
            for (int r = 0; r < regions.length; r++) {
                regions[r].produce(t, extractionCost[t], guess[THRIFT + r * PERIODS + t]);
                if (!(regions[r].outputKept[t] > 0 && regions[r].consumption[t] > 0)) {
                    noteObstacle(t, regions[r], price(guess[PRICES + t]));
                    return Double.NaN;
                }
            }
            extract(t, emissions[t]);
            forcing[t] = climate.advance(
                    state[t], emissions[t] + otherEmissions[t], RiceClimate.otherForcing(t), state[t + 1]);
        }
        Arrays.fill(rent, 0);
        Arrays.fill(socialCost, 0);
        double error = 0;
        for (int r = 0; r < regions.length; r++) {
            error = Math.max(error, regions[r].lookBack(this, image, THRIFT + r * PERIODS));
        }
        for (int t = 0; t < PERIODS; t++) {
            double carbonPrice = rent[t] + carbonTax(t);
            image[PRICES + t] = onScale(carbonPrice);
            for (RegionalEconomy region : regions) {
                error = Math.max(error, region.energyError(t, extractionCost[t], carbonPrice));
            }
        }
        residual = error;
        return error;
    }

    /** Newton steps on ln E = ln Σ Z S, since the cost of extraction depends on the period's own emissions. */
    private double clearMarket(int t, double carbonPrice, double guess, int steps) {
        double logEmissions = guess;
        double change = 1;
        for (int step = 0; step < steps && Math.abs(change) > 1e-12; step++) {
            double supposed = Math.exp(logEmissions);
            extract(t, supposed);
            double demanded = 0;
            double response = 0;
            for (RegionalEconomy region : regions) {
                demanded += region.buyEnergy(t, temperature(t), extractionCost[t], carbonPrice);
                response += region.emissionsResponse(t);
            }
            emissions[t] = demanded;
            change = (Math.log(demanded) - logEmissions)
                    / (1 + response / demanded * extractionSlope[t] * YEARS * supposed);
            logEmissions += Math.max(-1, Math.min(1, change));
        }
        return logEmissions;
    }

    private void extract(int t, double amount) {
        extracted[t] = (t == 0 ? 0 : extracted[t - 1]) + YEARS * amount;
        extractionSlope[t] = parameters.extraction().slope(extracted[t]);
        extractionCost[t] = parameters.extraction().cost(extracted[t], extractionSlope[t]);
    }

    /** Like ln(1 + p/ξ₁), but defined for any subsidy too. */
    private double onScale(double carbonPrice) {
        return Math.copySign(
                Math.log(1 + Math.abs(carbonPrice) / parameters.extraction().extractionCost()), carbonPrice);
    }

    private double price(double onScale) {
        return Math.copySign(parameters.extraction().extractionCost() * (Math.exp(Math.abs(onScale)) - 1), onScale);
    }

    private void noteObstacle(int t, RegionalEconomy economy, double carbonPrice) {
        Region region = economy.region;
        if (economy.outputKept[t] <= 0 || Double.isInfinite(economy.outputKept[t])) {
            obstacle = "in " + year(t) + ", 1 + θ₁T + θ₂T² is not positive in " + region + ". Raise "
                    + region.parameter("DamageLinear") + " or " + region.parameter("DamageQuadratic") + ".";
        } else if (carbonPrice < 0
                && (economy.energyPrice(t, extractionCost[t], carbonPrice) <= 0 || economy.netOutput[t] <= 0)) {
            obstacle = "warming does so much good that in " + year(t) + " the subsidy on carbon leaves " + region
                    + " no positive price of energy, or no output. Raise the regions' DamageLinear, or "
                    + region.parameter("EnergyMarkup") + ".";
        }
    }
}
