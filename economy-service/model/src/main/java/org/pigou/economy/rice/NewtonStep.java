package org.pigou.economy.rice;

import static org.pigou.climate.rice.RiceClimate.YEARS;
import static org.pigou.economy.rice.World.PERIODS;
import static org.pigou.economy.rice.World.REGIONS;

import java.util.Arrays;

/**
 * Improves a {@link World}'s guess by solving its linearised equations. They fall into problems with one state each: a
 * region's capital, and the world's cumulative extraction. Each is solved by a backward pass, which finds a linear rule for
 * every period (a Riccati recursion), and a forward pass, which follows the rules.
 *
 * <p>Weak links are left out: those through the climate, and from prices back to saving. So a step cuts the errors to about
 * a twentieth, not to their square. Nothing here affects the equilibrium, only how soon it is found.
 */
final class NewtonStep {
    /** The markets are linearised anew until no guessed emissions are off by more than this share. */
    private static final double NEAR = 0.03;

    private final World world;
    private final Market[] markets = new Market[PERIODS];

    /** By region, k = d ln K at the start of the period that the forward pass has reached. */
    private final double[] capitalChange = new double[REGIONS];

    private boolean isNear;

    /** Needs a sweep of the world. The regions' elasticities hardly move, so that sweep's serve for all steps. */
    NewtonStep(World world) {
        this.world = world;
        for (int t = PERIODS - 1; t >= 0; t--) {
            markets[t] = new Market(t);
        }
    }

    /** Takes a step from the world's last sweep. */
    void take() {
        for (int t = PERIODS - 1; t >= 0 && !isNear; t--) {
            markets[t].linearise();
        }
        for (int t = PERIODS - 2; t >= 0; t--) {
            markets[t].planSaving(markets[t + 1]);
        }
        Arrays.fill(capitalChange, 0);
        for (Market market : markets) {
            market.reviseSaving();
        }
        double rentChange = 0;
        for (int t = PERIODS - 1; t >= 0; t--) {
            rentChange = markets[t].planPrices(rentChange);
        }
        double extractedChange = 0;
        isNear = true;
        for (int t = 0; t < PERIODS; t++) {
            double emissionsChange = markets[t].revisePrices(extractedChange);
            extractedChange += YEARS * emissionsChange;
            isNear &= Math.abs(emissionsChange) <= NEAR * world.emissions[t];
        }
    }

    /**
     * One region's rule for its saving ratio z = K′ / (10 C) in one decade: d ln z = change + slope · k, where k = d ln K.
     * The Euler equation makes z proportional to the next decade's v = R K / C, with R the gross return. With s the share of
     * wealth saved, and n and i the elasticities of wealth and of R K,
     *
     * <pre>
     * d ln C = n k − s d ln z        k′ = d ln C + d ln z
     * d ln v = i k − d ln C          d ln z = Euler error + d ln v′
     * </pre>
     */
    private static final class Saving {
        private final RegionalDecade region;
        private final double wealthElasticity;
        /** More saving raises k′, and so v′ and saving again. This is the sum of those rounds. */
        private final double multiplier;

        private final double slope;
        /** d ln v / dk under the rule. */
        private final double returnSlope;

        private double change;

        Saving(RegionalDecade region, double nextReturnSlope) {
            this.region = region;
            wealthElasticity = region.wealthElasticity();
            multiplier = 1 / (1 - nextReturnSlope * (1 - region.savedShare));
            slope = multiplier * nextReturnSlope * wealthElasticity;
            returnSlope = region.capitalIncomeElasticity() - wealthElasticity + region.savedShare * slope;
        }

        void plan(Saving next) {
            change = multiplier * (region.eulerError + next.region.savedShare * next.change);
        }
    }

    /** How a sum over regions follows their energy: its change is shift − toCost · dq − toPrice · d rent. */
    private static final class Response {
        private final double[] toBlocPrice;
        private double toCost;
        private double toPrice;
        private double shift;

        Response(int blocs) {
            toBlocPrice = new double[blocs];
        }

        void clear() {
            Arrays.fill(toBlocPrice, 0);
            toCost = 0;
            toPrice = 0;
        }

        void add(RegionalDecade region, double amount) {
            toBlocPrice[region.bloc] += amount * region.responseToCarbonPrice();
            toCost += amount * region.responseToCost();
            toPrice += amount * region.responseToCarbonPrice();
        }

        /** Sets the shift from what capital adds, and from the changes in q and p that are due whatever the step. */
        void shiftBy(double capitalEffect, double costGap, double[] priceGaps) {
            shift = capitalEffect - toCost * costGap;
            for (int b = 0; b < priceGaps.length; b++) {
                shift -= toBlocPrice[b] * priceGaps[b];
            }
        }
    }

