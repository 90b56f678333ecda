package org.pigou.climate.gases;

import static org.pigou.climate.emissions.Scenario.FIRST_YEAR;

import java.util.Arrays;
import org.pigou.climate.carbon.Carbon;
import org.pigou.climate.emissions.Species;
import org.pigou.climate.fair.CarbonPools;
import org.pigou.climate.fair.OceanLayers;
import org.pigou.climate.gases.Pulse.Gas;
import org.pigou.model.ModelException;

/**
 * Steps all the members side by side, a year at a time, from rest in 1750. Each array has an entry for each member, and
 * holds the state on 1 January of {@link #year}. Nothing is allocated after the constructor.
 */
final class Simulation {
    private static final Pulse NO_PULSE = new Pulse(Gas.CO2, FIRST_YEAR, 0.0);

    final Forcings forcings;
    /** C, the concentration of CO₂, in ppm. */
    final double[] carbon;
    /** τ, methane's lifetime during the year, in years. */
    final double[] methaneLifetime;
    /** T₁, the warming of the surface, in K above 1750. */
    final double[] temperature;

    private final Drivers drivers;
    private final int[] labels;
    private final double[] preindustrial;
    private final CarbonPools.Members pools;
    private final OceanLayers.Members layers;
    /** ΔM, methane's concentration above that of 1750, in ppb. */
    private final double[] methane;
    /** ΔN, N₂O's concentration above that of 1750, in ppb. It is the same in all members. */
    private double nitrousOxide;

    private Pulse pulse = NO_PULSE;
    private int year;

    Simulation(Drivers drivers, Calibration members) {
        this.drivers = drivers;
        labels = members.labels();
        preindustrial = members.column(Calibration.PREINDUSTRIAL);
        pools = new CarbonPools.Members(members.carbonCycles());
        layers = new OceanLayers.Members(members.layers());
        forcings = new Forcings(drivers, members);
        temperature = layers.warming();
        carbon = new double[members.size()];
        methane = new double[members.size()];
        methaneLifetime = new double[members.size()];
        restart(NO_PULSE);
    }

    /** Goes back to 1750, for a run with this pulse. */
    void restart(Pulse added) {
        if (added.year() < FIRST_YEAR || added.year() >= drivers.endYear) {
            throw ModelException.invalid(
                    "pulse",
                    "The year of the pulse, " + added.year() + ", must be from " + FIRST_YEAR + " and before endYear, "
                            + drivers.endYear + ": it first shows a year later. Raise endYear, or move the pulse.");
        }
        pulse = added;
        year = FIRST_YEAR;
        pools.empty();
        layers.restart(0);
        forcings.restart();
        System.arraycopy(preindustrial, 0, carbon, 0, carbon.length);
        Arrays.fill(methane, 0);
        nitrousOxide = 0;
        findMethaneLifetime();
    }

    int year() {
        return year;
    }

    /** Moves on a year. Returns false, and stays, once it has reached the end. */
    boolean advance() {
        if (year == drivers.endYear) {
            return false;
        }
        stepCarbon(drivers.emissions(Species.CO2_FFI, year)
                + drivers.emissions(Species.CO2_AFOLU, year)
                + pulse.emissions(Gas.CO2, year));
        stepMethane(drivers.emissions(Species.CH4, year) + pulse.emissions(Gas.CH4, year));
        nitrousOxide = GasBox.NITROUS_OXIDE.next(
                nitrousOxide,
                drivers.emissions(Species.N2O, year) + pulse.emissions(Gas.N2O, year),
                GasBox.NITROUS_OXIDE_LIFETIME);
        year++;
        forcings.update(year, carbon, methane, nitrousOxide, temperature);
        requireFiniteForcing();
        layers.advance(forcings.of(Agent.DRIVING));
        findMethaneLifetime();
        return true;
    }

    /** In ppm of CO₂, or ppb of the others. */
    double concentration(Gas gas, int member) {
        return switch (gas) {
            case CO2 -> carbon[member];
            case CH4 -> GasBox.METHANE.baseline() + methane[member];
            case N2O -> GasBox.NITROUS_OXIDE.baseline() + nitrousOxide;
        };
    }

    /** Whether any member's carbon cycle was held at its cap in the year before. */
    boolean isSaturated() {
        return pools.isSaturated();
    }

    private void stepCarbon(double emissions) {
        double[] airborne = pools.advance(emissions, temperature);
        for (int m = 0; m < carbon.length; m++) {
            carbon[m] = preindustrial[m] + Carbon.PPM_PER_GIGATONNE_CO2 * airborne[m];
        }
    }

    private void stepMethane(double emissions) {
        for (int m = 0; m < methane.length; m++) {
            methane[m] = GasBox.METHANE.next(methane[m], emissions, methaneLifetime[m]);
        }
    }

    private void findMethaneLifetime() {
        double shared = MethaneLifetime.shared(
                nitrousOxide,
                drivers.excessEesc(year),
                drivers.excessEmissions(Species.NOX, year),
                drivers.excessEmissions(Species.VOC, year));
        for (int m = 0; m < methane.length; m++) {
            methaneLifetime[m] = MethaneLifetime.of(shared, methane[m], temperature[m]);
        }
        for (int m = 0; m < methane.length; m++) {
            if (!(methaneLifetime[m] > 0)) {
                throw failure(
                        "ch4Lifetime falls to zero",
                        m,
                        "Its formula ends at 312 Mt of NO₂ a year, at 1,323 ppb of N₂O and at 21.6 K of warming. Check"
                                + " the emissions and their units, or lower endYear.");
            }
        }
    }

    /** A concentration of zero or less has no logarithm or root, and so shows here. No member is ever dropped. */
    private void requireFiniteForcing() {
        double[] total = forcings.of(Agent.TOTAL);
        for (int m = 0; m < total.length; m++) {
            if (!Double.isFinite(total[m])) {
                for (Gas gas : Gas.values()) {
                    if (concentration(gas, m) <= 0) {
                        throw failure(
                                "the concentration of " + gas + " reaches zero",
                                m,
                                "Make the emissions less negative, or check their unit.");
                    }
                }
                throw failure(
                        "the forcing has no finite value", m, "Check that row of the calibration, and the emissions.");
            }
        }
    }

    private ModelException failure(String event, int member, String cure) {
        return ModelException.infeasible(event + " in " + year + ", in member " + labels[member] + ". " + cure);
    }
}
