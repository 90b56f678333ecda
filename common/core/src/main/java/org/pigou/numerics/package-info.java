/**
 * Numerical methods that the models share. Each is a thin wrapper on Commons Math, or says why it is written here.
 *
 * <p>{@link org.pigou.numerics.Roots} and {@link org.pigou.numerics.Ode} solve equations in one unknown and
 * initial-value problems. {@link org.pigou.numerics.FixedPoint} finds equilibria, and
 * {@link org.pigou.numerics.SaddlePath} the stable paths of growth models. Optimisation is in
 * {@link org.pigou.control}.
 */
package org.pigou.numerics;
