package org.pigou.climate.latitude;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;

/**
 * Solves the energy balance of {@link HeatTransport} with the temperature as a Legendre series, T(x) = Σ Tₙ Pₙ(x) over even n.
 * Diffusion then acts on each mode alone: C dTₙ/dt = heatingₙ(T) − (B + D n(n + 1)) Tₙ. Every array of temperatures here
 * holds the amplitudes T₀, T₂, …, in °C, of which T₀ is the global mean.
 */
public final class ModalBalance {
    /** Roughly the Earth's mean temperature, in °C. */
    public static final double PRESENT_MEAN = 15;

    /** Roughly how much warmer the Earth's equator is than its poles, in °C. */
    public static final double PRESENT_CONTRAST = 42;

    /** The time step on the way to an equilibrium, as a share of the global mean's relaxation time C/B. */
    private static final double SETTLING_STEP = 0.02;

    /** The time step of a path, as a share of C/B, within the limits on the steps in a year. */
    private static final double PATH_STEP = 0.005;

    private static final int MIN_STEPS_A_YEAR = 8;
    private static final int MAX_STEPS_A_YEAR = 200;
    private static final int MAX_SETTLING_STEPS = 200_000;

    /** The relative distance from its target within which a climate has settled. */
    private static final double SETTLED = 1e-11;

    /** Within this distance of its target, in °C, the climate is taken to have chosen its equilibrium. */
    private static final double NEARLY_SETTLED = 1e-3;

    final HeatTransport transport;
    final Absorption absorption;
    final IceLines iceLines;

    /** k, in the forcing's shape by latitude, 1 + k P₂(x): the paper's σ(x) in eqs. 2, 10 and 96. */
    private final double polarForcing;

    /** Mean sunlight and the mean forcing of CO₂, in W/m². */
    public record Drivers(double insolation, double forcing) {}

    /** With the same forcing at every latitude. */
    public ModalBalance(HeatTransport transport) {
        this(transport, 0);
    }

    ModalBalance(HeatTransport transport, double polarForcing) {
        this.polarForcing = polarForcing;
        this.transport = transport;
        iceLines = new IceLines(transport.modes());
        absorption = switch (transport.coalbedo()) {
            case FIXED -> SmoothAbsorption.fixed(transport.modes());
            case ICE_LINE -> new IceLineAbsorption(transport.modes(), iceLines);
            case SMOOTH -> SmoothAbsorption.freezing(transport.modes());
        };
    }

    /** The modes of a state with this mean, in which the equator is so much warmer than the poles. */
    public static double[] profile(double mean, double contrast, int modes) {
        // P₂ runs from −1/2 at the equator to 1 at the poles.
        return Arrays.copyOf(new double[] {mean, -contrast / 1.5}, modes);
    }

    public Drivers drivers(double concentrationRatio) {
        return new Drivers(transport.insolation(), transport.forcing(concentrationRatio));
    }

    /** The amplitudes of a forcing whose mean is 1 W/m². */
    double[] forcingShape() {
        return forcingShape(polarForcing);
    }

    private double[] forcingShape(double tilt) {
        return Arrays.copyOf(new double[] {1, tilt}, transport.modes());
    }

    /** The temperature at which each mode would settle if the sunlight absorbed stayed at these amplitudes. */
    double[] equilibriumFor(double[] absorbed, Drivers drivers) {
        double[] shape = forcingShape();
        double[] temperature = new double[absorbed.length];
        Arrays.setAll(
                temperature,
                k -> (drivers.insolation() * absorbed[k]
                                + (drivers.forcing() * shape[k] - (k == 0 ? transport.radiationIntercept() : 0)))
                        / transport.damping(k));
        return temperature;
    }

    /** Where the modes are heading: their equilibrium if the ice stayed where this temperature puts it. */
    private double[] target(double[] temperature, Drivers drivers) {
        return equilibriumFor(absorption.amplitudes(temperature), drivers);
    }

    /** C dTₙ/dt, in W/m². That of the first mode is the planet's gain of heat. */
    double[] imbalance(double[] temperature, Drivers drivers) {
        double[] imbalance = target(temperature, drivers);
        Arrays.setAll(imbalance, k -> transport.damping(k) * (imbalance[k] - temperature[k]));
        return imbalance;
    }

