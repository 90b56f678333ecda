package org.pigou.economy.rice;

import static org.pigou.climate.rice.RiceClimate.YEARS;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.numerics.QuickMath;

/**
 * The regions, their carbon market and their climate. A sweep goes forward through time from a guess of the carbon
 * prices, the emissions and the regions' saving, and then back to find better ones. It allocates nothing.
 */
final class World {
    static final int PERIODS = 40;

    private static final int REGIONS = Region.values().length;
    /** The prices overshoot, so a sweep keeps this share of the last ones. */
    private static final double PRICE_INERTIA = 0.2;

    // The parts of a guess: the carbon prices on a logarithmic scale, ln E, and each period's ratios z.
    private static final int PRICES = 0;
    private static final int EMISSIONS = PERIODS;
    private static final int THRIFT = 2 * PERIODS;

    final RiceParameters parameters;
    final RiceClimate climate;
    final Trends[] trends = new Trends[REGIONS];

    /** By period, then region. */
    final RegionalDecade[][] decades = new RegionalDecade[PERIODS][REGIONS];

    final double[][] state = new double[PERIODS + 1][RiceClimate.STATES];
    final double[] forcing = new double[PERIODS];
    final double[] emissions = new double[PERIODS];
    final double[] otherEmissions = new double[PERIODS];
    final double[] extracted = new double[PERIODS];
    final double[] extractionCost = new double[PERIODS];
    final double[] extractionSlope = new double[PERIODS];
    final double[] rent = new double[PERIODS];
    final double[] socialCost = new double[PERIODS];
    private final double[][] climateValues = new double[REGIONS][RiceClimate.STATES];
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
        for (int r = 0; r < REGIONS; r++) {
            trends[r] = new Trends(names.get(r), own.get(r), parameters);
            for (int t = 0; t < PERIODS; t++) {
                decades[t][r] = new RegionalDecade(trends[r], t);
            }
        }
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
        double[] guess = new double[THRIFT + REGIONS * PERIODS];
        Arrays.setAll(guess, i -> i < EMISSIONS ? 0 : i < THRIFT ? 2 : i >= guess.length - REGIONS ? 0 : 0.25);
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
            double carbonPrice = price(guess[PRICES + t]);
            image[EMISSIONS + t] = clearMarket(t, carbonPrice, guess[EMISSIONS + t], marketSteps);
            for (int r = 0; r < REGIONS; r++) {
                RegionalDecade region = decades[t][r];
                region.produce(extractionCost[t], guess[THRIFT + t * REGIONS + r]);
                if (!(region.outputKept > 0 && region.consumption > 0)) {
                    noteObstacle(region, carbonPrice);
                    return Double.NaN;
                }
                if (t + 1 < PERIODS) {
                    decades[t + 1][r].capital = region.nextCapital;
                }
            }
            extract(t, emissions[t]);
            forcing[t] = climate.advance(
                    state[t], emissions[t] + otherEmissions[t], RiceClimate.otherForcing(t), state[t + 1]);
        }
        residual = lookBack(image);
        if (parameters.policy() == RiceParameters.Policy.OPTIMAL) {
            valueCarbon();
        }
        for (int t = 0; t < PERIODS; t++) {
            double carbonPrice = rent[t] + carbonTax(t);
            image[PRICES + t] = PRICE_INERTIA * guess[PRICES + t] + (1 - PRICE_INERTIA) * onScale(carbonPrice);
            for (RegionalDecade region : decades[t]) {
                residual = larger(residual, region.energyError(extractionCost[t], carbonPrice));
            }
        }
        return residual;
    }

    /** Fills in the rent and the saving that the path calls for, and returns the largest error of the saving conditions. */
    private double lookBack(double[] image) {
        double largest = 0;
        for (int t = PERIODS - 1; t >= 0; t--) {
            double sum = 0;
            for (int r = 0; r < REGIONS; r++) {
                RegionalDecade region = decades[t][r];
                largest = larger(
                        largest, region.lookAhead(t + 1 < PERIODS ? decades[t + 1][r] : null, extractionSlope[t]));
                image[THRIFT + t * REGIONS + r] = region.bestThrift;
                sum += region.rent;
            }
            rent[t] = sum;
        }
        return largest;
    }

    /** The social cost of carbon: each region's losses at its own interest rate, through its own costates of the climate. */
    void valueCarbon() {
        for (int t = PERIODS - 1; t >= 0; t--) {
            double sum = 0;
            for (int r = 0; r < REGIONS; r++) {
                double[] values = climateValues[r];
                for (int i = 0; i < RiceClimate.STATES; i++) {
                    values[i] = t + 1 < PERIODS ? values[i] * decades[t][r].discount : 0;
                }
                sum += values[RiceClimate.AIR];
                climate.pullBack(state[t][RiceClimate.AIR], values);
                values[RiceClimate.SURFACE] += decades[t][r].marginalDamage(temperature(t));
            }
            socialCost[t] = RegionalDecade.BILLIONS_PER_TRILLION * YEARS * sum;
        }
    }

    /** Σ bᵗ L ln(C/L), over the regions. */
    double welfare() {
        double discountFactor = parameters.discountFactor();
        double welfare = 0;
        for (int t = PERIODS - 1; t >= 0; t--) {
            welfare *= discountFactor;
            for (RegionalDecade region : decades[t]) {
                welfare += region.utility();
            }
        }
        return welfare;
    }

    /** Quicker than Math.max. An error that is NaN counts as infinite. */
    private static double larger(double largest, double error) {
        return error <= largest ? largest : error > largest ? error : Double.POSITIVE_INFINITY;
    }

    /** Newton steps on ln E = ln Σ Z S, since the cost of extraction depends on the period's own emissions. */
    private double clearMarket(int t, double carbonPrice, double guess, int steps) {
        double logEmissions = guess;
        double change = 1;
        for (int step = 0; step < steps && Math.abs(change) > 1e-12; step++) {
            double supposed = QuickMath.exp(logEmissions);
            extract(t, supposed);
            double demanded = 0;
            double response = 0;
            for (RegionalDecade region : decades[t]) {
                region.priceEnergy(temperature(t), extractionCost[t], carbonPrice);
            }
            for (RegionalDecade region : decades[t]) {
                region.buyEnergy();
                demanded += region.emissions();
                response += region.emissionsResponse();
            }
            emissions[t] = demanded;
            change = (QuickMath.log(demanded) - logEmissions)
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
                QuickMath.log(
                        1 + Math.abs(carbonPrice) / parameters.extraction().extractionCost()),
                carbonPrice);
    }

    private double price(double onScale) {
        return Math.copySign(
                parameters.extraction().extractionCost() * (QuickMath.exp(Math.abs(onScale)) - 1), onScale);
    }

    private void noteObstacle(RegionalDecade economy, double carbonPrice) {
        int t = economy.period;
        Region region = economy.region;
        if (economy.outputKept <= 0 || Double.isInfinite(economy.outputKept)) {
            obstacle = "in " + year(t) + ", 1 + θ₁T + θ₂T² is not positive in " + region + ". Raise "
                    + region.parameter("DamageLinear") + " or " + region.parameter("DamageQuadratic") + ".";
        } else if (carbonPrice < 0
                && (economy.energyPrice(extractionCost[t], carbonPrice) <= 0 || economy.netOutput <= 0)) {
            obstacle = "warming does so much good that in " + year(t) + " the subsidy on carbon leaves " + region
                    + " no positive price of energy, or no output. Raise the regions' DamageLinear, or "
                    + region.parameter("EnergyMarkup") + ".";
        }
    }
}
