package org.pigou.economy.rice;

import static org.pigou.climate.rice.RiceClimate.YEARS;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.numerics.QuickMath;

/**
 * The equilibrium of the regions, their market for carbon and their climate, found by iterating on a guess. Equations'
 * numbers are those of von Below (2011), chapter 4.
 *
 * <p>A sweep simulates the economy forward in time under the guessed carbon prices, emissions and saving. It then goes
 * backward to find the prices and saving that this path calls for, which are the guess's image. In equilibrium the two
 * agree. A sweep allocates nothing, since an ensemble makes many thousands.
 */
final class World {
    static final int PERIODS = 40;

    private static final int REGIONS = Region.values().length;
    /** The share of the guessed carbon price that a sweep keeps in the new one, which would otherwise overshoot. */
    private static final double PRICE_DAMPING = 0.2;

    /** Where a guess holds the carbon price of each period, on the scale of {@link #toLogScale}. */
    private static final int PRICES = 0;
    /** Where a guess holds the logarithm of each period's world emissions. */
    private static final int LOG_EMISSIONS = PERIODS;
    /** Where a guess holds the saving ratio K′ / (10 C) of each period and region. */
    private static final int SAVING_RATIOS = 2 * PERIODS;

    // The rough guess: emissions of e² = 7.4 GtC a year, and a fifth of wealth saved.
    private static final double ROUGH_LOG_EMISSIONS = 2;
    private static final double ROUGH_SAVING_RATIO = 0.25;

    // Newton's method has cleared a period's market once ln E moves by no more than the tolerance.
    private static final double MARKET_TOLERANCE = 1e-12;
    private static final int MAX_MARKET_STEPS = 100;

    final RiceParameters parameters;
    final RiceClimate climate;
    final Trends[] trends = new Trends[REGIONS];

    /** The regions' economies, by period and then region. */
    final RegionalDecade[][] decades = new RegionalDecade[PERIODS][REGIONS];

    /** The state of {@link RiceClimate} at the start of each period. */
    final double[][] climateState = new double[PERIODS + 1][RiceClimate.STATES];
    /** Radiative forcing F, in W/m². */
    final double[] forcing = new double[PERIODS];
    /** Industrial emissions E, in GtC a year. */
    final double[] emissions = new double[PERIODS];
    /** Emissions from land use and the biosphere, in GtC a year (eq. A.13). */
    final double[] otherEmissions = new double[PERIODS];
    /** Cumulative extraction CumC at the period's end, in GtC. */
    final double[] extracted = new double[PERIODS];
    /** The cost of extraction q, in US$/tC. */
    final double[] extractionCost = new double[PERIODS];
    /** dq/dCumC. */
    final double[] extractionSlope = new double[PERIODS];
    /** What a tonne extracted adds to all regions' costs from then on, in US$/tC. */
    final double[] scarcityRent = new double[PERIODS];
    /** The social cost of carbon, in US$/tC. */
    final double[] socialCost = new double[PERIODS];
    /** By region: its present loss from one more unit of each of the climate's states. */
    private final double[][] climateCostates = new double[REGIONS][RiceClimate.STATES];
    /** The last sweep's largest relative error in an Euler equation or a demand for energy. */
    double residual;
    /** Why the last sweep that failed did so, if the parameters are to blame. */
    @Nullable
    String infeasibility;

    World(RiceParameters parameters) {
        this.parameters = parameters;
        climate = new RiceClimate(parameters.climateSensitivity());
        climate.start(climateState[0]);
        List<RegionalParameters> regional = parameters.regions();
        List<Region> names = List.of(Region.values());
        for (int r = 0; r < REGIONS; r++) {
            trends[r] = new Trends(names.get(r), regional.get(r), parameters);
            for (int t = 0; t < PERIODS; t++) {
                decades[t][r] = new RegionalDecade(trends[r], t);
            }
        }
        double landUse = regional.stream()
                .mapToDouble(RegionalParameters::landUseEmissions)
                .sum();
        for (int t = 0; t < PERIODS; t++) {
            otherEmissions[t] = landUse + parameters.biosphereEmissions();
            landUse *= 1 - parameters.landUseDecline();
        }
    }

