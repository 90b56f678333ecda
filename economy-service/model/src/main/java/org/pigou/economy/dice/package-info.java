/**
 * Nordhaus's DICE: a planner chooses how much to abate and to save, while emissions warm the climate and warming costs
 * output. {@link org.pigou.economy.dice.Dice} is the entry point.
 *
 * <p>To check a vintage against its GAMS listing, read in this order:
 *
 * <ol>
 *   <li>Its file, such as {@code Dice2016R}: its numbers, its bounds and the equations that are its own.
 *   <li>{@code Trends}: the exogenous paths, which call on parameter records such as {@code Production}.
 *   <li>{@code Period.advance}: one period's equations.
 *   <li>{@link org.pigou.climate.dice}: the climate, which has a file for each vintage too.
 * </ol>
 *
 * <p>{@code PlannersProblem} hands these to the solver in {@link org.pigou.control}, {@code Feasibility} and
 * {@code FirstGuess} find it a start, and {@code Report} reads off the result. {@code RobustPolicy} finds one policy for
 * many draws of the parameters.
 */
package org.pigou.economy.dice;
