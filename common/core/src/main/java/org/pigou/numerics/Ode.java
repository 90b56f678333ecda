package org.pigou.numerics;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/**
 * Solves initial-value problems that are not stiff, to about eleven digits, by Commons Math's adaptive Dormand–Prince
 * 8(5,3) Runge–Kutta method (Hairer, Nørsett and Wanner 1993).
 */
public final class Ode {
    private static final double TOLERANCE = 1e-11;

    /** Fills in the rates of change of a state. */
    @FunctionalInterface
    public interface Rates {
        void at(double time, double[] state, double[] rates);
    }

    private Ode() {}

    /** The state at time {@code to}, given the initial state at time {@code from}. */
    public static double[] solve(Rates rates, double[] initial, double from, double to) {
        double[] state = initial.clone();
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return state.length;
            }

            @Override
            public void computeDerivatives(double time, double[] at, double[] derivatives) {
                rates.at(time, at, derivatives);
            }
        };
        new DormandPrince853Integrator(0, Math.abs(to - from), TOLERANCE, TOLERANCE)
                .integrate(equations, from, state, to, state);
        return state;
    }
}
