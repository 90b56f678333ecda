package org.pigou.climate.fair;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.pigou.model.ModelException;
import org.pigou.numerics.MatrixExponential;
import org.pigou.parameter.Parameter;

/** FaIR's energy balance: a stack of layers, the first of which is the surface. Source: Cummins et al. (2020). */
public record OceanLayers(
        @Parameter(
                symbol = "cᵢ",
                unit = "W·yr/m²/K",
                min = 0.001,
                max = 1e6,
                minItems = 2,
                maxItems = 10,
                meaning = "Heat capacity of each layer")
        List<Double> heatCapacities,

        @Parameter(
                symbol = "κᵢ",
                unit = "W/m²/K",
                min = 0.001,
                max = 1000,
                minItems = 2,
                maxItems = 10,
                meaning = "Heat lost to space by the first layer, then heat passed down to each deeper one")
        List<Double> heatTransfers,

        @Parameter(symbol = "ε", above = 0, max = 10, meaning = "Efficacy of the deepest layer's uptake of heat")
        double deepOceanEfficacy,

        @Parameter(
                symbol = "γ",
                unit = "a year",
                above = 0,
                max = 1000,
                meaning = "Speed at which the forcing felt follows the forcing applied")
        double forcingRelaxation) {

    /** The central case of FaIR's basic example. */
    public static final OceanLayers DEFAULT =
            new OceanLayers(List.of(8.0, 14.0, 100.0), List.of(1.3, 1.6, 0.6), 1.1, 2);

    /** κ₁. */
    public double feedback() {
        return heatTransfers.get(0);
    }

    public OceanLayers withFeedback(double feedback) {
        List<Double> transfers = new ArrayList<>(heatTransfers);
        transfers.set(0, feedback);
        return new OceanLayers(heatCapacities, transfers, deepOceanEfficacy, forcingRelaxation);
    }

    /** The forcing felt, Φ, then each layer's warming, in one run. */
    public final class State {
        private final double[][] yearlyDecay;
        private final double[] state;
        private final double[] gap;

        private State(double firstForcing) {
            RealMatrix rates = rates(1);
            rates.setEntry(0, 0, -forcingRelaxation);
            yearlyDecay = MatrixExponential.of(rates);
            state = new double[yearlyDecay.length];
            state[0] = firstForcing;
            gap = new double[state.length];
        }

        /** Moves on a year, exactly, towards the equilibrium of a steady forcing; returns the surface's warming. */
        public double advance(double forcing) {
            double warming = forcing / feedback();
            for (int i = 0; i < state.length; i++) {
                gap[i] = state[i] - (i == 0 ? forcing : warming);
            }
            for (int i = 0; i < state.length; i++) {
                state[i] = i == 0 ? forcing : warming;
                for (int j = 0; j < state.length; j++) {
                    state[i] += yearlyDecay[i][j] * gap[j];
                }
            }
            return state[1];
        }
    }

    public State start(double firstForcing) {
        return new State(firstForcing);
    }

    /** The surface's warming from rest once the forcing, felt at once, has risen steadily to this level. */
    public double warmingAfterRamp(double forcing, double years) {
        RealMatrix rates = rates(2);
        int slope = rates.getRowDimension() - 1;
        rates.setEntry(0, slope, 1);
        return MatrixExponential.of(rates.scalarMultiply(years))[1][slope] * forcing / years;
    }

    /** d(state)/dt per unit of state, with Φ first, then the layers, then any further states. */
    private RealMatrix rates(int otherStates) {
        int layers = heatCapacities.size();
        if (heatTransfers.size() != layers) {
            throw ModelException.invalid(
                    "heatTransfers",
                    "heatTransfers must have one value for each of the " + layers + " heatCapacities.");
        }
        RealMatrix rates = MatrixUtils.createRealMatrix(layers + otherStates, layers + otherStates);
        for (int i = 1; i <= layers; i++) {
            double capacity = heatCapacities.get(i - 1);
            double fromAbove = heatTransfers.get(i - 1);
            double downwards = i == layers ? 0 : (i == layers - 1 ? deepOceanEfficacy : 1) * heatTransfers.get(i);
            rates.setEntry(i, i - 1, (i == 1 ? 1 : fromAbove) / capacity);
            rates.setEntry(i, i, -(fromAbove + downwards) / capacity);
            if (i < layers) {
                rates.setEntry(i, i + 1, downwards / capacity);
            }
        }
        return rates;
    }
}
