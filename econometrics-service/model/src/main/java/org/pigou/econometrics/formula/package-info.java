/**
 * Parses formulas and expressions in R's syntax into trees, which are data and never run as code. Start at {@link
 * org.pigou.econometrics.formula.Formula}. {@code Terms} multiplies out products such as {@code a*b}, and {@code
 * Grouping} is a fixed effect or a cluster variable.
 */
package org.pigou.econometrics.formula;
