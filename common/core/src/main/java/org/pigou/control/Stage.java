package org.pigou.control;

/** The equations of one period, and their exact derivatives. */
public interface Stage {

    /**
     * Fills in the state that the period leaves behind.
     *
     * @return the period's discounted payoff; not finite where the equations have no meaning
     */
    double advance(double[] state, double[] controls, double[] next);

    /**
     * Differentiates the Hamiltonian, weight × payoff + nextCostate · next, at the point last advanced from.
     *
     * @param costate receives the derivatives by the state
     * @param slopes receives the derivatives by the controls
     */
    void pullBack(double weight, double[] nextCostate, double[] costate, double[] slopes);

    /** What the period's resources are worth in payoff, at the point last advanced from: the yardstick of its slopes. */
    double worth();
}
