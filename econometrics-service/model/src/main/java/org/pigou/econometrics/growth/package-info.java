/**
 * Estimates the initial growth and the limit of a series, such as population or productivity, for the trends of RICE.
 * Start at {@code Curve} for the equation, and at {@link org.pigou.econometrics.growth.GrowthCurve} for the model.
 */
package org.pigou.econometrics.growth;
