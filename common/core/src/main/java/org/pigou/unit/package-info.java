/**
 * Converts a value between units when one run's result feeds another run's parameter, and words the warning about
 * whatever could not be converted.
 *
 * <p>Start with {@link org.pigou.unit.Conversion}.
 */
package org.pigou.unit;
