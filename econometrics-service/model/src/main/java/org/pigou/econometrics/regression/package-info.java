/**
 * Least squares, instruments and Poisson with any number of fixed effects, by the conventions of R's fixest. Start at
 * {@link org.pigou.econometrics.regression.Regression}, which takes these steps:
 *
 * <ol>
 *   <li>{@code Sample} picks the rows, and {@code Design} turns the formula's terms into columns.
 *   <li>{@code WithinTransformation} removes the fixed effects from each column.
 *   <li>{@code LeastSquares}, {@code TwoStageLeastSquares} or {@code Poisson} gives a {@code Fit}.
 *   <li>{@code CovarianceEstimators} leads to its standard errors, and {@code WildBootstrap} gives further p-values.
 *   <li>{@code RegressionReport} writes the result.
 * </ol>
 */
package org.pigou.econometrics.regression;
