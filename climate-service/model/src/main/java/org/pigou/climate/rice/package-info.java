/**
 * The climate of RICE-99: three reservoirs of carbon and two layers of heat, by decade. It serves the economy's model
 * {@code rice} and the projection of the same climate. {@link org.pigou.climate.rice.RiceClimate} holds all of it.
 */
package org.pigou.climate.rice;