    static int year(int period) {
        return RiceClimate.FIRST_YEAR + YEARS * period;
    }

    double temperature(int t) {
        return climateState[t][RiceClimate.SURFACE];
    }

    double carbonTax(int t) {
        return parameters.policy() == RiceParameters.Policy.OPTIMAL ? socialCost[t] : 0;
    }

    /** A guess that needs no earlier solution. Carbon is free in it, and the last period saves nothing. */
    double[] roughGuess() {
        double[] guess = new double[SAVING_RATIOS + REGIONS * PERIODS];
        Arrays.fill(guess, LOG_EMISSIONS, SAVING_RATIOS, ROUGH_LOG_EMISSIONS);
        Arrays.fill(guess, SAVING_RATIOS, guess.length - REGIONS, ROUGH_SAVING_RATIO);
        return guess;
    }

    /** A sweep with one Newton step towards clearing each period's market, which is enough near the solution. */
    double sweep(double[] guess, double[] image) {
        return sweep(guess, image, 1);
    }

    /** A sweep that clears each period's market before it goes on to the next. */
    double sweepCarefully(double[] guess, double[] image) {
        return sweep(guess, image, MAX_MARKET_STEPS);
    }

    /** Fills in the guess's image and returns the {@link #residual}; NaN if a region is left with nothing to consume. */
    private double sweep(double[] guess, double[] image, int marketSteps) {
        for (int t = 0; t < PERIODS; t++) {
            double carbonPrice = fromLogScale(guess[PRICES + t]);
            image[LOG_EMISSIONS + t] = clearMarket(t, carbonPrice, guess[LOG_EMISSIONS + t], marketSteps);
            for (int r = 0; r < REGIONS; r++) {
                RegionalDecade region = decades[t][r];
                region.allocateOutput(extractionCost[t], guess[SAVING_RATIOS + t * REGIONS + r]);
                if (!(region.damageFactor > 0 && region.consumption > 0)) {
                    explainInfeasibility(region, carbonPrice);
                    return Double.NaN;
                }
                if (t + 1 < PERIODS) {
                    decades[t + 1][r].capital = region.nextCapital;
                }
            }
            extract(t, emissions[t]);
            forcing[t] = climate.advance(
                    climateState[t],
                    emissions[t] + otherEmissions[t],
                    RiceClimate.otherForcing(t),
                    climateState[t + 1]);
        }
        residual = sweepBackward(image);
        if (parameters.policy() == RiceParameters.Policy.OPTIMAL) {
            computeSocialCost();
        }
        for (int t = 0; t < PERIODS; t++) {
            double carbonPrice = scarcityRent[t] + carbonTax(t);
            image[PRICES + t] = PRICE_DAMPING * guess[PRICES + t] + (1 - PRICE_DAMPING) * toLogScale(carbonPrice);
            for (RegionalDecade region : decades[t]) {
                residual = larger(residual, region.energyError(extractionCost[t], carbonPrice));
            }
        }
        return residual;
    }

    /** Finds the scarcity rent and the saving that the path calls for, and returns the largest error of the Euler equations. */
    private double sweepBackward(double[] image) {
        double largest = 0;
        for (int t = PERIODS - 1; t >= 0; t--) {
            double sum = 0;
            for (int r = 0; r < REGIONS; r++) {
                RegionalDecade region = decades[t][r];
                largest = larger(
                        largest, region.stepBack(t + 1 < PERIODS ? decades[t + 1][r] : null, extractionSlope[t]));
                image[SAVING_RATIOS + t * REGIONS + r] = region.optimalSavingRatio;
                sum += region.scarcityRent;
            }
            scarcityRent[t] = sum;
        }
        return largest;
    }

