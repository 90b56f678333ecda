/**
 * Least squares, instruments and Poisson with any number of fixed effects, by the conventions of R's fixest. Start at
 * {@link org.pigou.econometrics.regression.Regression}. For each outcome, {@code Estimation} takes these steps:
 *
 * <ol>
 *   <li>{@code Sample} picks the rows, and {@code Design} turns the formula's terms into columns.
 *   <li>{@code WithinTransformation} removes the fixed effects and varying slopes from each column.
 *   <li>{@code LeastSquares}, {@code TwoStageLeastSquares} or {@code Poisson} gives a {@code Fit}.
 *   <li>{@code CovarianceEstimators} leads to its standard errors.
 * </ol>
 *
 * <p>{@code RegressionReport} then writes the result, with what was asked of {@code WildBootstrap}, {@code Hypotheses},
 * {@code ResponseCurve} and {@code FittedValues}.
 */
package org.pigou.econometrics.regression;
