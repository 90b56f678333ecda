package org.pigou.control;

/** The equations of one period, and their exact derivatives. */
public interface Stage {

    /**
     * Computes the period from its state and controls, and writes the next period's state to {@code next}.
     *
     * @return the period's discounted payoff; not finite outside the equations' domain, as at negative consumption
     */
    double advance(double[] state, double[] controls, double[] next);

    /**
     * One step of the costate (adjoint) recursion, which is reverse-mode differentiation. Differentiates the
     * Hamiltonian, weight × payoff + nextCostate · next, at the arguments of the last {@link #advance}.
     *
     * @param costate receives the derivatives by the state
     * @param slopes receives the derivatives by the controls
     */
    void pullBack(double weight, double[] nextCostate, double[] costate, double[] slopes);

    /**
     * The period's welfare weight ω at the arguments of the last {@link #advance}: the value of its resources in units
     * of payoff, such as output times discounted marginal utility. The solver divides the period's derivatives by it,
     * so that near and distant periods are solved equally well.
     *
     * <p>Every stage must override this. The default serves only a stage that overrides {@link #worth} instead.
     */
    default double welfareWeight() {
        return worth();
    }

    /**
     * The former name of {@link #welfareWeight}.
     *
     * @deprecated override and call {@link #welfareWeight}
     */
    @Deprecated
    default double worth() {
        return welfareWeight();
    }
}
