package org.pigou.economy.rice;

import static org.pigou.climate.rice.RiceClimate.YEARS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.numerics.QuickMath;

/**
 * The regions, their market for carbon and their climate, under a guess of the carbon prices, emissions and saving.
 * Equations' numbers are those of von Below (2011), chapter 4.
 *
 * <p>A sweep simulates the economy forward in time under the guess. It then goes backward to find the prices that this
 * path calls for, and the errors in saving. In equilibrium the prices are those guessed, and there are no errors. A sweep
 * allocates nothing, since an ensemble makes many thousands.
 */
final class World {
    static final int PERIODS = 40;
    static final int PERIOD_OF_2105 = 10;

    static final int REGIONS = Region.values().length;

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
    final RegionalDecade[][] decades = new RegionalDecade[PERIODS][];

    /** The guess of each period's and bloc's carbon price in US$/tC, without any prescribed tax. */
    final double[][] guessedPrices;
    /** The guess of each period's industrial emissions, which sets the cost of extraction that the regions pay. */
    final double[] guessedEmissions = new double[PERIODS];
    /** That cost, in US$/tC. */
    final double[] guessedCost = new double[PERIODS];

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

    World(RiceParameters parameters, Taxation taxation, double tolerance) {
        this.tolerance = tolerance;
        this.parameters = parameters;
        this.taxation = taxation;
        guessedPrices = new double[PERIODS][taxation.blocs];
        climate = new RiceClimate(parameters.climateSensitivity());
        climate.start(climateState[0]);
        List<RegionalParameters> regional = parameters.regions();
        Region[] names = Region.values();
        double landUse = 0;
        for (int r = 0; r < REGIONS; r++) {
            trends[r] = new Trends(names[r], regional.get(r), parameters);
            landUse += regional.get(r).landUseEmissions();
        }
        for (int t = 0; t < PERIODS; t++) {
            decades[t] = newDecade(t);
            otherEmissions[t] = landUse + parameters.biosphereEmissions();
            landUse *= 1 - parameters.landUseDecline();
        }
    }

    private RegionalDecade[] newDecade(int t) {
        RegionalDecade[] decade = new RegionalDecade[REGIONS];
        for (int r = 0; r < REGIONS; r++) {
            decade[r] = new RegionalDecade(
                    trends[r], t, taxation.blocOf(r), taxation.prescribedTax(trends[r].parameters, t));
        }
        return decade;
    }

    static int year(int period) {
        return RiceClimate.FIRST_YEAR + YEARS * period;
    }

    double temperature(int t) {
        return climateState[t][RiceClimate.SURFACE];
    }

    /** The carbon price that the last sweep's path calls for in a bloc, p = rent + τ, without any prescribed tax. */
    double impliedPrice(int t, int bloc) {
        return scarcityRent[t] + taxation.blocTax(bloc, decades[t]);
    }

    /** Guesses a solved world's rent, emissions and saving, and the taxes that its social costs call for here. */
    void guessFrom(World solved) {
        for (int t = 0; t < PERIODS; t++) {
            for (int b = 0; b < taxation.blocs; b++) {
                guessedPrices[t][b] = solved.scarcityRent[t] + taxation.blocTax(b, solved.decades[t]);
            }
            guessedEmissions[t] = solved.emissions[t];
            for (int r = 0; r < REGIONS; r++) {
                decades[t][r].savedShare = solved.decades[t][r].savedShare;
            }
        }
    }

    /** Once the world is solved, fills in what its sweeps had no need of. */
    void complete() {
        double[] taxes = new double[taxation.blocs];
        for (int t = PERIODS - 1; t >= 0; t--) {
            if (!taxation.pricesDamages()) {
                computeSocialCosts(t);
            }
            for (int b = 0; b < taxes.length; b++) {
                taxes[b] = taxation.blocTax(b, decades[t]);
            }
            for (RegionalDecade region : decades[t]) {
                region.carbonTax = taxes[region.bloc] + region.prescribedTax;
            }
        }
    }

    /**
     * Returns the {@link #residual} of the guess; NaN if a region is left with nothing to consume.
     *
     * @param clearingMarkets whether to correct the guess of each period's emissions before going on to the next
     */
    double sweep(boolean clearingMarkets) {
        for (int t = 0; t < PERIODS; t++) {
            if (clearingMarkets) {
                clearMarket(t);
            } else {
                demandEnergy(t);
            }
            if (!stepForward(t)) {
                return Double.NaN;
            }
        }
        residual = 0;
        for (int t = PERIODS - 1; t >= 0; t--) {
            stepBack(t);
            if (taxation.pricesDamages()) {
                computeSocialCosts(t);
            }
        }
        // Once one condition is missed the world is not solved, so the other demands for energy need no checking.
        for (int t = PERIODS - 1; t >= 0 && residual <= tolerance; t--) {
            checkDemands(t);
        }
        return residual;
    }

    /** Finds the emissions that the regions demand at the guessed prices. */
    private void demandEnergy(int t) {
        extract(t, guessedEmissions[t]);
        double cost = extractionCost[t];
        double temperature = temperature(t);
        double[] prices = guessedPrices[t];
        double demanded = 0;
        for (RegionalDecade region : decades[t]) {
            region.chooseEnergy(temperature, cost, prices[region.bloc] + region.prescribedTax);
        }
        for (RegionalDecade region : decades[t]) {
            region.produce();
            demanded += region.emissions();
        }
        guessedCost[t] = cost;
        emissions[t] = demanded;
    }

