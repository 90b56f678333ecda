package org.pigou.economy.spatial;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pigou.climate.carbon.OneBox;
import org.pigou.climate.latitude.HeatTransport;
import org.pigou.climate.latitude.LatitudeDamage;
import org.pigou.climate.latitude.Legendre;
import org.pigou.economy.spatial.SpatialParameters.Bands;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Fault;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Given;
import org.pigou.parameter.NoEffect;

/** The planner's problem of Brock, Engström and Xepapadeas, solved on bands of latitude. */
public final class SpatialTax implements Model<SpatialParameters> {
    /** A diffusion, in W/m²/K, so large that no difference by latitude is left. It stands for the paper's D → ∞. */
    private static final double INSTANT_DIFFUSION = 1e12;

    /** Fitted to the paper's figure 2, in which the poles warm by 1.7 °C for the equator's 0.8. */
    private static final double POLAR_FORCING = 1.56;

    /** Percentages rounded to two decimals may miss 100 by this much. */
    private static final double ROUNDING_OF_SHARES = 0.05;

    /** The horizon matters if the last decade burns more than this multiple of the first one's fuel. */
    private static final double LARGEST_CLOSING_BURN = 2;

    /** A share of capital so small that it changes no result. */
    private static final double NEGLIGIBLE = 1e-8;

