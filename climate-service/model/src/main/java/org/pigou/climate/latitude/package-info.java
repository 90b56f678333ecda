/**
 * Temperature by latitude, from the balance of sunlight, radiation to space and the diffusion of heat. Ice reflects
 * sunlight, so there can be several equilibria. The model is that of North, Cahalan and Coakley (1981). Equations' numbers
 * are those of Brock, Engström and Xepapadeas (2012), and x is always the sine of latitude.
 *
 * <p>{@link org.pigou.climate.latitude.HeatTransport} states the equation, and
 * {@link org.pigou.climate.latitude.ModalBalance} solves it as a series of Legendre polynomials, whose terms are called
 * modes. {@link org.pigou.climate.latitude.LatitudeEnergyBalance} is the model.
 */
package org.pigou.climate.latitude;