    /**
     * Takes Newton steps in ln E from the guess of emissions towards those that the regions demand. Demand depends on the
     * cost of extraction, which in turn depends on the period's own emissions.
     */
    private void clearMarket(int t) {
        double change = 1;
        for (int step = 0; step < MAX_MARKET_STEPS && Math.abs(change) > MARKET_TOLERANCE; step++) {
            demandEnergy(t);
            double response = 0;
            for (RegionalDecade region : decades[t]) {
                response += region.emissions() * region.responseToCost();
            }
            change = QuickMath.log(emissions[t] / guessedEmissions[t])
                    / (1 + response / emissions[t] * extractionSlope[t] * YEARS * guessedEmissions[t]);
            guessedEmissions[t] *= QuickMath.exp(Math.max(-1, Math.min(1, change)));
        }
    }

    /** Finds the next period's capital, fossil carbon and climate. Returns false if a region has nothing to consume. */
    private boolean stepForward(int t) {
        RegionalDecade[] decade = decades[t];
        for (int r = 0; r < decade.length; r++) {
            RegionalDecade region = decade[r];
            double nextCapital = region.allocateOutput(guessedCost[t]);
            if (!(region.damageFactor > 0 && region.consumption > 0)) {
                explainInfeasibility(region);
                return false;
            }
            if (t + 1 < PERIODS) {
                decades[t + 1][r].capital = nextCapital;
            }
        }
        extract(t, emissions[t]);
        forcing[t] = climate.advance(
                climateState[t], emissions[t] + otherEmissions[t], RiceClimate.otherForcing(t), climateState[t + 1]);
        return true;
    }

    /** Finds the scarcity rent that the path calls for, and raises the residual to the errors of the Euler equations. */
    private void stepBack(int t) {
        RegionalDecade[] decade = decades[t];
        double largest = residual;
        double rent = 0;
        for (int r = 0; r < decade.length; r++) {
            RegionalDecade region = decade[r];
            if (t + 1 < PERIODS) {
                region.stepBack(decades[t + 1][r], extractionSlope[t]);
                largest = larger(largest, Math.abs(region.eulerError));
            } else {
                region.scarcityRent = region.ownRent(extractionSlope[t]);
            }
            rent += region.scarcityRent;
        }
        scarcityRent[t] = rent;
        residual = largest;
    }

    /** Raises the residual to the errors of the demands for energy, at the q and p that the path calls for. */
    private void checkDemands(int t) {
        for (int b = 0; b < taxation.blocs; b++) {
            double price = impliedPrice(t, b);
            for (RegionalDecade region : decades[t]) {
                if (region.bloc == b) {
                    residual = larger(residual, region.energyError(extractionCost[t], price + region.prescribedTax));
                }
            }
        }
    }

    /**
     * One step back in each region's social cost of carbon, which is its costate of carbon in the air. Each region discounts
     * its own losses at its own interest rate, so no welfare weights are needed.
     */
    private void computeSocialCosts(int t) {
        for (int r = 0; r < REGIONS; r++) {
            RegionalDecade region = decades[t][r];
            double[] costates = climateCostates[r];
            for (int i = 0; i < RiceClimate.STATES; i++) {
                costates[i] = t + 1 < PERIODS ? costates[i] * region.goodsDiscountFactor : 0;
            }
            region.socialCost = RegionalDecade.BILLIONS_PER_TRILLION * YEARS * costates[RiceClimate.AIR];
            climate.pullBack(climateState[t][RiceClimate.AIR], costates);
            costates[RiceClimate.SURFACE] += region.marginalDamage(temperature(t));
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

    /** Sets cumulative extraction and its cost from the period's emissions in GtC a year (eqs. A.11 and A.12). */
    private void extract(int t, double amount) {
        extracted[t] = (t == 0 ? 0 : extracted[t - 1]) + YEARS * amount;
        extractionSlope[t] = parameters.extraction().slope(extracted[t]);
        extractionCost[t] = parameters.extraction().cost(extracted[t], extractionSlope[t]);
    }

    private void explainInfeasibility(RegionalDecade economy) {
        int t = economy.period;
        Region region = economy.region;
        double carbonPrice = guessedPrices[t][economy.bloc] + economy.prescribedTax;
        if (economy.damageFactor <= 0 || Double.isInfinite(economy.damageFactor)) {
            infeasibility = "in " + year(t) + ", 1 + θ₁T + θ₂T² is not positive in " + region + ". Raise "
                    + region.parameter("DamageLinear") + " or " + region.parameter("DamageQuadratic") + ".";
        } else if (carbonPrice < 0
                && (economy.energyPrice(guessedCost[t], carbonPrice) <= 0 || economy.netOutput <= 0)) {
            infeasibility = "warming does so much good that in " + year(t) + " the subsidy on carbon leaves " + region
                    + " no positive price of energy, or no output. Raise the regions' DamageLinear, or "
                    + region.parameter("EnergyMarkup") + ".";
        }
    }
}
