package org.pigou.climate.gases;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.emissions.Scenario;
import org.pigou.climate.emissions.ScenarioParameters;
import org.pigou.climate.series.TableInput;
import org.pigou.model.Memo;
import org.pigou.model.ModelException;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Spelling;

/**
 * The climate of all-gases, for other models to call. The constructor reads and assembles the inputs, once. After that
 * it never changes, so threads may share it.
 */
public final class GasClimate {
    final Scenario scenario;
    final Drivers drivers;
    final Calibration members;

    private final @Nullable Double recentWarming;

    private record Assembly(Scenario scenario, Drivers drivers) {}

    private record AssemblyKey(
            ScenarioParameters scenario, @Nullable TableInput naturalForcing) {}

    public GasClimate(ClimateParameters parameters, Consumer<String> warnings) {
        this(parameters, new Memo(), warnings);
    }

    /** The same, but it takes from the memo what an earlier climate has read and assembled. */
    public GasClimate(ClimateParameters parameters, Memo memo, Consumer<String> warnings) {
        members = members(parameters, memo, warnings);
        recentWarming = parameters.recentWarming();
        AssemblyKey key = new AssemblyKey(parameters.scenario(), parameters.naturalForcing());
        Assembly assembly = memo.of(key, warnings, said -> assemble(key, said));
        scenario = assembly.scenario();
        drivers = assembly.drivers();
    }

    private static Assembly assemble(AssemblyKey inputs, Consumer<String> warnings) {
        Scenario scenario = new Scenario(inputs.scenario(), warnings);
        TableInput natural = inputs.naturalForcing();
        return new Assembly(
                scenario,
                new Drivers(
                        scenario,
                        natural == null
                                ? NaturalForcing.OUTLINE
                                : NaturalForcing.read(natural, scenario.endYear(), warnings)));
    }

    private GasClimate(GasClimate all, int position) {
        scenario = all.scenario;
        drivers = all.drivers;
        members = all.members.only(position);
        recentWarming = all.recentWarming;
    }

    public int endYear() {
        return drivers.endYear;
    }

    /** Warns of the parameters that the emissions leave without effect. */
    public void explainUnused(NoEffect noEffect) {
        scenario.explainUnused(noEffect);
    }

    /** The members' labels, in the order of the calibration's rows. */
    public List<Integer> members() {
        return Arrays.stream(members.labels()).boxed().toList();
    }

    /** What the parameter member would have given, without assembling the inputs again. */
    public GasClimate member(int label) {
        return new GasClimate(this, position(members, label));
    }

    /** Runs all members. The result is in K above 1850-1900, by year from 1750 and then by member. */
    public double[][] warming() {
        return run(simulation -> {});
    }

    /** Runs the one member without a pulse, ready to try any number of them. Each thread needs its own. */
    public PulseExperiment experiment() {
        if (members.size() > 1) {
            throw ModelException.invalid(
                    "member",
                    "member is needed, since the calibration has " + members.size() + ". Give the label of one.");
        }
        return new PulseExperiment(this);
    }

    /** Like {@link #warming}, and shows each year's state to an observer. */
    double[][] run(Consumer<Simulation> observer) {
        return run(new Simulation(drivers, members), observer);
    }

    double[][] run(Simulation simulation, Consumer<Simulation> observer) {
        double[][] temperatures = new double[drivers.years()][];
        do {
            temperatures[simulation.year() - Scenario.FIRST_YEAR] = simulation.temperature.clone();
            observer.accept(simulation);
        } while (simulation.advance());
        Warming.rebase(temperatures, recentWarming);
        return temperatures;
    }

    private static Calibration members(ClimateParameters parameters, Memo memo, Consumer<String> warnings) {
        Calibration members = Calibration.BUILT_IN;
        Integer label = parameters.member();
        ClimateParameters.CalibrationInput file = parameters.calibration();
        if (file != null) {
            members = memo.of(
                    file, warnings, said -> CalibrationFile.read(file.dataset().table()));
            warnings.accept(
                    "The calibration's members run without noise, and with the constants of fair-calibrate 1.4.1."
                            + " Noise, which the published file turns on, would raise their peaks.");
            members = label == null ? members : members.only(position(members, label));
        } else if (label != null) {
            throw ModelException.invalid(
                    "member", "member names a row of calibration, which is not given. Give that, or leave member out.");
        }
        Double sensitivity = parameters.climateSensitivity();
        return sensitivity == null ? members : members.withSensitivity(sensitivity);
    }

    private static int position(Calibration members, int label) {
        int[] labels = members.labels();
        return IntStream.range(0, labels.length)
                .filter(position -> labels[position] == label)
                .findFirst()
                .orElseThrow(() -> ModelException.invalid(
                        "member",
                        "member " + label + " is no label in the calibration. Choose from "
                                + Spelling.list(Arrays.stream(labels).boxed().toList()) + "."));
    }
}