    /** The equilibrium that the climate runs into from this state. */
    public double[] settle(double[] initial, Drivers drivers, Monitor monitor) {
        double[] temperature = initial;
        for (int step = 0; step < MAX_SETTLING_STEPS; step++) {
            monitor.checkpoint();
            double[] target = target(temperature, drivers);
            double distance =
                    new ArrayRealVector(target, false).getLInfDistance(new ArrayRealVector(temperature, false));
            if (distance < SETTLED * (1 + Math.abs(target[0]))
                    || transport.coalbedo() == HeatTransport.Coalbedo.FIXED) {
                return target;
            }
            // Near the equilibrium, jumping to the target gets there sooner than steps in time do.
            temperature = distance < NEARLY_SETTLED ? target : relax(temperature, target, target, SETTLING_STEP);
        }
        throw ModelException.notConverged(
                "the climate is so near a fold that it does not settle. Change insolation or concentrationRatio a little.");
    }

    /** The state a year later, under a forcing that is a function of the time within the year. */
    double[] afterYear(double[] initial, DoubleUnaryOperator forcing) {
        double relaxationTimes = transport.radiationSlope() / transport.heatCapacity();
        int steps =
                Math.max(MIN_STEPS_A_YEAR, Math.min(MAX_STEPS_A_YEAR, (int) Math.ceil(relaxationTimes / PATH_STEP)));
        double[] temperature = initial;
        for (int step = 0; step < steps; step++) {
            double[] before = target(
                    temperature, new Drivers(transport.insolation(), forcing.applyAsDouble((double) step / steps)));
            double[] predicted = relax(temperature, before, before, relaxationTimes / steps);
            double[] after =
                    target(predicted, new Drivers(transport.insolation(), forcing.applyAsDouble((step + 1.0) / steps)));
            temperature = relax(temperature, before, after, relaxationTimes / steps);
        }
        return temperature;
    }

    /**
     * Relaxes each mode exactly towards a target that moves steadily. High modes settle thousands of times faster than
     * the mean, which would stall Commons Math's explicit integrators.
     */
    private double[] relax(double[] temperature, double[] from, double[] to, double relaxationTimes) {
        double[] next = new double[temperature.length];
        Arrays.setAll(next, k -> {
            double rate = relaxationTimes * transport.damping(k) / transport.radiationSlope();
            double adjustedShare = -Math.expm1(-rate);
            return temperature[k]
                    + adjustedShare * (from[k] - temperature[k])
                    + (1 - adjustedShare / rate) * (to[k] - from[k]);
        });
        return next;
    }

    /** −∂(imbalance)/∂T, by mode. We derive it here, since the paper's eq. 97 is misprinted. */
    RealMatrix feedbackMatrix(double[] temperature, double insolation) {
        RealMatrix matrix =
                MatrixUtils.createRealMatrix(absorption.jacobian(temperature)).scalarMultiply(-insolation);
        for (int k = 0; k < temperature.length; k++) {
            matrix.addToEntry(k, k, transport.damping(k));
        }
        return matrix;
    }

    /**
     * Whether the climate returns to an equilibrium after a small push. With its rows divided by 2n + 1 the
     * {@link #feedbackMatrix} is symmetric, so the equilibrium is stable if that is positive definite.
     */
    boolean isStable(double[] temperature, double insolation) {
        RealMatrix matrix = feedbackMatrix(temperature, insolation);
        for (int k = 0; k < temperature.length; k++) {
            matrix.setRowVector(k, matrix.getRowVector(k).mapDivide(Legendre.norm(k)));
        }
        try {
            return new CholeskyDecomposition(matrix.add(matrix.transpose()), 0, 0).getDeterminant() >= 0;
        } catch (NonPositiveDefiniteMatrixException unstable) {
            return false;
        }
    }

    /** The climate response function: dTₙ / d ln M in equilibrium (eqs. 97 to 99). */
    double[] response(double[] temperature) {
        return response(temperature, polarForcing);
    }

    /** The climate response function, dTₙ / d ln M in equilibrium, when the forcing varies by latitude as 1 + tilt × P₂(x). */
    public double[] response(double[] temperature, double tilt) {
        DecompositionSolver solver =
                new LUDecomposition(feedbackMatrix(temperature, transport.insolation()), 0).getSolver();
        return solver.solve(new ArrayRealVector(forcingShape(tilt), false).mapMultiply(transport.forcingPerLog()))
                .toArray();
    }
}