    @Override
    public About about() {
        return new About(
                "spatial-tax",
                "Carbon taxes by latitude",
                "Bands of latitude share a reserve of fuel and a climate that warms them unevenly. Without transfers between them, the best tax is lower where people are poorer.",
                "Brock, Engström and Xepapadeas (2012), sections 3 and 4. The calibration is ours.",
                Reading.outputs(SpatialReport.SUMMARY),
                SpatialReport.tables(),
                List.of(
                        new About.Preset("transfers", "With transfers", Map.of("transfers", true)),
                        new About.Preset(
                                "equal",
                                "No transfers, equal weights",
                                Map.of("transfers", false, "welfareWeights", "equal")),
                        new About.Preset(
                                "negishi",
                                "No transfers, Negishi weights",
                                Map.of("transfers", false, "welfareWeights", "negishi"))));
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("transfers", "welfareWeights", "policy", "timePreference", "diffusion", "reserve"),
                        List.of(
                                Chart.lines(
                                                "tax-by-latitude",
                                                "Carbon tax by latitude",
                                                "bands",
                                                "latitude",
                                                "carbonTax")
                                        .linesBy("year", 2005, 2055, 2105),
                                Chart.lines(
                                                "temperature-by-latitude",
                                                "Temperature by latitude",
                                                "bands",
                                                "latitude",
                                                "temperature")
                                        .linesBy("year", 2005, 2055, 2105),
                                Chart.lines(
                                                "warming-by-latitude",
                                                "Warming by latitude",
                                                "bands",
                                                "latitude",
                                                "warming")
                                        .linesBy("year", 2005, 2055, 2105),
                                Chart.lines("damage-by-latitude", "Damage by latitude", "bands", "latitude", "damage")
                                        .linesBy("year", 2005, 2055, 2105),
                                Chart.path("carbonTax", "Carbon tax").until(2205),
                                Chart.path("emissions", "Emissions").until(2205)))
                .under(Display.Question.TAX_DESIGN, 2, "examples/spatial-tax/equal-weights.json")
                .answering(
                        Answer.of("carbonTax", "Carbon tax in 2005"),
                        Answer.of("taxBias", "Largest error from ignoring heat transport"));
    }

    @Override
    public Class<SpatialParameters> parameterType() {
        return SpatialParameters.class;
    }

    @Override
    public SpatialParameters defaults(Given given) {
        boolean transfers = given.truth("transfers", true);

        return new SpatialParameters(
                transfers,
                transfers ? null : SpatialParameters.Weights.EQUAL,
                /* timePreference= */ 0.015, // DICE-2007
                /* marginalUtilityElasticity= */ 2, // DICE-2007
                /* reserve= */ 400, // Von Below (2011), section 2.4
                /* periods= */ 40,
                new SpatialParameters.Production(
                        /* capitalShare= */ 0.3, // DICE-2007
                        /* energyShare= */ 0.03, // Von Below (2011), section 2.4
                        /* depreciation= */ 0.1, // DICE-2007
                        /* productivityGrowth= */ 0.005, // Von Below (2011), section 2.4
                        /* populationGrowth= */ 0.001, // Rounded from DICE-2007
                        /* initialOutput= */ 61.1, // DICE-2007
                        /* initialCapital= */ 137, // DICE-2007
                        /* initialPopulation= */ 6514, // DICE-2007
                        /* initialFuelUse= */ 7.5), // Rounded from DICE-2007
                Bands.EARTH,
                new SpatialParameters.CarbonStock(
                        /* initialCarbon= */ 808.9, // DICE-2007
                        OneBox.LASTING.airborneShare(),
                        OneBox.LASTING.decayRate()),
                HeatTransport.NORTH,
                POLAR_FORCING,
                LatitudeDamage.PUBLISHED);
    }

    @Override
    public Result run(SpatialParameters parameters, Monitor monitor) {
        check(parameters.bands());
        boolean untaxed = parameters.policy() == SpatialParameters.Policy.LAISSEZ_FAIRE;
        if (untaxed && !parameters.transfers()) {
            throw ModelException.invalid(
                    "policy",
                    "policy \"laissez-faire\" needs transfers true, since its market lends between the bands: set transfers, or leave policy out.");
        }
        HeatTransport transport = parameters.transport();
        BandClimate climate = new BandClimate(parameters, transport, monitor);
        List<Band> bands = Band.calibrate(parameters, climate);
        Plan plan = Plan.solve(parameters, bands, climate, monitor);
        monitor.progress(0.3);
        WorldEconomy market =
                untaxed ? plan.economy : FuelMarket.solve(parameters, bands, climate, plan.unitTaxes(), monitor);
        monitor.progress(0.7);
        Plan instantDiffusionPlan = Plan.solve(
                parameters,
                bands,
                new BandClimate(parameters, transport.withDiffusion(INSTANT_DIFFUSION), monitor),
                monitor);

        Result.Builder result = new SpatialReport(plan, market, instantDiffusionPlan).result();
        warnOfHorizon(plan.economy.fuel(), result);
        warn(parameters, climate, result);
        return result.build();
    }

    private static void warnOfHorizon(double[] fuel, Result.Builder result) {
        double last = fuel[fuel.length - 1];
        if (last > LARGEST_CLOSING_BURN * fuel[0]) {
            result.warn(
                    "The horizon matters: the last decade burns " + Allowed.rounded(last) + " GtC a year, against "
                            + Allowed.rounded(fuel[0])
                            + " in the first. Its fuel harms no one, since nothing counts after it, so it uses up whatever is left of the reserve. Raise periods, or lower reserve.");
        }
    }

    private void warn(SpatialParameters parameters, BandClimate climate, Result.Builder result) {
        HeatTransport transport = parameters.transport();
        if (transport.coalbedo() == HeatTransport.Coalbedo.FIXED && parameters.polarForcing() == 0) {
            result.warn(
                    "With the fixed co-albedo and no polarForcing every latitude warms alike, so ignoring heat transport costs nothing.");
        }
        shares(parameters.bands()).forEach((name, shares) -> {
            double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
            if (Math.abs(sum - 100) > ROUNDING_OF_SHARES) {
                result.warn(name + " sum to " + Allowed.rounded(sum) + ", so each is multiplied by "
                        + Allowed.rounded(100 / sum) + ".");
            }
        });
        if (Math.pow(1 - parameters.production().depreciation(), SpatialParameters.YEARS) < NEGLIGIBLE) {
            result.warn("With this depreciation no capital outlasts a decade, so any higher one gives the same.");
        }
        boolean untaxed = parameters.policy() == SpatialParameters.Policy.LAISSEZ_FAIRE;
        boolean utilityCounts = parameters.utilityDamageCoefficient() > 0 && !untaxed;
        NoEffect noEffect = new NoEffect(this, parameters, result::warn)
                .when(
                        untaxed,
                        "under laissez-faire nobody pays for the damage to utility, and it changes no one's saving",
                        "utilityDamageCoefficient")
                .when(
                        parameters.carbon().airborneShare() == 0,
                        "airborneShare is 0, so fuel does no damage",
                        "utilityDamageCoefficient")
                .when(
                        parameters.transfers() && !utilityCounts,
                        "with transfers all bands share one budget, wherever people live",
                        "populationShares")
                .when(
                        parameters.damage().damageCoefficient() == 0 && !utilityCounts,
                        "damageCoefficient is 0",
                        "polarRelief")
                .when(
                        transport.forcingWeight() == 0,
                        "forcingWeight is 0, so nothing warms",
                        "damageCoefficient",
                        "utilityDamageCoefficient",
                        "polarRelief",
                        "polarForcing",
                        "heatCapacity");
        if (noEffect.isChanged("modes") && climate.modesInUse() < transport.modes()) {
            result.warn("modes has no effect beyond " + climate.modesInUse()
                    + ": the higher ones carry nothing in this climate.");
        }
    }

    private static Map<String, List<Double>> shares(Bands bands) {
        return new TreeMap<>(
                Map.of("populationShares", bands.populationShares(), "outputShares", bands.outputShares()));
    }

    private static void check(Bands bands) {
        Legendre.requireBands(bands.bandEdges());
        List<Fault> faults = shares(bands).entrySet().stream()
                .filter(shares -> shares.getValue().size() != bands.count())
                .map(shares -> Fault.inParameter(
                        shares.getKey(),
                        shares.getKey() + " must have a value for each of the " + bands.count()
                                + " bands that bandEdges bounds, not "
                                + shares.getValue().size() + "."))
                .toList();
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
    }
}
