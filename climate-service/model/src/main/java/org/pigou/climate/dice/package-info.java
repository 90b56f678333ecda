/**
 * The climates of DICE's four vintages and of Bio-DICE, which both the economy and the projection run.
 *
 * <p>Start with a vintage's file, such as {@code Dice2016RClimate}, which has each number beside its name in Nordhaus's GAMS
 * listing. The equations are in {@link org.pigou.climate.dice.ReservoirClimate} up to 2016R, and in {@link
 * org.pigou.climate.dice.PoolClimate} for 2023. {@link org.pigou.climate.dice.DiceClimate} holds the parameters, and
 * assembles a climate from them.
 */
package org.pigou.climate.dice;
