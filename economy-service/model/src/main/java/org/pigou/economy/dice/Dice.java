package org.pigou.economy.dice;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pigou.climate.dice.Biosphere;
import org.pigou.climate.dice.Vintage;
import org.pigou.control.OptimalControl;
import org.pigou.control.Trajectory;
import org.pigou.draw.Prior;
import org.pigou.economy.damage.DamageFunction;
import org.pigou.economy.dice.DiceParameters.Policy;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.FollowUp;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Given;

/** Nordhaus's DICE in four vintages, and von Below's Bio-DICE. */
public final class Dice implements Model<DiceParameters> {
    private static final DamageFunction NO_DAMAGE = new DamageFunction.Power(/* coefficient= */ 0, /* exponent= */ 2);
    private static final Map<String, Integer> FIRST_YEARS =
            Arrays.stream(Vintage.values()).collect(Collectors.toMap(Vintage::id, vintage -> vintage.year(0)));

    @Override
    public About about() {
        return new About(
                "dice",
                "DICE: the optimal carbon price",
                "A planner chooses each period's emission control rate and saving rate to maximise discounted utility, while emissions warm the climate and warming costs output.",
                "William Nordhaus's GAMS listings of DICE-2007, 2013R, 2016R and 2023; Bio-DICE from David von Below, Essays in Climate and Labour Economics (2011), chapter 3.",
                Report.SUMMARY,
                new TreeMap<>(Map.of("path", Report.PATH, "worlds", RobustReport.WORLDS)),
                Stream.concat(
                                Arrays.stream(Vintage.values())
                                        .map(vintage -> new About.Preset(
                                                vintage.id(), "DICE-" + vintage.id(), Map.of("vintage", vintage.id()))),
                                Stream.of(Biosphere.THESIS, Biosphere.PHYSICAL)
                                        .map(biosphere -> new About.Preset(
                                                "bio-dice-" + biosphere.id(),
                                                "Bio-DICE, " + biosphere.id(),
                                                Map.of("vintage", Vintage.V2007.id(), "biosphere", biosphere.id()))))
                        .toList());
    }

    @Override
    public Display display() {
        // The charts stop in 2200: later periods only keep the end of the horizon from distorting earlier ones.
        return new Display(
                        List.of(
                                "vintage",
                                "policy",
                                "timePreference",
                                "climateSensitivity",
                                "damageCoefficient",
                                "maxTemperature"),
                        Stream.of(
                                        Chart.path("temperature", "Warming"),
                                        Chart.path("socialCostOfCarbon", "Social cost of carbon"),
                                        Chart.path("emissions", "Emissions"),
                                        Chart.path("controlRate", "Share of emissions abated"),
                                        Chart.path("concentration", "CO₂ in the air"),
                                        Chart.path("damageFraction", "Share of output lost"),
                                        Chart.path("biosphereCarbon", "Carbon gained by the land"))
                                .map(chart -> chart.until(2200))
                                .toList())
                .under(Display.Question.PRICE, 1, "examples/dice.json")
                .answering(
                        Answer.of("socialCostOfCarbon", "Social cost of carbon").inYear("vintage", FIRST_YEARS),
                        Answer.of("peakTemperature", "Peak warming"),
                        Answer.of("valueOfPerfectInformation", "Value of perfect information"))
                .feeding(FollowUp.withRun("Try these emissions in another climate model", "projection", "emissions"));
    }

    @Override
    public Class<DiceParameters> parameterType() {
        return DiceParameters.class;
    }

    @Override
    public DiceParameters defaults(Given given) {
        Vintage vintage = given.choice("vintage", Vintage.V2023);
        return Calibration.defaults(
                vintage,
                given.choice("policy", Policy.OPTIMAL),
                given.choice("damageFunction", Damages.Form.NORDHAUS),
                given.choice("biosphere", Biosphere.NONE),
                vintage == Vintage.V2007 && given.truth("warmingSpeedBySensitivity", false));
    }

    @Override
    public String fullUnit(String name, String declared, DiceParameters parameters) {
        Vintage vintage = parameters.vintage();
        Conventions conventions = Listing.of(vintage).conventions();
        String unit = switch (name) {
            case "maxTemperature", "initialTemperature", "initialOceanTemperature" -> vintage.temperatureUnit();
            case "intensityGrowth" -> rateUnit(conventions.intensityGrowthYears());
            case "intensitySlowdown" -> rateUnit(conventions.intensitySlowdownYears());
            default -> declared;
        };
        return unit.replace("US$", conventions.dollarYear() + " US$")
                .replace("a period", rateUnit(vintage.yearsPerPeriod()));
    }

    private static String rateUnit(int years) {
        return years == 1 ? "a year" : "per " + years + " years";
    }

    @Override
    public List<Prior> priors(DiceParameters parameters) {
        return List.of(NordhausPrior.of(parameters));
    }

    @Override
    public Result run(DiceParameters parameters, Monitor monitor) {
        Rules.check(parameters);
        if (parameters.worlds() != null) {
            return RobustPolicy.run(this, parameters, parameters.worlds(), monitor);
        }
        Bounds bounds = Bounds.of(parameters);
        DamageFunction damage = parameters.damages().function(parameters.vintage());
        int hotellingPeriods = Listing.of(parameters.vintage()).hotellingPeriods();
        if (parameters.policy() == Policy.BASELINE && hotellingPeriods > 0) {
            // The Hotelling run has no damages, so only the fossil limit prompts abatement.
            List<Period> hotellingRun = solve(new PlannersProblem(parameters, NO_DAMAGE, bounds), monitor.part(0, 0.5))
                    .path()
                    .stages();
            Bounds delayed = bounds.holdingControl(hotellingRun.stream()
                    .limit(hotellingPeriods)
                    .mapToDouble(period -> period.controlRate)
                    .toArray());
            return Report.of(
                    parameters,
                    solve(new PlannersProblem(parameters, damage, delayed), monitor.part(0.5, 1)),
                    hotellingRun);
        }
        return Report.of(parameters, solve(new PlannersProblem(parameters, damage, bounds), monitor));
    }

    /**
     * Solves from a first guess, or else from the rule of thumb behind it. If that fails and the rule broke a ceiling, tries
     * again from one that does not.
     */
    static OptimalControl.Solution<Period> solve(PlannersProblem problem, Monitor monitor) {
        Trajectory<Period> start = Feasibility.start(problem);
        OptimalControl.Solution<Period> solution = FirstGuess.from(problem, start)
                .flatMap(guess -> OptimalControl.solveFromNearby(guess, monitor))
                .filter(found -> isSmooth(found.path()))
                .orElseGet(() -> OptimalControl.solve(start, monitor));
        if (!solution.converged() && !start.respectsCeilings()) {
            solution = Feasibility.startWithinCeilings(problem)
                    .map(other -> OptimalControl.solve(other, monitor))
                    .orElse(solution);
        }
        if (!solution.converged()) {
            throw Diagnosis.of(problem, solution);
        }
        return solution;
    }

    /** A limit in the climate makes a kink, with a local optimum on either side. A quick solve may stop at the lower. */
    private static boolean isSmooth(Trajectory<Period> path) {
        return path.stages().stream()
                .allMatch(period -> period.climate.heldAtLimit().isEmpty());
    }
}
