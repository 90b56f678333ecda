/**
 * Can a tax on emissions speed growth? In Greiner's "Global warming in a basic endogenous growth model" output is
 * proportional to capital, so warming that lowers productivity lowers the growth rate for ever. The comments use that
 * paper's symbols and equations' numbers.
 *
 * <p>{@link org.pigou.economy.growth.EndogenousGrowth} is the model, and holds the defaults.
 * {@link org.pigou.economy.growth.GrowthParameters} has the technology and preferences, and {@code Economy} the climate.
 * {@code Market} and {@code Planner} each add the differential equations of one regime.
 */
package org.pigou.economy.growth;
