/**
 * Radiative forcing from CO₂, the extra heat in W/m² that it traps. {@link org.pigou.climate.forcing.LogarithmicForcing} is
 * the formula that most models share; FaIR's own are in {@code org.pigou.climate.fair}.
 */
package org.pigou.climate.forcing;