    /**
     * Fills in the social cost of carbon: the sum of the regions' costates of carbon in the air. Each region discounts its own
     * losses at its own interest rate, so no welfare weights are needed.
     */
    void computeSocialCost() {
        for (int t = PERIODS - 1; t >= 0; t--) {
            double sum = 0;
            for (int r = 0; r < REGIONS; r++) {
                double[] costates = climateCostates[r];
                for (int i = 0; i < RiceClimate.STATES; i++) {
                    costates[i] = t + 1 < PERIODS ? costates[i] * decades[t][r].goodsDiscountFactor : 0;
                }
                sum += costates[RiceClimate.AIR];
                climate.pullBack(climateState[t][RiceClimate.AIR], costates);
                costates[RiceClimate.SURFACE] += decades[t][r].marginalDamage(temperature(t));
            }
            socialCost[t] = RegionalDecade.BILLIONS_PER_TRILLION * YEARS * sum;
        }
    }

    /** The sum of the regions' welfare, W = Σ bᵗ U (eqs. A.1 and A.2). */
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

    /** The larger of two errors, where NaN counts as infinite. It is quicker than Math.max. */
    private static double larger(double largest, double error) {
        return error <= largest ? largest : error > largest ? error : Double.POSITIVE_INFINITY;
    }

    /**
     * Takes Newton steps from a guess of ln E towards the emissions that the regions demand, and returns the new ln E. Demand
     * depends on the cost of extraction, which in turn depends on the period's own emissions.
     */
    private double clearMarket(int t, double carbonPrice, double guess, int steps) {
        double logEmissions = guess;
        double change = 1;
        for (int step = 0; step < steps && Math.abs(change) > MARKET_TOLERANCE; step++) {
            double guessedEmissions = QuickMath.exp(logEmissions);
            extract(t, guessedEmissions);
            double demanded = 0;
            double response = 0;
            for (RegionalDecade region : decades[t]) {
                region.chooseEnergy(temperature(t), extractionCost[t], carbonPrice);
            }
            for (RegionalDecade region : decades[t]) {
                region.produce();
                demanded += region.emissions();
                response += region.emissionsResponse();
            }
            emissions[t] = demanded;
            change = (QuickMath.log(demanded) - logEmissions)
                    / (1 + response / demanded * extractionSlope[t] * YEARS * guessedEmissions);
            logEmissions += Math.max(-1, Math.min(1, change));
        }
        return logEmissions;
    }

    /** Sets cumulative extraction and its cost from the period's emissions in GtC a year (eqs. A.11 and A.12). */
    private void extract(int t, double amount) {
        extracted[t] = (t == 0 ? 0 : extracted[t - 1]) + YEARS * amount;
        extractionSlope[t] = parameters.extraction().slope(extracted[t]);
        extractionCost[t] = parameters.extraction().cost(extracted[t], extractionSlope[t]);
    }

    /** The scale on which a guess holds a carbon price p: ln(1 + |p|/ξ₁) with the sign of p, so that it can hold a subsidy too. */
    private double toLogScale(double carbonPrice) {
        return Math.copySign(
                QuickMath.log(
                        1 + Math.abs(carbonPrice) / parameters.extraction().extractionCost()),
                carbonPrice);
    }

    private double fromLogScale(double scaled) {
        return Math.copySign(parameters.extraction().extractionCost() * (QuickMath.exp(Math.abs(scaled)) - 1), scaled);
    }

    private void explainInfeasibility(RegionalDecade economy, double carbonPrice) {
        int t = economy.period;
        Region region = economy.region;
        if (economy.damageFactor <= 0 || Double.isInfinite(economy.damageFactor)) {
            infeasibility = "in " + year(t) + ", 1 + θ₁T + θ₂T² is not positive in " + region + ". Raise "
                    + region.parameter("DamageLinear") + " or " + region.parameter("DamageQuadratic") + ".";
        } else if (carbonPrice < 0
                && (economy.energyPrice(extractionCost[t], carbonPrice) <= 0 || economy.netOutput <= 0)) {
            infeasibility = "warming does so much good that in " + year(t) + " the subsidy on carbon leaves " + region
                    + " no positive price of energy, or no output. Raise the regions' DamageLinear, or "
                    + region.parameter("EnergyMarkup") + ".";
        }
    }
}
