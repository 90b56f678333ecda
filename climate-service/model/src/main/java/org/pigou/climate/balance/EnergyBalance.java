package org.pigou.climate.balance;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.series.Series;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Parameter;

/** Greiner's zero-dimensional balance after a step in CO₂, in equilibrium and in time. */
public final class EnergyBalance implements Model<EnergyBalance.Step> {

    /** The parameters: CO₂ steps to a new level in year 0, and stays there. */
    public record Step(
            @Parameter(
                    symbol = "M/M₀",
                    above = 0,
                    max = 1e6,
                    meaning = "CO₂ relative to its pre-industrial level, from year 0 on")
            double concentrationRatio,

            @Parameter(
                    symbol = "T(0)",
                    unit = "K",
                    min = 1,
                    max = 1000,
                    optional = true,
                    meaning = "Temperature in year 0; by default the pre-industrial equilibrium")
            @Nullable
            Double initialTemperature,

            @Parameter(min = 0, max = Series.LONGEST_SPAN, meaning = "The last year of the path")
            int years,

            @Group("Radiation") RadiationBalance balance) {

        double forcing() {
            return RadiationBalance.CARBON_FORCING.at(concentrationRatio);
        }

        double equilibrium() {
            return balance.equilibrium(forcing());
        }
    }

    private record Year(int year, double temperature, double imbalance) {}

    private static final List<Reading<Step>> SUMMARY = List.of(
            Reading.number(
                    "equilibriumTemperature",
                    "K",
                    "The absolute temperature at which the surface settles",
                    Step::equilibrium),
            Reading.number(
                    "preindustrialTemperature",
                    "K",
                    "The absolute temperature at which it settles with pre-industrial CO₂",
                    step -> step.balance().equilibrium(0)),
            Reading.number(
                    new Output(
                            "warming",
                            "K",
                            "Warming in equilibrium, above the pre-industrial temperature",
                            "K above pre-industrial"),
                    step -> step.equilibrium() - step.balance().equilibrium(0)),
            Reading.number(
                    "equilibriumSensitivity",
                    "K",
                    "Warming in equilibrium for doubled CO₂, above the pre-industrial temperature",
                    step -> step.balance().sensitivity()),
            Reading.number(
                    "relaxationTime",
                    "years",
                    "Time in which a small departure from equilibrium shrinks by the factor e",
                    step -> step.balance().relaxationTime(step.equilibrium())));

    private static final List<Reading<Year>> PATH = List.of(
            Reading.whole(Output.YEAR, Year::year),
            Reading.number("temperature", "K", "Temperature of the surface", Year::temperature),
            Reading.number("imbalance", "W/m²", "Heat gained less heat lost", Year::imbalance));

    @Override
    public About about() {
        return new About(
                "energy-balance",
                "The global energy balance",
                "The Earth as one radiating body: its temperature in equilibrium, and on the way there after a step in CO₂.",
                "Alfred Greiner, on global warming in an endogenous growth model, equations 1 to 5.",
                Reading.outputs(SUMMARY),
                Map.of("path", Reading.outputs(PATH)),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("concentrationRatio", "years", "heatCapacity"),
                        List.of(Chart.path("temperature", "Temperature"), Chart.path("imbalance", "Energy imbalance")))
                .under(Display.Question.WARMING, 3, "examples/energy-balance/doubling.json")
                .answering(
                        Answer.of("warming", "Warming in equilibrium"), Answer.of("relaxationTime", "Relaxation time"));
    }

    @Override
    public Class<Step> parameterType() {
        return Step.class;
    }

    @Override
    public Step defaults(Given given) {
        return new Step(
                /* concentrationRatio= */ 1,
                /* initialTemperature= */ null,
                /* years= */ 100,
                RadiationBalance.GREINER);
    }

    @Override
    public Result run(Step step, Monitor monitor) {
        if (Double.isNaN(step.equilibrium())) {
            throw ModelException.invalid(
                    "concentrationRatio",
                    "There is no equilibrium: with so little CO₂ the negative forcing outweighs the sunlight absorbed. Raise concentrationRatio.");
        }
        RadiationBalance balance = step.balance();
        double initial = Objects.requireNonNullElse(step.initialTemperature(), balance.equilibrium(0));
        List<Year> path = IntStream.rangeClosed(0, step.years())
                .mapToObj(year -> {
                    double temperature = balance.after(year, initial, step.forcing());
                    return new Year(year, temperature, balance.imbalance(temperature, step.forcing()));
                })
                .toList();
        Result.Builder result = Result.builder();
        new NoEffect(this, step, result::warn)
                .when(
                        balance.feedbackFactor() == 0,
                        "feedbackFactor is 0, so CO₂ does not warm",
                        "concentrationRatio",
                        "oceanHeatShare");
        return result.summary(step, SUMMARY).table("path", Table.of(path, PATH)).build();
    }
}
