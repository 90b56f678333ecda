/**
 * The Earth as one radiating body, with one temperature: where that temperature settles, and how fast. The source is
 * Greiner's "Global warming in a basic endogenous growth model", eqs. 1 to 5.
 *
 * <p>{@link org.pigou.climate.balance.RadiationBalance} holds the equation, which the model of endogenous growth uses
 * too. {@link org.pigou.climate.balance.EnergyBalance} is the model that applies a step in CO₂ to it.
 */
package org.pigou.climate.balance;
