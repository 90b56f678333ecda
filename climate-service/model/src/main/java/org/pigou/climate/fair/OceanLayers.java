package org.pigou.climate.fair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.pigou.model.ModelException;
import org.pigou.numerics.MatrixExponential;
import org.pigou.parameter.Parameter;

/**
 * FaIR's energy balance: a stack of n layers with warming Tᵢ, the first of which is the surface. It is driven by Φ, which
 * follows the forcing F with a lag. Source: Cummins et al. (2020).
 *
 * <pre>
 * dΦ/dt     = γ (F − Φ)
 * c₁ dT₁/dt = Φ − κ₁ T₁ − e₁ κ₂ (T₁ − T₂)
 * cᵢ dTᵢ/dt = κᵢ (Tᵢ₋₁ − Tᵢ) − eᵢ κᵢ₊₁ (Tᵢ − Tᵢ₊₁)     eᵢ = ε for i = n − 1, and otherwise 1
 * cₙ dTₙ/dt = κₙ (Tₙ₋₁ − Tₙ)
 * </pre>
 */
public record OceanLayers(
        @Parameter(
                symbol = "cᵢ",
                unit = "W·yr/m²/K",
                min = 0.001,
                max = 1e6,
                minItems = 2,
                maxItems = 10,
                sourceNames = "ocean_heat_capacity",
                meaning = "Heat capacity of each layer of the ocean, from the surface down")
        List<Double> heatCapacities,

        @Parameter(
                symbol = "κᵢ",
                unit = "W/m²/K",
                min = 0.001,
                max = 1000,
                minItems = 2,
                maxItems = 10,
                sourceNames = "ocean_heat_transfer",
                meaning =
                        "For each degree, the heat lost to space by the surface layer, then the heat passed down to each deeper one")
        List<Double> heatTransfers,

        @Parameter(
                symbol = "ε",
                above = 0,
                max = 10,
                sourceNames = "deep_ocean_efficacy",
                meaning =
                        "Efficacy of the deepest layer's uptake of heat: the factor on what the layer above loses to it")
        double deepOceanEfficacy,

        @Parameter(
                symbol = "γ",
                unit = "a year",
                above = 0,
                max = 1000,
                sourceNames = "gamma_autocorrelation",
                meaning = "Rate at which the forcing that drives the layers catches up with the forcing applied")
        double forcingRelaxation) {

    /** The central case of FaIR's basic example. The comment after a number is its name in FaIR. */
    public static final OceanLayers DEFAULT = new OceanLayers(
            /* heatCapacities= */ List.of(8.0, 14.0, 100.0), // ocean_heat_capacity
            /* heatTransfers= */ List.of(1.3, 1.6, 0.6), // ocean_heat_transfer
            /* deepOceanEfficacy= */ 1.1, // deep_ocean_efficacy
            /* forcingRelaxation= */ 2); // gamma_autocorrelation

    /** The climate feedback κ₁: the W/m² lost to space for each kelvin of warming at the surface. */
    public double feedback() {
        return heatTransfers.get(0);
    }

    public OceanLayers withFeedback(double feedback) {
        List<Double> transfers = new ArrayList<>(heatTransfers);
        transfers.set(0, feedback);
        return new OceanLayers(heatCapacities, transfers, deepOceanEfficacy, forcingRelaxation);
    }

    /**
     * The states of several stacks with the same number of layers: the lagged forcing Φ, then each layer's warming. The
     * last index of each array is the stack's, so that the processor can step several with one instruction.
     */
    public static final class Members {
        /** The matrix exponential that carries the state's gap from equilibrium one year on. */
        private final double[][][] yearlyDecay;

        private final double[] feedback;
        private final double[][] state;
        private final double[][] gap;

        /** All start at rest. */
        public Members(List<OceanLayers> stacks) {
            int size = stacks.get(0).heatCapacities.size() + 1;
            yearlyDecay = new double[size][size][stacks.size()];
            for (int m = 0; m < stacks.size(); m++) {
                double[][] decay = stacks.get(m).yearlyDecay();
                if (decay.length != size) {
                    throw new IllegalArgumentException("The members must have the same number of layers");
                }
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j < size; j++) {
                        yearlyDecay[i][j][m] = decay[i][j];
                    }
                }
            }
            feedback = stacks.stream().mapToDouble(OceanLayers::feedback).toArray();
            state = new double[size][stacks.size()];
            gap = new double[size][stacks.size()];
        }

        /** Puts all back to no warming, with Φ at this forcing. */
        public void restart(double firstForcing) {
            for (int i = 0; i < state.length; i++) {
                Arrays.fill(state[i], i == 0 ? firstForcing : 0);
            }
        }

        /** The surface's warming. Each year changes this same array. */
        public double[] warming() {
            return state[1];
        }

        /** Moves on a year, exactly, towards the equilibrium of a steady forcing. */
        public void advance(double[] forcing) {
            for (int i = 0; i < state.length; i++) {
                double[] own = state[i];
                double[] ownGap = gap[i];
                for (int m = 0; m < own.length; m++) {
                    double equilibrium = i == 0 ? forcing[m] : forcing[m] / feedback[m];
                    ownGap[m] = own[m] - equilibrium;
                    own[m] = equilibrium;
                }
            }
            for (int i = 0; i < state.length; i++) {
                for (int j = 0; j < state.length; j++) {
                    addProduct(state[i], yearlyDecay[i][j], gap[j]);
                }
            }
        }

        private static void addProduct(double[] sum, double[] one, double[] other) {
            // For one stack, entering a loop that is made for vectors costs more than the sum.
            if (sum.length == 1) {
                sum[0] += one[0] * other[0];
                return;
            }
            for (int m = 0; m < sum.length; m++) {
                sum[m] += one[m] * other[m];
            }
        }
    }

    /** The state of one run. */
    public final class State {
        private final Members alone = new Members(List.of(OceanLayers.this));
        private final double[] applied = new double[1];

        private State(double firstForcing) {
            alone.restart(firstForcing);
        }

        /** Moves on a year, exactly, towards the equilibrium of a steady forcing; returns the surface's warming. */
        public double advance(double forcing) {
            applied[0] = forcing;
            alone.advance(applied);
            return alone.warming()[0];
        }
    }

    public State start(double firstForcing) {
        return new State(firstForcing);
    }

    /** The surface's warming from rest once the forcing, without its lag, has risen steadily to this level. */
    public double warmingAfterRamp(double forcing, double years) {
        RealMatrix rates = rates(2);
        // One more state, a constant, is the forcing's rate of rise.
        int slope = rates.getRowDimension() - 1;
        rates.setEntry(0, slope, 1);
        return MatrixExponential.of(rates.scalarMultiply(years))[1][slope] * forcing / years;
    }

    private double[][] yearlyDecay() {
        RealMatrix rates = rates(1);
        rates.setEntry(0, 0, -forcingRelaxation);
        return MatrixExponential.of(rates);
    }

    /** The matrix A of d(state)/dt = A state: Φ first, then the layers, then any further states. Only the layers' rows are filled. */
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