    /**
     * One period's market for carbon. The responses of emissions and of the period's own rent, with dq = q′ dCumC and
     * d rent = d(own rent) + discount · d(next rent), give its rules:
     *
     * <pre>
     * d rent = rentShift + rentRise · dCumC        dE = demandShift − demandFall · dCumC
     * </pre>
     *
     * <p>Here dCumC = x + 10 dE, where x is the change in cumulative extraction before the period.
     */
    private final class Market {
        private final int t;
        private final Saving[] saving = new Saving[REGIONS];
        private final Response demand = new Response(world.taxation.blocs);
        private final Response ownRent = new Response(world.taxation.blocs);
        /** By bloc, the change in the guessed price that is due besides d rent. */
        private final double[] priceGaps = new double[world.taxation.blocs];

        /** The regions' discount factors, weighted by their parts of the next period's rent. */
        private double discount;

        private double rentRise;
        private double demandFall;
        /** dCumC / dx. */
        private double persistence;

        private double rentShift;
        private double demandShift;

        Market(int t) {
            this.t = t;
            for (int r = 0; r < REGIONS; r++) {
                saving[r] = new Saving(world.decades[t][r], t + 1 < PERIODS ? markets[t + 1].saving[r].returnSlope : 0);
            }
        }

        /** Finds the slopes of the rules, once the next period has its own. */
        void linearise() {
            double costSlope = world.extractionSlope[t];
            double own = 0;
            demand.clear();
            ownRent.clear();
            for (RegionalDecade region : world.decades[t]) {
                demand.add(region, region.emissions());
                ownRent.add(region, region.ownRent(costSlope));
                own += region.ownRent(costSlope);
            }
            double rise = own * world.parameters.extraction().slopeGrowth(world.extracted[t]);
            if (t + 1 < PERIODS && world.scarcityRent[t + 1] > 0) {
                discount = (world.scarcityRent[t] - own) / world.scarcityRent[t + 1];
                rise += discount * markets[t + 1].rentRise * markets[t + 1].persistence;
            }
            rentRise = (rise - ownRent.toCost * costSlope) / (1 + ownRent.toPrice);
            demandFall = demand.toCost * costSlope + demand.toPrice * rentRise;
            persistence = 1 / (1 + YEARS * demandFall);
        }

        void planSaving(Market next) {
            for (int r = 0; r < saving.length; r++) {
                saving[r].plan(next.saving[r]);
            }
        }

        /**
         * Moves the guess of saving by the regions' rules, and sums up what that does to the market. With logarithmic utility,
         * a region's present values rise in proportion to its consumption, and its own costs count for less.
         */
        void reviseSaving() {
            boolean pricesDamages = world.taxation.pricesDamages();
            double costSlope = world.extractionSlope[t];
            double emissionsGain = 0;
            double ownRentGain = 0;
            double rentGain = 0;
            Arrays.fill(priceGaps, 0);
            for (int r = 0; r < saving.length; r++) {
                Saving rule = saving[r];
                RegionalDecade region = rule.region;
                double k = capitalChange[r];
                double ratioChange = rule.change + rule.slope * k;
                double consumptionChange = rule.wealthElasticity * k - region.savedShare * ratioChange;
                double energyChange = region.production.capitalElasticity * k;
                capitalChange[r] = consumptionChange + ratioChange;
                region.savedShare += region.savedShare * ratioChange * (1 - region.savedShare);

                emissionsGain += region.emissions() * energyChange;
                ownRentGain += region.ownRent(costSlope) * (energyChange - consumptionChange);
                rentGain += region.scarcityRent * consumptionChange;
                if (pricesDamages) {
                    priceGaps[region.bloc] += region.socialCost * consumptionChange;
                }
            }
            for (int b = 0; b < priceGaps.length; b++) {
                priceGaps[b] += rentGain + world.impliedPrice(t, b) - world.guessedPrices[t][b];
            }
            double costGap = world.extractionCost[t] - world.guessedCost[t];
            demand.shiftBy(emissionsGain, costGap, priceGaps);
            ownRent.shiftBy(ownRentGain, costGap, priceGaps);
        }

        /** Finds the shifts of the rules from the next period's d rent, and returns this one's; both are for x = 0. */
        double planPrices(double nextRentChange) {
            rentShift = (ownRent.shift + discount * nextRentChange) / (1 + ownRent.toPrice);
            demandShift = demand.shift - demand.toPrice * rentShift;
            return rentShift + rentRise * extractedChange(0);
        }

        /** Moves the guessed prices and emissions by the rules, and returns dE. */
        double revisePrices(double x) {
            double extractedChange = extractedChange(x);
            for (int b = 0; b < priceGaps.length; b++) {
                world.guessedPrices[t][b] += priceGaps[b] + rentShift + rentRise * extractedChange;
            }
            double emissionsChange = demandShift - demandFall * extractedChange;
            world.guessedEmissions[t] = world.emissions[t] + emissionsChange;
            return emissionsChange;
        }

        private double extractedChange(double x) {
            return persistence * (x + YEARS * demandShift);
        }
    }
}
