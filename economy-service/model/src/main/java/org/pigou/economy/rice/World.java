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
    static final int PERIOD_OF_2105 = 10;

    static final int REGIONS = Region.values().length;
    /** The share of the guessed carbon price that a sweep keeps in the new one, which would otherwise overshoot. */
    private static final double PRICE_DAMPING = 0.2;

    // The rough guess: emissions of e² = 7.4 GtC a year, and a fifth of wealth saved.
    private static final double ROUGH_LOG_EMISSIONS = 2;
    private static final double ROUGH_SAVING_RATIO = 0.25;

    // Newton's method has cleared a period's market once ln E moves by no more than the tolerance.
    private static final double MARKET_TOLERANCE = 1e-12;
    private static final int MAX_MARKET_STEPS = 100;

    final RiceParameters parameters;
    final Taxation taxation;
    /** The largest {@link #residual} that a solution may have. */
    final double tolerance;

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
    /** By region: its present loss from one more unit of each of the climate's states. */
    private final double[][] climateCostates = new double[REGIONS][RiceClimate.STATES];
    /** The last sweep's largest relative error in an Euler equation or a demand for energy. */
    double residual;
    /** Why the last sweep that failed did so, if the parameters are to blame. */
    @Nullable
    String infeasibility;

    /**
     * How many carbon prices a guess starts with, one for each period and bloc. They leave out any prescribed tax, and are on
     * the scale of {@link #toLogScale}. The logarithm of each period's world emissions follows them.
     */
    final int guessedPrices;
    /** Where a guess holds the saving ratio K′ / (10 C) of each period and region, after the emissions. */
    private final int savingRatios;
    /** One period's carbon price in each bloc, without any prescribed tax. */
    private final double[] blocPrices;

    World(RiceParameters parameters, Taxation taxation, double tolerance) {
        this.tolerance = tolerance;
        this.parameters = parameters;
        this.taxation = taxation;
        guessedPrices = PERIODS * taxation.blocs;
        savingRatios = guessedPrices + PERIODS;
        blocPrices = new double[taxation.blocs];
        climate = new RiceClimate(parameters.climateSensitivity());
        climate.start(climateState[0]);
        List<RegionalParameters> regional = parameters.regions();
        List<Region> names = List.of(Region.values());
        for (int r = 0; r < REGIONS; r++) {
            trends[r] = new Trends(names.get(r), regional.get(r), parameters);
            for (int t = 0; t < PERIODS; t++) {
                decades[t][r] = new RegionalDecade(
                        trends[r], t, taxation.blocOf(r), taxation.prescribedTax(regional.get(r), t));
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

    /** Once the world is solved, fills in what its sweeps had no need of. */
    void complete() {
        if (!taxation.pricesDamages()) {
            computeSocialCosts();
        }
        for (RegionalDecade[] decade : decades) {
            double[] taxes = new double[taxation.blocs];
            Arrays.setAll(taxes, bloc -> taxation.blocTax(bloc, decade));
            for (RegionalDecade region : decade) {
                region.carbonTax = taxes[region.bloc] + region.prescribedTax;
            }
        }
    }

    /** A guess that needs no earlier solution. Carbon is free in it, and the last period saves nothing. */
    double[] roughGuess() {
        double[] guess = new double[savingRatios + REGIONS * PERIODS];
        Arrays.fill(guess, guessedPrices, savingRatios, ROUGH_LOG_EMISSIONS);
        Arrays.fill(guess, savingRatios, guess.length - REGIONS, ROUGH_SAVING_RATIO);
        return guess;
    }

    /** A guess from a solved world: its rent, emissions and saving, and the taxes that its social costs call for here. */
    double[] guessFrom(World solved) {
        double[] guess = new double[savingRatios + REGIONS * PERIODS];
        for (int t = 0; t < PERIODS; t++) {
            for (int b = 0; b < taxation.blocs; b++) {
                guess[t * taxation.blocs + b] =
                        toLogScale(solved.scarcityRent[t] + taxation.blocTax(b, solved.decades[t]));
            }
            guess[guessedPrices + t] = QuickMath.log(solved.emissions[t]);
            for (int r = 0; r < REGIONS; r++) {
                guess[savingRatios + t * REGIONS + r] = solved.decades[t][r].optimalSavingRatio;
            }
        }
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
            setCarbonPrices(t, guess);
            image[guessedPrices + t] = clearMarket(t, guess[guessedPrices + t], marketSteps);
            for (int r = 0; r < REGIONS; r++) {
                RegionalDecade region = decades[t][r];
                region.allocateOutput(extractionCost[t], guess[savingRatios + t * REGIONS + r]);
                if (!(region.damageFactor > 0 && region.consumption > 0)) {
                    explainInfeasibility(region);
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
        if (taxation.pricesDamages()) {
            computeSocialCosts();
        }
        // While saving misses its condition the world is not solved, so the demands for energy need no checking.
        boolean savingIsOptimal = residual <= tolerance;
        for (int t = 0; t < PERIODS; t++) {
            reviseCarbonPrices(t, guess, image);
            if (savingIsOptimal) {
                for (RegionalDecade region : decades[t]) {
                    residual = larger(residual, region.energyError(extractionCost[t], carbonPrice(region)));
                }
            }
        }
        return residual;
    }

    private void setCarbonPrices(int t, double[] guess) {
        for (int b = 0; b < taxation.blocs; b++) {
            blocPrices[b] = fromLogScale(guess[t * taxation.blocs + b]);
        }
    }

    /** Finds the carbon prices that the path calls for, p = rent + τ. */
    private void reviseCarbonPrices(int t, double[] guess, double[] image) {
        for (int b = 0; b < taxation.blocs; b++) {
            int place = t * taxation.blocs + b;
            blocPrices[b] = scarcityRent[t] + taxation.blocTax(b, decades[t]);
            image[place] = PRICE_DAMPING * guess[place] + (1 - PRICE_DAMPING) * toLogScale(blocPrices[b]);
        }
    }

    /** A region's carbon price p, in the period at hand. */
    private double carbonPrice(RegionalDecade region) {
        return blocPrices[region.bloc] + region.prescribedTax;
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
                image[savingRatios + t * REGIONS + r] = region.optimalSavingRatio;
                sum += region.scarcityRent;
            }
            scarcityRent[t] = sum;
        }
        return largest;
    }

    /**
     * Fills in each region's social cost of carbon, which is its costate of carbon in the air. Each region discounts its own
     * losses at its own interest rate, so no welfare weights are needed.
     */
    private void computeSocialCosts() {
        for (int t = PERIODS - 1; t >= 0; t--) {
            for (int r = 0; r < REGIONS; r++) {
                double[] costates = climateCostates[r];
                for (int i = 0; i < RiceClimate.STATES; i++) {
                    costates[i] = t + 1 < PERIODS ? costates[i] * decades[t][r].goodsDiscountFactor : 0;
                }
                decades[t][r].socialCost = RegionalDecade.BILLIONS_PER_TRILLION * YEARS * costates[RiceClimate.AIR];
                climate.pullBack(climateState[t][RiceClimate.AIR], costates);
                costates[RiceClimate.SURFACE] += decades[t][r].marginalDamage(temperature(t));
            }
        }
    }

    /** A region's welfare, W = Σ bᵗ U (eqs. A.1 and A.2). */
    double welfare(int r) {
        double welfare = 0;
        for (int t = PERIODS - 1; t >= 0; t--) {
            welfare = decades[t][r].utility() + trends[r].discountFactor * welfare;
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
    private double clearMarket(int t, double guess, int steps) {
        double logEmissions = guess;
        double change = 1;
        for (int step = 0; step < steps && Math.abs(change) > MARKET_TOLERANCE; step++) {
            double guessedEmissions = QuickMath.exp(logEmissions);
            extract(t, guessedEmissions);
            double demanded = 0;
            double response = 0;
            for (RegionalDecade region : decades[t]) {
                region.chooseEnergy(temperature(t), extractionCost[t], carbonPrice(region));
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

    private void explainInfeasibility(RegionalDecade economy) {
        int t = economy.period;
        Region region = economy.region;
        if (economy.damageFactor <= 0 || Double.isInfinite(economy.damageFactor)) {
            infeasibility = "in " + year(t) + ", 1 + θ₁T + θ₂T² is not positive in " + region + ". Raise "
                    + region.parameter("DamageLinear") + " or " + region.parameter("DamageQuadratic") + ".";
        } else if (carbonPrice(economy) < 0
                && (economy.energyPrice(extractionCost[t], carbonPrice(economy)) <= 0 || economy.netOutput <= 0)) {
            infeasibility = "warming does so much good that in " + year(t) + " the subsidy on carbon leaves " + region
                    + " no positive price of energy, or no output. Raise the regions' DamageLinear, or "
                    + region.parameter("EnergyMarkup") + ".";
        }
    }
}
